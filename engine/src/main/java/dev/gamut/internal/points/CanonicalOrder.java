package dev.gamut.internal.points;

/**
 * Sorts points by each axis in turn, then color, then weight. A build starts from this order, so
 * the order in which rows arrived leaves no trace in the file.
 */
public final class CanonicalOrder {
  private final Points points;
  private final long[] keys;
  private final int[] order;
  private final RadixSort sorter;

  private CanonicalOrder(Points points) {
    this.points = points;
    this.keys = points.keys(0).clone();
    this.order = RadixSort.identity(points.size());
    this.sorter = new RadixSort(keys, order);
  }

  /** A sorted copy. */
  public static Points sorted(Points points) {
    CanonicalOrder canonical = new CanonicalOrder(points);
    canonical.sort(0, points.size(), 0);
    return points.gather(canonical.order, 0, points.size(), points.axisCount());
  }

  private void sort(int from, int to, int column) {
    sorter.sort(from, to);
    if (column == points.axisCount() + (points.hasWeights() ? 1 : 0)) {
      return;
    }
    int end;
    for (int start = from; start < to; start = end) {
      end = start + 1;
      while (end < to && keys[end] == keys[start]) {
        end++;
      }
      if (end - start > 1) {
        load(start, end, column + 1);
        sort(start, end, column + 1);
      }
    }
  }

  private void load(int from, int to, int column) {
    int axisCount = points.axisCount();
    long[] source = column < axisCount ? points.keys(column) : points.weights();
    for (int i = from; i < to; i++) {
      keys[i] = column == axisCount ? points.colors()[order[i]] : source[order[i]];
    }
  }
}
