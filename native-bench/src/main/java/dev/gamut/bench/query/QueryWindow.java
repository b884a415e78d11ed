package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.harness.BenchException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A named family of query ranges. A workload and a window make one cell of the benchmark. */
public interface QueryWindow {
  String name();

  /** An endless supply of random ranges. */
  Supplier<QueryRange> source(Dataset data, SplittableRandom random);

  /** Whether a rotation may hold a range more than once. */
  default boolean mayRepeat() {
    return false;
  }

  /** Draws {@code count} different ranges, the same ones whichever other cells are run. */
  default List<QueryRange> rotation(Dataset data, int count, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + name().hashCode());
    Supplier<QueryRange> source = source(data, random);
    Collection<QueryRange> ranges = mayRepeat() ? new ArrayList<>() : new LinkedHashSet<>();
    for (long draws = 0; ranges.size() < count; draws++) {
      if (draws == 100L * count) {
        throw new BenchException(
            "window %s: expected %d different queries, but %d points gave only %d"
                .formatted(name(), count, data.pointCount(), ranges.size()));
      }
      ranges.add(source.get());
    }
    return List.copyOf(ranges);
  }
}
