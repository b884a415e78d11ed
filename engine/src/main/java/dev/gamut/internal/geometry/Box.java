package dev.gamut.internal.geometry;

/** An inclusive range of {@link Keys} on each axis, narrowed by exact bounds. Not thread-safe. */
public final class Box {
  private final boolean[] holdsDoubles;
  private final long[] low;
  private final long[] high;
  private boolean empty;

  public Box(boolean[] holdsDoubles) {
    this.holdsDoubles = holdsDoubles;
    this.low = new long[holdsDoubles.length];
    this.high = new long[holdsDoubles.length];
    reset();
  }

  public void reset() {
    for (int axis = 0; axis < low.length; axis++) {
      low[axis] = Long.MIN_VALUE;
      high[axis] = Long.MAX_VALUE;
    }
    empty = false;
  }

  public int axisCount() {
    return low.length;
  }

  public void copy(Box other) {
    for (int axis = 0; axis < low.length; axis++) {
      low[axis] = other.low[axis];
      high[axis] = other.high[axis];
    }
    empty = other.empty;
  }

  public boolean[] holdsDoubles() {
    return holdsDoubles.clone();
  }

  public boolean holdsDoubles(int axis) {
    return holdsDoubles[axis];
  }

  public long low(int axis) {
    return low[axis];
  }

  public long high(int axis) {
    return high[axis];
  }

  /** Each axis's {@link #low}, for reading. */
  public long[] lows() {
    return low;
  }

  /** Each axis's {@link #high}, for reading. */
  public long[] highs() {
    return high;
  }

  public boolean isEmpty() {
    return empty;
  }

  /** Whether an axis has a bound. */
  public boolean bounds(int axis) {
    return low[axis] != Long.MIN_VALUE || high[axis] != Long.MAX_VALUE;
  }

  /** The number of axes if none has a bound. */
  public int firstBoundedAxis() {
    int axis = 0;
    while (axis < low.length && !bounds(axis)) {
      axis++;
    }
    return axis;
  }

  /** Whether the axes after the first {@code axisCount} are all unbounded. */
  public boolean boundsOnlyFirst(int axisCount) {
    for (int axis = axisCount; axis < low.length; axis++) {
      if (bounds(axis)) {
        return false;
      }
    }
    return true;
  }

  // Each bound becomes a key with no other key between it and the bound, and the sign of
  // (key - bound) decides whether that key itself is in.

  public void above(int axis, long bound, boolean inclusive) {
    aboveKey(axis, nearKey(axis, bound), excess(axis, bound), inclusive);
  }

  public void above(int axis, double bound, boolean inclusive) {
    if (bound != Double.NEGATIVE_INFINITY) {
      aboveKey(axis, nearKey(axis, bound), excess(axis, bound), inclusive);
    }
  }

  public void below(int axis, long bound, boolean inclusive) {
    belowKey(axis, nearKey(axis, bound), excess(axis, bound), inclusive);
  }

  public void below(int axis, double bound, boolean inclusive) {
    if (bound != Double.POSITIVE_INFINITY) {
      belowKey(axis, nearKey(axis, bound), excess(axis, bound), inclusive);
    }
  }

  private long nearKey(int axis, long bound) {
    return holdsDoubles[axis] ? Keys.ofDouble((double) bound) : bound;
  }

  private long nearKey(int axis, double bound) {
    return holdsDoubles[axis] ? Keys.ofDouble(bound) : (long) bound;
  }

  private int excess(int axis, long bound) {
    return holdsDoubles[axis] ? -Keys.compare(bound, (double) bound) : 0;
  }

  private int excess(int axis, double bound) {
    return holdsDoubles[axis] ? 0 : Keys.compare((long) bound, bound);
  }

  /** Keeps the keys greater than this one. */
  public void aboveKey(int axis, long key) {
    aboveKey(axis, key, 0, false);
  }

  private void aboveKey(int axis, long key, int excess, boolean inclusive) {
    boolean keyIsIn = excess > 0 || (excess == 0 && inclusive);
    low[axis] = Math.max(low[axis], keyIsIn ? key : key + 1);
    empty |= (!keyIsIn && key == Long.MAX_VALUE) || low[axis] > high[axis];
  }

  /** Keeps the keys less than this one. */
  public void belowKey(int axis, long key) {
    belowKey(axis, key, 0, false);
  }

  private void belowKey(int axis, long key, int excess, boolean inclusive) {
    boolean keyIsIn = excess < 0 || (excess == 0 && inclusive);
    high[axis] = Math.min(high[axis], keyIsIn ? key : key - 1);
    empty |= (!keyIsIn && key == Long.MIN_VALUE) || low[axis] > high[axis];
  }
}
