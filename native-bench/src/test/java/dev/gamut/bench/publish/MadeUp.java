package dev.gamut.bench.publish;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.WorkloadResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Results in round numbers, so that every ratio can be worked out by hand. */
final class MadeUp {
  static final int POINTS = 2_000_000;

  private MadeUp() {}

  /** Gamut takes 10 on mixed/wide and 100 on longtail/wide, where the kd-tree beats it. */
  static List<WorkloadResult> results() {
    return List.of(
        result(cell("mixed", 10, 360, 9000, 8000, 11, 9, 5, 10, 11), 48),
        result(cell("longtail", 100, 50, 1250, 7000, 8, 90, 25, 100, 150), 50));
  }

  static List<Cell> cells() {
    return WorkloadResult.cellsOf(results());
  }

  private static Cell cell(String workload, double... medians) {
    List<String> names = new ArrayList<>(CellsTrial.ENGINES);
    Collections.addAll(
        names,
        CellsTrial.TOP,
        CellsTrial.COLORS,
        CellsTrial.DISTINCT,
        CellsTrial.ON_THIS_JDK,
        CellsTrial.ON_OTHER_JDK);
    Map<String, Latency> byName = new LinkedHashMap<>();
    for (int i = 0; i < medians.length; i++) {
      byName.put(names.get(i), new Latency(medians[i], 3 * medians[i], 4096, 100));
    }
    return new Cell(workload, "wide", byName);
  }

  private static WorkloadResult result(Cell cell, int gamutBytes) {
    List<Engine.Cost> costs = List.of(cost(4, gamutBytes), cost(3, 20), cost(10, 9), cost(5, 11));
    return new WorkloadResult(cell.workload(), POINTS, 256, costs, List.of(cell));
  }

  private static Engine.Cost cost(long seconds, long bytesPerPoint) {
    return new Engine.Cost(seconds * 1_000_000_000, bytesPerPoint * POINTS);
  }
}
