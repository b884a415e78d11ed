package dev.gamut.bench;

import dev.gamut.bench.hull.HullChanges;
import dev.gamut.bench.hull.HullInput;
import dev.gamut.bench.report.MarkdownTable;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The experiment on the paper's two lemmas about colored incremental construction. */
@Command(
    name = "hulls",
    showDefaultValues = true,
    description = "Counts the facets created as a convex hull grows color by color.")
final class HullsCommand extends ReportCommand {
  @Option(
      names = "--sizes",
      split = ",",
      defaultValue = "100,1000,10000",
      description = "Point counts.")
  List<Integer> sizes = List.of();

  @Option(
      names = "--inputs",
      split = ",",
      defaultValue = "SPHERE,BANDS,TIGHT",
      description = "Point sets.")
  List<HullInput> inputs = List.of();

  @Option(names = "--trials", description = "Random orders to average over.")
  int trials = 150;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the points and their orders.")
  long seed = 1;

  @Override
  String run() {
    require(
        trials >= 1 && sizes.stream().allMatch(size -> size >= 2),
        "hulls needs at least 1 trial and 2 points");
    MarkdownTable table =
        new MarkdownTable(1, List.of("input", "n", "by color / n", "by point / n", "difference"));
    for (HullInput input : inputs) {
      for (int size : sizes) {
        List<HullChanges> runs =
            IntStream.range(0, trials)
                .parallel()
                .mapToObj(
                    trial -> {
                      SplittableRandom random = new SplittableRandom(seed + trial);
                      return HullChanges.count(input.generate(size, random), random);
                    })
                .toList();
        double byColor =
            runs.stream().mapToLong(HullChanges::byColor).average().orElseThrow() / size;
        double byPoint =
            runs.stream().mapToLong(HullChanges::byPoint).average().orElseThrow() / size;
        table.add(
            List.of(
                input.name().toLowerCase(Locale.ROOT),
                String.valueOf(size),
                MarkdownTable.number(byColor),
                MarkdownTable.number(byPoint),
                MarkdownTable.number(byPoint - byColor)));
      }
    }
    return table.toString();
  }
}
