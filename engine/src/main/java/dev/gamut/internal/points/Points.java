package dev.gamut.internal.points;

import java.util.Arrays;

/**
 * Points by column. Keys are coordinates in a form that sorts as signed longs.
 *
 * <p>In a segment, a color is its rank there and a weight is its unsigned excess over the segment's
 * least weight.
 */
public final class Points {
  private final long[][] keys;
  private final int[] colors;
  private final long[] weights;

  /** {@code weights} is empty if the points have none. */
  public Points(long[][] keys, int[] colors, long[] weights) {
    this.keys = keys;
    this.colors = colors;
    this.weights = weights;
  }

  public int size() {
    return colors.length;
  }

  public int axisCount() {
    return keys.length;
  }

  public long[] keys(int axis) {
    return keys[axis];
  }

  public int[] colors() {
    return colors;
  }

  public long[] weights() {
    return weights;
  }

  public boolean hasWeights() {
    return weights.length > 0;
  }

  /** A copy of the points at {@code order[from..to)}, with the first {@code axisCount} axes. */
  public Points gather(int[] order, int from, int to, int axisCount) {
    int size = to - from;
    long[][] copiedKeys = new long[axisCount + 1][];
    int[][] copiedColors = new int[1][];
    // A task for each column, allocation included: first touching the pages is much of the cost.
    Parallel.each(
        axisCount + 2,
        size,
        column -> {
          if (column < axisCount) {
            copiedKeys[column] = gather(keys[column], order, from, size);
          } else if (column == axisCount) {
            copiedKeys[column] = gather(weights, order, from, hasWeights() ? size : 0);
          } else {
            copiedColors[0] = gather(colors, order, from, size);
          }
        });
    return new Points(Arrays.copyOf(copiedKeys, axisCount), copiedColors[0], copiedKeys[axisCount]);
  }

  /** Replaces each color c by {@code newColors[c]}. */
  public void recolor(int[] newColors) {
    Parallel.ranges(
        size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            colors[i] = newColors[colors[i]];
          }
        });
  }

  private static long[] gather(long[] source, int[] order, int from, int size) {
    long[] target = new long[size];
    Parallel.ranges(
        size,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            target[i] = source[order[from + i]];
          }
        });
    return target;
  }

  private static int[] gather(int[] source, int[] order, int from, int size) {
    int[] target = new int[size];
    Parallel.ranges(
        size,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            target[i] = source[order[from + i]];
          }
        });
    return target;
  }

  /** Swaps the point at {@code left[leftFrom + i]} with that at {@code right[rightFrom + i]}. */
  void swapAll(int[] left, int leftFrom, int[] right, int rightFrom, int count) {
    for (long[] column : keys) {
      swapAll(column, left, leftFrom, right, rightFrom, count);
    }
    if (hasWeights()) {
      swapAll(weights, left, leftFrom, right, rightFrom, count);
    }
    for (int i = 0; i < count; i++) {
      int a = left[leftFrom + i];
      int b = right[rightFrom + i];
      int color = colors[a];
      colors[a] = colors[b];
      colors[b] = color;
    }
  }

  private static void swapAll(
      long[] column, int[] left, int leftFrom, int[] right, int rightFrom, int count) {
    for (int i = 0; i < count; i++) {
      int a = left[leftFrom + i];
      int b = right[rightFrom + i];
      long value = column[a];
      column[a] = column[b];
      column[b] = value;
    }
  }
}
