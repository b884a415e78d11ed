package dev.gamut.bench.publish;

import dev.gamut.bench.compare.Contest;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.GeoWindow;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The manual's histograms of one geo workload. */
public record ShapeTrial(Setup setup, String workloadName) implements Job<WorkloadResult> {
  /** A medium or wide shape reads ten times a small one's rim or more, so fewer fill the caches. */
  private static final int LARGE_SHAPE_ROTATION = 1024;

  private record Shortened(QueryWindow window) implements QueryWindow {
    @Override
    public String name() {
      return window.name();
    }

    @Override
    public Supplier<QueryRange> source(Dataset data, SplittableRandom random) {
      return window.source(data, random);
    }

    @Override
    public List<QueryRange> rotation(Dataset data, int count, long seed) {
      return window.rotation(data, Math.min(count, LARGE_SHAPE_ROTATION), seed);
    }
  }

  @Override
  public WorkloadResult run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    List<QueryWindow> windows =
        workload.windows(setup.axes()).stream()
            .map(window -> isSmall(window) ? window : new Shortened(window))
            .toList();
    try (Contest contest = new Contest(setup, workload, windows, progress)) {
      ShapeFigures.ENGINES.stream().map(EngineSpec::parse).forEach(contest::add);
      contest.check(QueryKind.HISTOGRAM, false);
      return contest.time(QueryKind.HISTOGRAM, List.of());
    }
  }

  private static boolean isSmall(QueryWindow window) {
    return window instanceof GeoWindow shapes && shapes.boxes().equals(RankWindow.SMALL);
  }
}
