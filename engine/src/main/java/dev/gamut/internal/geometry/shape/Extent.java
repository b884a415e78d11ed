package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.wordram.Bits;

/** A box on the first axes, as keys and as doubles that enclose them. Not thread-safe. */
public final class Extent {
  /** A long below this size is a double. */
  private static final double EXACT_LONGS = 0x1p53;

  /**
   * What a shape has learnt about a box around this one, or 0. {@link Shape#relate} may replace it
   * with what it learns about this one.
   */
  public long clue;

  final boolean[] holdsDoubles;
  final long[] min = new long[Shape.MAX_AXES];
  final long[] max = new long[Shape.MAX_AXES];
  final double[] low = new double[Shape.MAX_AXES];
  final double[] high = new double[Shape.MAX_AXES];

  public Extent(boolean[] holdsDoubles) {
    this.holdsDoubles = holdsDoubles;
  }

  public void set(int axis, long minKey, long maxKey) {
    min[axis] = minKey;
    max[axis] = maxKey;
    enclose(axis, minKey, maxKey);
  }

  /** Sets the doubles alone, which are all that {@link Shape#relate} reads. */
  public void enclose(int axis, long minKey, long maxKey) {
    boolean isDouble = holdsDoubles[axis];
    double least = Keys.toDouble(minKey, isDouble);
    double most = Keys.toDouble(maxKey, isDouble);
    boolean rounded = !isDouble && (least <= -EXACT_LONGS || most >= EXACT_LONGS);
    low[axis] = rounded ? Math.nextDown(least) : least;
    high[axis] = rounded ? Math.nextUp(most) : most;
  }

  int bitWidth(int axis) {
    return Bits.width(max[axis] - min[axis]);
  }

  /** The greatest absolute value on an axis. */
  double magnitude(int axis) {
    return Rounding.larger(low[axis], high[axis]);
  }

  double middle(int axis) {
    return low[axis] / 2 + high[axis] / 2;
  }

  /** The most that a value differs from the middle. */
  double reach(int axis) {
    return Rounding.larger(high[axis] - middle(axis), middle(axis) - low[axis]);
  }
}
