package dev.gamut.bench.query;

import dev.gamut.bench.data.Column;
import dev.gamut.bench.data.Dataset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * A box that covers a share of each axis's ranks, and lies at random around a random point. Ties at
 * its sides widen it.
 */
public record RankWindow(String name, double firstAxisShare, double otherAxesShare)
    implements Window {
  static final RankWindow SMALL = new RankWindow("small", 0.01, 0.01);
  static final RankWindow THIN = new RankWindow("thin", 0.0001, 0.9);
  static final RankWindow MEDIUM = new RankWindow("medium", 0.1, 0.1);
  static final RankWindow WIDE = new RankWindow("wide", 0.5, 0.5);
  public static final List<Window> STANDARD = List.of(SMALL, THIN, MEDIUM, WIDE);

  @Override
  public Supplier<Range> source(Dataset data, SplittableRandom random) {
    return () -> draw(data, random);
  }

  private Box draw(Dataset data, SplittableRandom random) {
    int n = data.pointCount();
    int row = random.nextInt(n);
    int[] lows = new int[data.axisCount()];
    int[] highs = new int[data.axisCount()];
    for (int axis = 0; axis < lows.length; axis++) {
      Column column = data.columns().get(axis);
      int[] sorted = column.sorted();
      int value = column.values()[row];
      int rank = random.nextInt(countBelow(sorted, value), countBelow(sorted, value + 1L));
      int width = (int) Math.max(1, Math.round(n * (axis == 0 ? firstAxisShare : otherAxesShare)));
      // Uniform over the placements that hold the point and fit, so none pile up at the ends.
      int firstRank = random.nextInt(Math.max(0, rank - width + 1), Math.min(rank, n - width) + 1);
      lows[axis] = sorted[firstRank];
      highs[axis] = sorted[firstRank + width - 1];
    }
    return new Box(lows, highs);
  }

  private static int countBelow(int[] sorted, long bound) {
    int from = 0;
    int to = sorted.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (sorted[middle] < bound) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
