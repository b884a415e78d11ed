package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.WorkloadResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Build seconds and bytes a point, by workload and engine. */
final class CostTable {
  private final MarkdownTable table;

  CostTable(List<EngineSpec> engines) {
    List<String> header = new ArrayList<>(List.of("workload", "points", "colors"));
    engines.forEach(engine -> Collections.addAll(header, engine + " s", "B/point"));
    table = new MarkdownTable(1, header);
  }

  void add(WorkloadResult result) {
    List<String> row = new ArrayList<>(List.of(result.workload()));
    row.add(Integer.toString(result.pointCount()));
    row.add(Integer.toString(result.colorCount()));
    for (int engine = 0; engine < result.costs().size(); engine++) {
      row.add(number(result.buildSeconds(engine)));
      row.add(number(result.bytesPerPoint(engine)));
    }
    table.add(row);
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
