package dev.gamut.bench.compare;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.Passes;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.ListedWindow;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Countries;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

/** The country cell: a histogram for each outline of the data folder, on one geo workload. */
public record CountryTrial(Setup setup, String workloadName, List<EngineSpec> engines)
    implements Job<CountryResult> {
  public static final List<BenchWorkload> WORKLOADS =
      List.of(BenchWorkload.named("cities-geo"), BenchWorkload.named("mixed-geo"));

  @Override
  public CountryResult run(PrintWriter progress) throws IOException {
    List<GeoPolygon> outlines = Countries.read(Objects.requireNonNull(setup.dataFolder()).toPath());
    QueryWindow window = new ListedWindow("countries", List.copyOf(outlines));
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (Contest contest = new Contest(setup, workload, List.of(window), progress)) {
      List<Engine> built = engines.stream().map(contest::add).toList();
      contest.checkEveryQuery(QueryKind.HISTOGRAM);
      return new CountryResult(
          workloadName,
          contest.data().pointCount(),
          outlines.size(),
          Passes.time(built, outlines, setup.seconds()));
    }
  }
}
