package dev.gamut.bench;

import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and checks of the commands that take workloads. */
abstract class Mode extends ReportCommand {
  private static final int MAX_AXES = 8;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Holds cities.csv.gz, flights.csv.gz and countries.geojson.gz; without it those are skipped.")
  @Nullable Path dataFolder;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points of a generated workload (default: ${DEFAULT-VALUE}).")
  int points = 10_000_000;

  @Option(names = "--axes", paramLabel = "N", description = "Axes, 1 to 8 (default: 2).")
  int axes = 2;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds data and queries (default: 1).")
  long seed = 1;

  @Override
  final void checkSharedOptions() {
    requirePositive("--points", points);
    require(axes >= 1 && axes <= MAX_AXES, "--axes must be 1 to " + MAX_AXES + ", found " + axes);
    require(
        dataFolder == null || Files.isDirectory(dataFolder),
        "--data: " + dataFolder + " is not a folder");
  }

  final Setup setup(int axes, int rotation, double seconds) {
    requirePositive("--seconds", seconds);
    return new Setup(
        dataFolder == null ? null : dataFolder.toFile(), points, axes, seed, rotation, seconds);
  }

  /**
   * Runs each workload in a JVM of its own. Code compiled for one data set can be twice as slow on
   * the next (Lucene has a reader class for each bit width), so a shared JVM would make a cell's
   * time depend on the cells before it. A lone workload stays in this JVM, where a profiler can see
   * it.
   */
  final <T extends Serializable> List<T> runEach(
      List<BenchWorkload> workloads, Function<String, Job<T>> jobOfWorkload, Class<T> resultType)
      throws IOException {
    PrintWriter progress = commandLine().getErr();
    List<T> results = new ArrayList<>();
    for (BenchWorkload workload : workloads) {
      Job<T> job = jobOfWorkload.apply(workload.name());
      results.add(
          workloads.size() == 1
              ? job.run(progress)
              : ChildJvm.call(workload.name(), List.of(), job, resultType, progress));
    }
    return results;
  }

  /** Refuses engines and a choice of axes that one of the workloads cannot be run with. */
  final void requireFit(List<BenchWorkload> workloads, List<EngineSpec> engines) {
    require(!engines.isEmpty(), "--engines names no engine");

    for (BenchWorkload workload : workloads) {
      require(
          !isGiven("--axes") || workload.axes(axes) == axes,
          "--axes: %s cannot have %d axes".formatted(workload.name(), axes));
      for (EngineSpec engine : engines) {
        require(
            engine.family().answers(workload.geometry(axes)),
            "--engines: %s cannot answer the queries of %s".formatted(engine, workload.name()));
      }
    }
  }

  /** Skips, with a notice, the workloads whose data is not at hand. */
  final List<BenchWorkload> runnable(List<BenchWorkload> chosen) {
    List<BenchWorkload> workloads = new ArrayList<>();
    for (BenchWorkload workload : chosen) {
      if (workload.needsDataFolder() && dataFolder == null) {
        commandLine().getErr().println(workload.name() + ": skipped, since it needs --data DIR");
      } else {
        workloads.add(workload);
      }
    }
    require(!workloads.isEmpty(), "every chosen cell needs --data DIR");
    return workloads;
  }
}
