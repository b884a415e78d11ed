package dev.gamut.internal.points;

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
    Points copy =
        new Points(new long[axisCount][size], new int[size], new long[hasWeights() ? size : 0]);
    Parallel.ranges(
        size,
        (start, end) -> {
          for (int axis = 0; axis < axisCount; axis++) {
            gather(keys[axis], order, from, copy.keys[axis], start, end);
          }
          for (int i = start; i < end; i++) {
            copy.colors[i] = colors[order[from + i]];
          }
          if (hasWeights()) {
            gather(weights, order, from, copy.weights, start, end);
          }
        });
    return copy;
  }

  private static void gather(
      long[] source, int[] order, int from, long[] target, int start, int end) {
    for (int i = start; i < end; i++) {
      target[i] = source[order[from + i]];
    }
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
