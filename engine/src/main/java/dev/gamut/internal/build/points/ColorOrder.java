package dev.gamut.internal.build.points;

import java.util.Arrays;

/** Sorts short runs of points by color, keeping the order of those with the same. */
public final class ColorOrder {
  private ColorOrder() {}

  /** Sorts each aligned run of {@code unit} points, a power of two up to 65,536, in place. */
  public static void sortEach(Points points, int unit) {
    Parallel.ranges(
        points.size(),
        (from, to) -> {
          long[] order = new long[unit];
          long[] spare = new long[unit];
          for (int first = from; first < to; first += unit) {
            sort(points, first, Math.min(unit, to - first), order, spare);
          }
        });
  }

  private static void sort(Points points, int first, int size, long[] order, long[] spare) {
    int[] colors = points.colors();
    for (int i = 0; i < size; i++) {
      order[i] = ((long) colors[first + i] << Integer.SIZE) | (first + i);
    }
    Arrays.sort(order, 0, size);
    for (int i = 0; i < size; i++) {
      colors[first + i] = (int) (order[i] >>> Integer.SIZE);
    }
    for (int axis = 0; axis < points.axisCount(); axis++) {
      permute(points.keys(axis), first, size, order, spare);
    }
    if (points.hasWeights()) {
      permute(points.weights(), first, size, order, spare);
    }
  }

  private static void permute(long[] column, int first, int size, long[] order, long[] spare) {
    for (int i = 0; i < size; i++) {
      spare[i] = column[(int) order[i]];
    }
    System.arraycopy(spare, 0, column, first, size);
  }
}
