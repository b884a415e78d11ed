package dev.gamut.bench;

import dev.gamut.bench.compare.GrowthTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.report.Machine;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mode that times appends, and queries of a file that has grown by them. */
@Command(
    name = "growth",
    sortOptions = false,
    description =
        "Appends 1%% of --points again and again, then times the file against a fresh build of its rows.")
final class GrowthCommand extends Mode {
  @Option(
      names = "--appends",
      paramLabel = "N",
      description = "How many appends (default: ${DEFAULT-VALUE}).")
  int appends = 100;

  @Option(
      names = "--workloads",
      paramLabel = "NAME",
      split = ",",
      description = "The generated workloads (default: ${DEFAULT-VALUE}).")
  List<String> workloads = List.of("mixed", "longtail", "regional");

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Timed seconds a figure (default: ${DEFAULT-VALUE}).")
  double seconds = 0.2;

  @Override
  String run() throws IOException {
    requirePositive("--appends", appends);
    return Machine.describe()
        + "\n"
        + GrowthTrial.run(setup(axes, Setup.LEAST_ROTATION, seconds), workloads, appends);
  }
}
