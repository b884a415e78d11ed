package dev.gamut.bench.query;

import dev.gamut.bench.BenchException;
import dev.gamut.bench.data.Dataset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** A named family of query ranges. A workload and a window make one cell of the benchmark. */
public interface Window {
  String name();

  Box draw(Dataset data, SplittableRandom random);

  /** Draws {@code count} different ranges, the same ones whichever other cells are run. */
  default List<Box> rotation(Dataset data, int count, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
    Set<Box> boxes = new LinkedHashSet<>();
    for (long draws = 0; boxes.size() < count; draws++) {
      if (draws == 100L * count) {
        throw new BenchException(
            "window %s: expected %d different queries, but %d points gave only %d"
                .formatted(name(), count, data.pointCount(), boxes.size()));
      }
      boxes.add(draw(data, random));
    }
    return List.copyOf(boxes);
  }
}
