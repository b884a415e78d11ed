package dev.gamut.bench;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BuildInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mode that shows whether any order or shape of input slows the build. */
@Command(name = "builds", description = "Times Gamut's build on degenerate input.")
final class BuildsCommand extends Mode {
  private static final int ROUNDS = 5;

  @Option(names = "--points", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int points = 1_000_000;

  @Override
  String run() throws IOException {
    require(points > 0, "--points must be positive, found " + points);
    List<BuildInput> inputs = List.of(BuildInput.values());
    double[] seconds =
        medianSeconds(inputs.stream().map(input -> input.generate(points, axes, seed)).toList());
    double randomSeconds = seconds[inputs.indexOf(BuildInput.RANDOM)];
    MarkdownTable table = new MarkdownTable(1, List.of("input", "seconds", "ratio to random"));
    for (int i = 0; i < inputs.size(); i++) {
      table.add(
          List.of(
              inputs.get(i).toString(), number(seconds[i]), number(seconds[i] / randomSeconds)));
    }
    return Machine.describe()
        + "- Builds: %d points on %d axes, seed %d, median of %d\n\n%s"
            .formatted(points, axes, seed, ROUNDS, table);
  }

  /** The inputs take turns, after one untimed round for the JIT compiler. */
  private static double[] medianSeconds(List<Dataset> inputs) throws IOException {
    long[][] nanos = new long[inputs.size()][ROUNDS];
    try (TempFolder folder = new TempFolder()) {
      Path file = folder.path().resolve("index.gamut");
      for (Dataset input : inputs) {
        buildNanos(input, file);
      }
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < inputs.size(); i++) {
          nanos[i][round] = buildNanos(inputs.get(i), file);
        }
      }
    }
    return Arrays.stream(nanos)
        .mapToDouble(rounds -> Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2] / 1e9)
        .toArray();
  }

  private static long buildNanos(Dataset input, Path file) throws IOException {
    System.gc();
    long nanos = GamutFile.build(input, Set.of(), Set.of(), file).cost().buildNanos();
    Files.delete(file);
    return nanos;
  }
}
