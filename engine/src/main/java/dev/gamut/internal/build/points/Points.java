package dev.gamut.internal.build.points;

import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * Points by column. Keys are coordinates in a form that sorts as signed longs.
 *
 * <p>In a segment, a color is its rank there and a weight is its unsigned excess over the segment's
 * least weight.
 *
 * @param weights empty if the points have none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Points(long[][] keys, int[] colors, long[] weights) {

  /** Zeros. A task for each column, since first touching the pages is much of the cost. */
  public static Points allocate(int size, int axisCount, boolean weighted) {
    long[][] longs = new long[axisCount + 1][];
    int[][] colors = new int[1][];
    Parallel.each(
        axisCount + 2,
        size,
        column -> {
          if (column <= axisCount) {
            longs[column] = new long[column < axisCount || weighted ? size : 0];
          } else {
            colors[0] = new int[size];
          }
        });
    return new Points(Arrays.copyOf(longs, axisCount), colors[0], longs[axisCount]);
  }

  /** Holds the least and the greatest of some keys, of which there is at least one. */
  public static LongSummaryStatistics span(long[] keys, int from, int to) {
    long min = keys[from];
    long max = min;
    for (int i = from + 1; i < to; i++) {
      min = Math.min(min, keys[i]);
      max = Math.max(max, keys[i]);
    }
    return new LongSummaryStatistics(to - from, min, max, 0);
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

  public boolean hasWeights() {
    return weights.length > 0;
  }

  /** A copy of the points at {@code order[from..to)}, with the first {@code axisCount} axes. */
  public Points gather(int[] order, int from, int to, int axisCount) {
    Points copy = allocate(to - from, axisCount, hasWeights());
    Parallel.ranges(
        to - from,
        (start, end) -> {
          for (int axis = 0; axis < axisCount; axis++) {
            gather(keys[axis], order, from, start, end, copy.keys[axis]);
          }
          gather(weights, order, from, start, hasWeights() ? end : start, copy.weights);
          for (int i = start; i < end; i++) {
            copy.colors[i] = colors[order[from + i]];
          }
        });
    return copy;
  }

  private static void gather(
      long[] source, int[] order, int from, int start, int end, long[] target) {
    for (int i = start; i < end; i++) {
      target[i] = source[order[from + i]];
    }
  }

  /** The same keys and colors, not copied, each with a weight of 1. */
  public Points withUnitWeights() {
    long[] ones = new long[size()];
    Arrays.fill(ones, 1);
    return new Points(keys, colors, ones);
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
