package dev.gamut.bench;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.Schedule;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.report.Report;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    subcommands = BuildsCommand.class)
final class CompareCommand extends Mode {
  private static final int MIN_ROTATION = 4096;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Holds cities.csv.gz and flights.csv.gz; without it those are skipped.")
  @Nullable Path dataFolder;

  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "CELL",
      description =
          "Workloads, windows or both, as in mixed/wide,longtail,thin (default: the 20 cells).")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      defaultValue = "gamut,kd,lucene,duckdb",
      description =
          "Default: ${DEFAULT-VALUE}. gamut+S adds a structure, gamut+no-S drops one, and gamut:S forces one.")
  List<EngineSpec> engines = new ArrayList<>();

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
    List<EngineSpec> specs = engines.stream().distinct().toList();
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
      Fork.write(comparison.run(workload, filter.windowsOf(workload)), forkedResultFile);
      return "";
    }

    List<Workload> workloads = runnableWorkloads(filter, progress);
    List<WorkloadResult> results = new ArrayList<>();
    for (Workload workload : workloads) {
      // A lone workload stays in this JVM, where a profiler can see it.
      results.add(
          workloads.size() == 1
              ? comparison.run(workload, filter.windowsOf(workload))
              : Fork.run(workload.name(), commandLine().getParseResult().originalArgs(), progress));
    }
    String queries = "%s on %d axes, %d in rotation, seed %d".formatted(kind, axes, rotation, seed);
    return Report.of(specs, queries, results);
  }

  private void checkOptions() {
    require(points > 0, "--points must be positive, found " + points);
    require(
        seconds > 0 && Double.isFinite(seconds), "--seconds must be positive, found " + seconds);
    require(
        rotation >= MIN_ROTATION,
        "--rotation must be at least " + MIN_ROTATION + ", found " + rotation);
    require(!engines.isEmpty(), "--engines names no engine");
    require(
        dataFolder == null || Files.isDirectory(dataFolder),
        "--data: " + dataFolder + " is not a folder");
  }

  private List<Workload> runnableWorkloads(CellFilter filter, PrintWriter progress) {
    List<Workload> workloads = new ArrayList<>();
    for (Workload workload : Workload.all()) {
      if (filter.windowsOf(workload).isEmpty()) {
        continue;
      }
      if (workload.needsDataFolder() && dataFolder == null) {
        progress.println(workload.name() + ": skipped, since it needs --data DIR");
      } else {
        workloads.add(workload);
      }
    }
    require(!workloads.isEmpty(), "every chosen cell needs --data DIR");
    return workloads;
  }

  private CellFilter cellFilter() {
    try {
      return CellFilter.of(cells, Workload.all());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(commandLine(), "--cells: " + e.getMessage(), e);
    }
  }
}
