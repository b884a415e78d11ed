package dev.gamut.bench.publish;

import dev.gamut.bench.compare.Contest;
import dev.gamut.bench.compare.CountryTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.GeoWindow;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Countries;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The manual's histograms of one geo workload. Where it has a country cell, that follows on the
 * same indexes.
 */
public record ShapeTrial(Setup setup, String workloadName) implements Job<ShapeTrial.Result> {
  static final List<String> ENGINES = List.of(CellsTrial.GAMUT, CellsTrial.KD, CellsTrial.LUCENE);

  /** The countries are timed on two axes, given a data folder. */
  public record Result(WorkloadResult measured, @Nullable CountryResult countries)
      implements Serializable {}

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
  public Result run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    List<QueryWindow> windows =
        workload.windows(setup.axes()).stream()
            .map(window -> isSmall(window) ? window : new Shortened(window))
            .toList();
    try (Contest contest = new Contest(setup, workload, windows, progress)) {
      ENGINES.stream().map(EngineSpec::parse).forEach(contest::add);
      contest.check(QueryKind.HISTOGRAM, false);
      WorkloadResult measured = contest.time(QueryKind.HISTOGRAM, List.of());
      File dataFolder = setup.dataFolder();
      if (dataFolder == null || setup.axes() != 2 || !hasCountries()) {
        return new Result(measured, null);
      }
      return new Result(measured, contest.timeCountries(Countries.read(dataFolder.toPath())));
    }
  }

  private boolean hasCountries() {
    return CountryTrial.WORKLOADS.stream().map(BenchWorkload::name).anyMatch(workloadName::equals);
  }

  private static boolean isSmall(QueryWindow window) {
    return window instanceof GeoWindow shapes && shapes.boxes().equals(RankWindow.SMALL);
  }
}
