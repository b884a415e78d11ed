package dev.gamut.bench;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.service.MixedFile;
import dev.gamut.bench.service.ReloadTrial;
import java.io.IOException;
import java.util.List;
import org.HdrHistogram.Histogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that shows what hot reloads cost a querying thread. */
@Command(
    name = "reload",
    showDefaultValues = true,
    description = "Times mixed/wide queries with and without hot reloads.")
final class ReloadCommand extends ReportCommand {
  private static final int MAX_RATE = 1_000_000;

  @Option(names = "--points", paramLabel = "N", description = "Points in each file.")
  int points = 1_000_000;

  @Option(names = "--seconds", paramLabel = "S", description = "Timed seconds with, and without.")
  double seconds = 20;

  @Option(names = "--rate", paramLabel = "N", description = "Queries a second.")
  int rate = 10_000;

  @Option(names = "--pause-ms", paramLabel = "MS", description = "The pause after each reload.")
  int pauseMillis = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds data and queries.")
  long seed = 1;

  @Override
  String run() throws IOException {
    requirePositive("--points", points);
    requirePositive("--seconds", seconds);
    require(rate > 0 && rate <= MAX_RATE, "--rate must be 1 to " + MAX_RATE + ", found " + rate);
    require(pauseMillis >= 0, "--pause-ms must be 0 or more, found " + pauseMillis);
    try (TempFolder folder = new TempFolder()) {
      // The extra point tells the two files apart.
      List<MixedFile> files =
          List.of(
              MixedFile.in(folder.path(), points, seed),
              MixedFile.in(folder.path(), points + 1L, seed + 1));
      for (MixedFile file : files) {
        file.build();
      }
      System.gc();
      return report(ReloadTrial.run(files, rate, seconds, pauseMillis));
    }
  }

  private String report(ReloadTrial.Result result) {
    MarkdownTable table =
        new MarkdownTable(
            2, List.of("reloads", "query timed from", "queries", "p50", "p99", "p99.9", "max"));
    table.add(row("without", "its start", result.quiet().fromStart()));
    table.add(row("with", "its start", result.reloading().fromStart()));
    table.add(row("without", "its due time", result.quiet().fromDue()));
    table.add(row("with", "its due time", result.reloading().fromDue()));
    Histogram reloads = result.reloadNanos();
    return Machine.describe()
        + "- Queries: mixed/wide on %d points, seed %d, %d a second, in microseconds\n"
            .formatted(points, seed, rate)
        + "- Reloads: %d, with pauses of %d ms; the median took %s ms and the longest %s ms\n\n%s"
            .formatted(
                reloads.getTotalCount(),
                pauseMillis,
                number(reloads.getValueAtPercentile(50) / 1e6),
                number(reloads.getMaxValue() / 1e6),
                table);
  }

  private static List<String> row(String reloads, String timedFrom, Histogram nanos) {
    return List.of(
        reloads,
        timedFrom,
        String.valueOf(nanos.getTotalCount()),
        number(nanos.getValueAtPercentile(50) / 1e3),
        number(nanos.getValueAtPercentile(99) / 1e3),
        number(nanos.getValueAtPercentile(99.9) / 1e3),
        number(nanos.getMaxValue() / 1e3));
  }
}
