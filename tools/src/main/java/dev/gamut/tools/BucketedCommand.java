package dev.gamut.tools;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A query command that can answer bucket by bucket. */
abstract class BucketedCommand extends QueryCommand {
  @Option(
      names = "--by",
      paramLabel = "AXIS=STEP",
      description =
          "An answer for each bucket of an axis. Adds a column with its lower edge. STEP is a"
              + " number, or for times 30s, 15m, 1h, 1d, 1w, 1mo, 1y and the like.")
  @Nullable String by;
}
