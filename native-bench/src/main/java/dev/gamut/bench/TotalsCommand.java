package dev.gamut.bench;

import dev.gamut.bench.compare.DaysTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.compare.TotalsTrial;
import dev.gamut.bench.report.Machine;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mode that times the questions that need no histogram. */
@Command(
    name = "totals",
    sortOptions = false,
    description =
        "Times totals, one color's count, distinct() and points() beside histograms; with --data, also daily buckets against DuckDB.")
final class TotalsCommand extends Mode {
  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Timed seconds a figure (default: ${DEFAULT-VALUE}).")
  double seconds = 0.15;

  @Override
  String run() throws IOException {
    Setup setup = setup(axes, Setup.LEAST_ROTATION, seconds);
    return Machine.describe()
        + "\nMedian microseconds on "
        + axes
        + " axes:\n\n"
        + TotalsTrial.run(setup)
        + (dataFolder == null ? "" : "\n" + DaysTrial.run(setup));
  }
}
