package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.count;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.WorkloadResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Build seconds and bytes a point, by workload and engine. */
public final class CostTable {
  private CostTable() {}

  /** The engines are in the order of each result's costs. */
  public static MarkdownTable of(List<?> engines, List<WorkloadResult> results) {
    List<String> header = new ArrayList<>(List.of("workload", "points", "colors"));
    engines.forEach(engine -> Collections.addAll(header, engine + " s", "B/point"));
    MarkdownTable table = new MarkdownTable(1, header);
    for (WorkloadResult result : results) {
      List<String> row = new ArrayList<>(List.of(result.workload()));
      Collections.addAll(row, count(result.pointCount()), count(result.colorCount()));
      for (int engine = 0; engine < engines.size(); engine++) {
        double seconds = result.buildSeconds(engine);
        row.add(seconds == 0 ? "kept" : number(seconds));
        row.add(number(result.bytesPerPoint(engine)));
      }
      table.add(row);
    }
    return table;
  }
}
