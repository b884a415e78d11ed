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
  public static final RankWindow SMALL = new RankWindow("small", 0.01, 0.01);
  public static final RankWindow THIN = new RankWindow("thin", 0.0001, 0.9);
  public static final RankWindow MEDIUM = new RankWindow("medium", 0.1, 0.1);
  public static final RankWindow WIDE = new RankWindow("wide", 0.5, 0.5);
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
      int width = width(axis, n);
      int firstRank = place(rank, width, n, random);
      lows[axis] = sorted[firstRank];
      highs[axis] = sorted[firstRank + width - 1];
    }
    return new Box(lows, highs);
  }

  /** Draws a box for points uniform in [0, span)², where a value can stand for its rank. */
  public Box drawUniform(int span, SplittableRandom random) {
    int[] lows = new int[2];
    int[] highs = new int[2];
    for (int axis = 0; axis < lows.length; axis++) {
      int width = width(axis, span);
      lows[axis] = place(random.nextInt(span), width, span, random);
      highs[axis] = lows[axis] + width - 1;
    }
    return new Box(lows, highs);
  }

  private int width(int axis, int n) {
    return (int) Math.max(1, Math.round(n * (axis == 0 ? firstAxisShare : otherAxesShare)));
  }

  /** Uniform over the placements that hold the rank and fit, so none pile up at the ends. */
  private static int place(int rank, int width, int n, SplittableRandom random) {
    return random.nextInt(Math.max(0, rank - width + 1), Math.min(rank, n - width) + 1);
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
