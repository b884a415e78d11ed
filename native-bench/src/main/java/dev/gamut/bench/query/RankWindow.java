package dev.gamut.bench.query;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * A box that covers a share of each axis's ranks, and lies at random around a random point. Ties at
 * its sides widen it.
 *
 * @param shares by axis; the last also stands for any further axes
 */
public record RankWindow(String name, List<Double> shares) implements QueryWindow {
  /** The share of an axis that gets no bound. */
  static final double ALL = 1;

  public static final RankWindow SMALL = of("small", 0.01);
  public static final RankWindow THIN = of("thin", 0.0001, 0.9);
  public static final RankWindow MEDIUM = of("medium", 0.1);
  public static final RankWindow WIDE = of("wide", 0.5);
  private static final RankWindow QUARTER = of("quarter", 0.25);
  private static final RankWindow PLACE = of("place", 0.5, 0.5, ALL);
  private static final RankWindow TIME = of("time", ALL, ALL, 0.25);
  private static final RankWindow PLACE_TIME = of("place-time", 0.1, 0.1, 0.5);

  static RankWindow of(String name, Double... shares) {
    return new RankWindow(name, List.of(shares));
  }

  /** The windows that run on that many axes without being named. */
  public static List<QueryWindow> suite(int axes) {
    return switch (axes) {
      case 1 -> List.of(THIN, SMALL, QUARTER);
      case 3 -> List.of(SMALL, THIN, MEDIUM, WIDE, PLACE, TIME, PLACE_TIME);
      default -> List.of(SMALL, THIN, MEDIUM, WIDE);
    };
  }

  /** A real third axis can have too few values for a rotation of its own. */
  @Override
  public boolean mayRepeat() {
    return equals(TIME);
  }

  @Override
  public Supplier<QueryRange> source(Dataset data, SplittableRandom random) {
    return () -> draw(data, random);
  }

  BoxRange draw(Dataset data, SplittableRandom random) {
    int n = data.pointCount();
    int row = random.nextInt(n);
    int[] lows = new int[data.axisCount()];
    int[] highs = new int[data.axisCount()];
    for (int axis = 0; axis < lows.length; axis++) {
      if (share(axis) == ALL) {
        lows[axis] = BoxRange.NO_LOW;
        highs[axis] = BoxRange.NO_HIGH;
        continue;
      }
      DataColumn column = data.columns().get(axis);
      int[] sorted = column.sorted();
      int value = column.values()[row];
      int rank = random.nextInt(countBelow(sorted, value), countBelow(sorted, value + 1L));
      int width = width(axis, n);
      int firstRank = place(rank, width, n, random);
      lows[axis] = sorted[firstRank];
      highs[axis] = sorted[firstRank + width - 1];
    }
    return new BoxRange(lows, highs);
  }

  /** Draws a box for points uniform in [0, span)², where a value can stand for its rank. */
  public BoxRange drawUniform(int span, SplittableRandom random) {
    int[] lows = new int[2];
    int[] highs = new int[2];
    for (int axis = 0; axis < lows.length; axis++) {
      int width = width(axis, span);
      lows[axis] = place(random.nextInt(span), width, span, random);
      highs[axis] = lows[axis] + width - 1;
    }
    return new BoxRange(lows, highs);
  }

  private int width(int axis, int n) {
    return (int) Math.max(1, Math.round(n * share(axis)));
  }

  double share(int axis) {
    return shares.get(Math.min(axis, shares.size() - 1));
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
