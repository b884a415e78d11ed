package dev.gamut.bench;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options and checks that all modes share. */
abstract class Mode implements Callable<Integer> {
  private static final int MAX_AXES = 8;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Holds cities.csv.gz and flights.csv.gz; without it those are skipped.")
  @Nullable Path dataFolder;

  @Option(names = "--axes", paramLabel = "N", description = "Axes, 1 to 8 (default: 2).")
  int axes = 2;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds data and queries (default: 1).")
  long seed = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work and returns its Markdown report. */
  abstract String run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    CommandLine parent = commandLine().getParent();
    require(
        parent == null || parent.getParseResult().matchedOptions().isEmpty(),
        "options go after '" + commandLine().getCommandName() + "', not before");
    require(axes >= 1 && axes <= MAX_AXES, "--axes must be 1 to " + MAX_AXES + ", found " + axes);
    require(
        dataFolder == null || Files.isDirectory(dataFolder),
        "--data: " + dataFolder + " is not a folder");
    commandLine().getOut().print(run());
    commandLine().getOut().flush();
    return CommandLine.ExitCode.OK;
  }

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  /** Refuses engines and a choice of axes that one of the workloads cannot be run with. */
  final void requireFit(List<Workload> workloads, List<EngineSpec> engines) {
    require(!engines.isEmpty(), "--engines names no engine");
    boolean axesChosen = commandLine().getParseResult().hasMatchedOption("--axes");
    for (Workload workload : workloads) {
      require(
          !axesChosen || workload.axes(axes) == axes,
          "--axes: %s always has %d axes".formatted(workload.name(), workload.axes(axes)));
      for (EngineSpec engine : engines) {
        require(
            engine.family().answers(workload.geometry()),
            "--engines: %s cannot answer the queries of %s".formatted(engine, workload.name()));
      }
    }
  }

  /** Skips, with a notice, the workloads whose data is not at hand. */
  final List<Workload> runnable(List<Workload> chosen) {
    List<Workload> workloads = new ArrayList<>();
    for (Workload workload : chosen) {
      if (workload.needsDataFolder() && dataFolder == null) {
        commandLine().getErr().println(workload.name() + ": skipped, since it needs --data DIR");
      } else {
        workloads.add(workload);
      }
    }
    require(!workloads.isEmpty(), "every chosen cell needs --data DIR");
    return workloads;
  }

  final void require(boolean condition, String usageError) {
    if (!condition) {
      throw new ParameterException(commandLine(), usageError);
    }
  }
}
