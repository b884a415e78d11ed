package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import java.io.Serializable;
import java.util.List;

/** All that was measured on one workload. Costs are in the order that the engines were named. */
public record WorkloadResult(
    String workload, int pointCount, int colorCount, List<Engine.Cost> costs, List<Cell> cells)
    implements Serializable {
  public static List<Cell> cellsOf(List<WorkloadResult> results) {
    return results.stream().flatMap(result -> result.cells().stream()).toList();
  }

  public double bytesPerPoint(int engine) {
    return (double) costs.get(engine).bytes() / pointCount;
  }

  public double buildSeconds(int engine) {
    return costs.get(engine).buildNanos() / 1e9;
  }
}
