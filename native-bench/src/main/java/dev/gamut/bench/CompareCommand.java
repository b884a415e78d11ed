package dev.gamut.bench;

import dev.gamut.bench.compare.CellFilter;
import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.report.Report;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The default mode. */
@Command(
    name = "native-bench/run",
    description = "Checks that Gamut and its peers agree, times them, and prints Markdown tables.",
    footer = "  jmh     Runs the microbenchmarks; the rest of the line goes to JMH.",
    sortOptions = false,
    subcommands = {
      BuildsCommand.class,
      HullsCommand.class,
      PublishCommand.class,
      ReloadCommand.class,
      ScaleCommand.class,
      StressCommand.class
    })
final class CompareCommand extends Mode {
  private static final List<String> DEFAULT_ENGINES = List.of("gamut", "kd", "lucene", "duckdb");

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "CELL",
      description =
          "Workloads, windows or both, as in mixed/wide,longtail,thin (default: the 20 cells)."
              + " geo stands for the 24 distance and polygon cells.")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      description =
          "Default: those of gamut,kd,lucene,duckdb that answer the cells. lucene-query is Lucene's"
              + " stock geo queries. gamut+S adds a structure, gamut+no-S drops one,"
              + " gamut+grid-bytes=N sizes the grid, and gamut:S forces a structure.")
  @Nullable List<EngineSpec> engines;

  @Option(
      names = "--query",
      paramLabel = "KIND",
      description = "histogram (the default), colors, distinct, or top for the first 10.")
  QueryKind kind = QueryKind.HISTOGRAM;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points of a generated workload (default: ${DEFAULT-VALUE}).")
  int points = 10_000_000;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Timed seconds a cell (default: 1). Gamut and kd also finish the rotation;"
              + " Lucene and DuckDB get three times as long instead.")
  double seconds = 1;

  @Option(
      names = "--rotation",
      paramLabel = "N",
      description = "Different queries a cell (default and least: ${DEFAULT-VALUE}).")
  int rotation = Setup.LEAST_ROTATION;

  @Override
  String run() throws IOException {
    require(
        rotation >= Setup.LEAST_ROTATION,
        "--rotation must be at least " + Setup.LEAST_ROTATION + ", found " + rotation);
    CellFilter filter = cellFilter();
    List<Workload> chosen =
        Workload.all().stream().filter(workload -> !filter.windowsOf(workload).isEmpty()).toList();
    List<EngineSpec> specs =
        engines == null ? defaultEngines(chosen) : engines.stream().distinct().toList();
    requireFit(chosen, specs);
    PrintWriter progress = commandLine().getErr();
    Setup setup = setup(points, rotation, seconds);
    List<Workload> workloads = runnable(chosen);
    List<WorkloadResult> results = new ArrayList<>();
    for (Workload workload : workloads) {
      Comparison comparison = new Comparison(setup, workload.name(), filter, specs, kind, true);
      // A lone workload stays in this JVM, where a profiler can see it.
      results.add(
          workloads.size() == 1
              ? comparison.run(progress)
              : fork(workload, comparison, WorkloadResult.class));
    }
    return Report.of(specs, describeQueries(workloads), results);
  }

  private static List<EngineSpec> defaultEngines(List<Workload> workloads) {
    return DEFAULT_ENGINES.stream()
        .map(EngineSpec::parse)
        .filter(spec -> workloads.stream().map(Workload::geometry).allMatch(spec.family()::answers))
        .toList();
  }

  private String describeQueries(List<Workload> workloads) {
    String axisCounts =
        workloads.stream()
            .map(workload -> Integer.toString(workload.axes(axes)))
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    return "%s on %s axes, %d in rotation, seed %d".formatted(kind, axisCounts, rotation, seed);
  }

  private CellFilter cellFilter() {
    try {
      return CellFilter.of(cells, Workload.all());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--cells: " + e.getMessage(), e);
    }
  }
}
