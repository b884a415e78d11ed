package dev.gamut.bench;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.report.Report;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
      ReloadCommand.class,
      ScaleCommand.class,
      StressCommand.class
    })
final class CompareCommand extends Mode {
  private static final int MIN_ROTATION = 4096;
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
              + " stock geo queries. gamut+S adds a structure, gamut+no-S drops one, and gamut:S forces one.")
  @Nullable List<EngineSpec> engines;

  @Option(
      names = "--query",
      paramLabel = "KIND",
      description = "histogram (the default), colors, or top for the first 10.")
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
  int rotation = MIN_ROTATION;

  @Option(names = Fork.WORKLOAD_OPTION, hidden = true)
  @Nullable String forkedWorkload;

  @Option(names = Fork.RESULT_OPTION, hidden = true)
  @Nullable Path forkedResultFile;

  @Override
  String run() throws IOException {
    checkOptions();
    CellFilter filter = cellFilter();
    List<Workload> chosen =
        Workload.all().stream().filter(workload -> !filter.windowsOf(workload).isEmpty()).toList();
    List<EngineSpec> specs =
        engines == null ? defaultEngines(chosen) : engines.stream().distinct().toList();
    requireFit(chosen, specs);
    PrintWriter progress = commandLine().getErr();
    Comparison comparison =
        new Comparison(
            new Workload.Request(dataFolder, points, axes, seed),
            specs,
            new Schedule(kind, seconds),
            rotation,
            progress);
    if (forkedWorkload != null && forkedResultFile != null) {
      Workload workload = Workload.named(forkedWorkload);
      ChildJvm.write(comparison.run(workload, filter.windowsOf(workload)), forkedResultFile);
      return "";
    }

    List<Workload> workloads = runnable(chosen);
    List<WorkloadResult> results = new ArrayList<>();
    for (Workload workload : workloads) {
      // A lone workload stays in this JVM, where a profiler can see it.
      results.add(
          workloads.size() == 1
              ? comparison.run(workload, filter.windowsOf(workload))
              : Fork.run(workload.name(), commandLine().getParseResult().originalArgs(), progress));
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

  private void checkOptions() {
    require(points > 0, "--points must be positive, found " + points);
    require(
        seconds > 0 && Double.isFinite(seconds), "--seconds must be positive, found " + seconds);
    require(
        rotation >= MIN_ROTATION,
        "--rotation must be at least " + MIN_ROTATION + ", found " + rotation);
  }

  private CellFilter cellFilter() {
    try {
      return CellFilter.of(cells, Workload.all());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--cells: " + e.getMessage(), e);
    }
  }
}
