package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/**
 * Puts points in kd order: every aligned run of {@code unit · 2^i} points is a cell of a kd-tree.
 *
 * <p>A cell is cut across the axis on which it spans the most ranks, which makes the order blind to
 * units and outliers.
 */
public final class KdOrder {
  private static final int RANK_SAMPLES = 1 << 14;
  private static final int EXTENT_SAMPLES = 32;
  private static final int PARALLEL_SIZE = 1 << 15;

  private final Points points;
  private final int unit;
  private final long[][] sortedSamples;

  private KdOrder(Points points, int unit) {
    this.points = points;
    this.unit = unit;
    this.sortedSamples = new long[points.axisCount()][Math.min(points.size(), RANK_SAMPLES)];
    for (int axis = 0; axis < sortedSamples.length; axis++) {
      long[] samples = sortedSamples[axis];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = points.keys(axis)[scattered(i, points.size())];
      }
      Arrays.sort(samples);
    }
  }

  /** Reorders in place, the same way for the same input. */
  public static void arrange(Points points, int unit) {
    new KdOrder(points, unit).split(0, points.size(), new Selector(points, 0));
  }

  private void split(int from, int to, Selector selector) {
    if (to - from <= unit) {
      return;
    }
    int cut = from + unit * Integer.highestOneBit((to - from - 1) / unit);
    selector.select(widestAxis(from, to), from, to, cut);
    if (to - from >= PARALLEL_SIZE) {
      Parallel.all(
          () -> split(from, cut, selector), () -> split(cut, to, new Selector(points, cut)));
    } else {
      split(from, cut, selector);
      split(cut, to, selector);
    }
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double widestSpan = -1;
    for (int axis = 0; axis < points.axisCount(); axis++) {
      long[] keys = points.keys(axis);
      long min = keys[from];
      long max = min;
      for (int i = 1; i < EXTENT_SAMPLES; i++) {
        long key = keys[from + scattered(i, to - from)];
        min = Math.min(min, key);
        max = Math.max(max, key);
      }
      double span = min == max ? 0 : 0.25 + rank(axis, max) - rank(axis, min);
      if (span > widestSpan) {
        widest = axis;
        widestSpan = span;
      }
    }
    return widest;
  }

  /** The middle of the samples equal to the key, so that a step between tied values has width. */
  private double rank(int axis, long key) {
    long[] samples = sortedSamples[axis];
    return (countBelow(samples, key)
            + (key == Long.MAX_VALUE ? samples.length : countBelow(samples, key + 1)))
        / 2.0;
  }

  private static int countBelow(long[] sorted, long key) {
    int base = 0;
    for (int size = sorted.length; size > 1; size -= size >>> 1) {
      base += (size >>> 1) & -Bits.less(sorted[base + (size >>> 1) - 1], key);
    }
    return base + Bits.less(sorted[base], key);
  }

  /** The i-th position of a golden-ratio sequence, which covers a range evenly with no period. */
  private static int scattered(int i, int size) {
    return (int) ((Integer.toUnsignedLong(i * 0x9E37_79B9) * size) >>> 32);
  }
}
