package dev.gamut.bench.report;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.measure.WorkloadResult;
import java.util.List;

/** The whole output of a comparison: where it ran, query times, then build costs. */
public final class Report {
  private Report() {}

  public static String of(List<EngineSpec> engines, String queries, List<WorkloadResult> results) {
    LatencyTable latencies = new LatencyTable(engines);
    CostTable costs = new CostTable(engines);
    for (WorkloadResult result : results) {
      result
          .byWindowAndEngine()
          .forEach((window, byEngine) -> latencies.add(result.workload(), window, byEngine));
      costs.add(result);
    }
    return """
    %s%s- Queries: %s

    Median and p99 in microseconds, and ratios of medians. `rows` is the mean length of an answer.

    %s
    Build seconds and bytes a point. Lucene and DuckDB are given their rows already in kd order.

    %s\
    """
        .formatted(Machine.describe(), libraries(engines), queries, latencies, costs);
  }

  private static String libraries(List<EngineSpec> engines) {
    StringBuilder items = new StringBuilder();
    for (EngineSpec engine : engines) {
      switch (engine.family()) {
        case LUCENE -> items.append("- Lucene: ").append(Engines.luceneVersion()).append('\n');
        case DUCKDB -> items.append("- DuckDB: ").append(Engines.duckDbVersion()).append('\n');
        case GAMUT, KD -> {}
      }
    }
    return items.toString();
  }
}
