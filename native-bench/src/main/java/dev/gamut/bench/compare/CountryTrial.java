package dev.gamut.bench.compare;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.query.GeoPolygon;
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
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (Contest contest = new Contest(setup, workload, List.of(), progress)) {
      engines.forEach(contest::add);
      return contest.timeCountries(outlines);
    }
  }
}
