package dev.gamut.bench.report;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.measure.WorkloadResult;
import java.util.List;
import java.util.stream.Collectors;

/** The whole output of a comparison: where it ran, query times, then build costs. */
public final class Report {
  private Report() {}

  public static String of(
      List<EngineSpec> engines, String queries, int axes, List<WorkloadResult> results) {
    String latencies = LatencyTable.of(engines, WorkloadResult.cellsOf(results), axes);
    return """
    %s%s- Queries: %s

    Median and p99 in microseconds, and ratios of medians. `rows` is the mean length of an answer.

    %s
    Build seconds and bytes a point. Lucene and DuckDB are given their rows already in kd order.

    %s\
    """
        .formatted(
            Machine.describe(),
            libraries(engines),
            queries,
            latencies,
            CostTable.of(engines, results));
  }

  /** The versions of the peers, as items of a Markdown list. */
  public static String libraries(List<EngineSpec> engines) {
    return engines.stream()
        .map(
            engine ->
                switch (engine.family()) {
                  case LUCENE, LUCENE_QUERY -> "- Lucene: " + Engines.luceneVersion() + "\n";
                  case DUCKDB -> "- DuckDB: " + Engines.duckDbVersion() + "\n";
                  case GAMUT, KD -> "";
                })
        .distinct()
        .collect(Collectors.joining());
  }
}
