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
  static Findings findings(Jdk otherJdk) {
    Cell mixed = cell("mixed", 10, 360, 9000, 8000, 500, 10, 10, 5, 10, 11);
    Cell longtail = cell("longtail", 100, 50, 1250, 7000, 50, 400, 8, 25, 100, 150);
    return new Findings(
        List.of(result(mixed, 48, otherJdk), result(longtail, 50, otherJdk)), new Jdk(25, "new"));
  }

  private static Cell cell(String workload, double... medians) {
    List<String> names = new ArrayList<>(CellsTrial.ENGINES);
    Collections.addAll(
        names,
        CellsTrial.TREE,
        CellsTrial.GRID,
        CellsTrial.TOP,
        CellsTrial.DISTINCT,
        CellsTrial.ON_THIS_JDK,
        CellsTrial.ON_OTHER_JDK);
    Map<String, Latency> byName = new LinkedHashMap<>();
    for (int i = 0; i < medians.length; i++) {
      byName.put(names.get(i), new Latency(medians[i], 3 * medians[i], 4096, 100));
    }
    return new Cell(workload, "wide", byName);
  }

  private static CellsTrial.Result result(Cell cell, int gamutBytes, Jdk otherJdk) {
    List<Engine.Cost> costs =
        List.of(cost(4, gamutBytes), cost(2, 12), cost(3, 20), cost(10, 9), cost(5, 11));
    return new CellsTrial.Result(
        new WorkloadResult(cell.workload(), POINTS, 256, costs, List.of(cell)),
        List.of(new Floor(100, 25, 2, 100)),
        otherJdk);
  }

  private static Engine.Cost cost(long seconds, long bytesPerPoint) {
    return new Engine.Cost(seconds * 1_000_000_000, bytesPerPoint * POINTS);
  }
}
