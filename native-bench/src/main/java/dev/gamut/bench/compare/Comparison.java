package dev.gamut.bench.compare;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/**
 * Measures the named engines on one workload, with one kind of query.
 *
 * @param checksWholeRotation see {@link Contest#check}
 */
public record Comparison(
    Setup setup,
    String workloadName,
    CellFilter filter,
    List<EngineSpec> engines,
    QueryKind kind,
    boolean checksWholeRotation)
    implements Job<WorkloadResult> {
  /** The histograms of all the workload's windows, with a check of bounded length. */
  public static Comparison ofHistograms(Setup setup, String workloadName, List<String> engines) {
    CellFilter filter = new CellFilter(List.of(workloadName), setup.axes());
    List<EngineSpec> specs = engines.stream().map(EngineSpec::parse).toList();
    return new Comparison(setup, workloadName, filter, specs, QueryKind.HISTOGRAM, false);
  }

  @Override
  public WorkloadResult run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (Contest contest = new Contest(setup, workload, filter.windowsOf(workload), progress)) {
      engines.forEach(contest::add);
      contest.check(kind, checksWholeRotation);
      return contest.time(kind, List.of());
    }
  }
}
