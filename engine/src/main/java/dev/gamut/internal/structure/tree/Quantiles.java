package dev.gamut.internal.structure.tree;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/** Estimates how many of a segment's points a range holds on one axis. Thread-safe. */
final class Quantiles {
  private static final int STEPS = TreeShape.QUANTILES - 1;

  private final long[] keys;

  Quantiles(Section nodes, int axisCount) {
    this.keys = new long[axisCount * TreeShape.QUANTILES];
    Arrays.setAll(keys, i -> nodes.getLong(TreeShape.quantileOffset(i)));
  }

  /** The share of the points with a key from {@code low} to {@code high}. */
  double share(int axis, long low, long high) {
    int first = axis * TreeShape.QUANTILES;
    long end = high + Bits.less(high, Long.MAX_VALUE);
    int lowStep = first;
    int endStep = first;
    // Both searches in one loop, since each waits for its own last load.
    for (int stride = STEPS / 2; stride > 0; stride >>= 1) {
      lowStep += stride & -Bits.less(keys[lowStep + stride], low);
      endStep += stride & -Bits.less(keys[endStep + stride], end);
    }
    return (endStep - lowStep + within(endStep, end) - within(lowStep, low)) / STEPS;
  }

  /** How far a key is from one quantile to the next. */
  private double within(int step, long key) {
    long from = keys[step];
    long to = keys[step + 1];
    return key <= from ? 0 : key > to ? 1 : unsigned(key - from) / unsigned(to - from);
  }

  private static double unsigned(long value) {
    return value < 0 ? value + 0x1p64 : value;
  }
}
