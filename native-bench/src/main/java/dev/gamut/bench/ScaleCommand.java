package dev.gamut.bench;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.service.MixedFile;
import dev.gamut.bench.service.ScaleTrial;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that shows how builds, opens and queries grow with an index, in fixed heaps. */
@Command(
    name = "scale",
    showDefaultValues = true,
    description = "Builds mixed at several sizes, then checks and times it in a small heap.")
final class ScaleCommand extends ReportCommand {
  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      defaultValue = "10000000,100000000",
      description = "Point counts; ratios are to the first.")
  List<Long> sizes = List.of();

  @Option(names = "--build-heap", paramLabel = "SIZE", description = "The -Xmx of each build.")
  String buildHeap = "4g";

  @Option(names = "--query-heap", paramLabel = "SIZE", description = "The -Xmx of the queries.")
  String queryHeap = "64m";

  @Option(names = "--seconds", paramLabel = "S", description = "Timed seconds of queries a size.")
  double seconds = 5;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds data and queries.")
  long seed = 1;

  @Override
  String run() throws IOException {
    require(
        !sizes.isEmpty() && sizes.stream().allMatch(size -> size > 0),
        "--sizes must be positive, found " + sizes);
    requirePositive("--seconds", seconds);
    for (String heap : List.of(buildHeap, queryHeap)) {
      require(heap.matches("[1-9]\\d*[mMgG]"), "expected a heap size such as 64m, found " + heap);
    }
    PrintWriter progress = commandLine().getErr();
    try (TempFolder folder = new TempFolder()) {
      List<MixedFile> files =
          sizes.stream().map(size -> MixedFile.in(folder.path(), size, seed)).toList();
      List<Engine.Cost> costs = new ArrayList<>();
      for (MixedFile file : files) {
        progress.printf("%d points: building%n", file.points());
        String what = "the build of " + file.points() + " points";
        costs.add(
            ChildJvm.call(
                what,
                List.of("-Xmx" + buildHeap),
                unused -> file.build(),
                Engine.Cost.class,
                progress));
      }
      ScaleTrial trial = new ScaleTrial(files, seconds);
      return report(
          costs,
          ChildJvm.call(
              "the queries",
              List.of("-Xmx" + queryHeap),
              trial,
              ScaleTrial.Times[].class,
              progress));
    }
  }

  private String report(List<Engine.Cost> costs, ScaleTrial.Times[] times) {
    MarkdownTable table =
        new MarkdownTable(
            0,
            List.of(
                "points",
                "GB",
                "build s",
                "ratio",
                "wide",
                "ratio",
                "p99",
                "lazy open ms",
                "p99",
                "checked open GB/s"));
    for (int i = 0; i < times.length; i++) {
      Engine.Cost cost = costs.get(i);
      table.add(
          List.of(
              String.valueOf(sizes.get(i)),
              number(cost.bytes() / 1e9),
              number(cost.buildNanos() / 1e9),
              number((double) cost.buildNanos() / costs.get(0).buildNanos()),
              number(times[i].wide().medianNanos() / 1e3),
              number((double) times[i].wide().medianNanos() / times[0].wide().medianNanos()),
              number(times[i].wide().p99Nanos() / 1e3),
              number(times[i].lazyOpen().medianNanos() / 1e6),
              number(times[i].lazyOpen().p99Nanos() / 1e6),
              number((double) cost.bytes() / times[i].checkedOpen().medianNanos())));
    }
    return Machine.describe()
        + "- Builds: mixed, seed %d, one of each under -Xmx%s\n".formatted(seed, buildHeap)
        + "- Opens and queries: medians under -Xmx%s, queries in microseconds\n\n%s"
            .formatted(queryHeap, table);
  }
}
