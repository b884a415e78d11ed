package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Steps;

/**
 * A leaf of the tree while a shape tests its points, which come in two halves of 64. Not
 * thread-safe.
 *
 * <p>Each point starts <i>open</i>. A shape settles most of them from the bit slices or from a
 * {@link Sketch}; the rest, about one in a thousand, are read in full and get the exact test.
 */
public final class LeafPoints {
  /** What a point read in full costs, beside one that is not. */
  private static final int EXACT_STEPS = 4;

  /** More open points than this are first measured together, in doubles. */
  private static final int FEW_POINTS = 4;

  /** The box of the leaf, or of any other node. */
  public final Extent box;

  /** A bit for each point not yet settled, and for each settled as inside. */
  final long[] open = new long[2];

  final long[] inside = new long[2];

  /** The coordinates of one half, each rounded to the nearest double. */
  final double[][] values = new double[Shape.MAX_AXES][BitSlices.BLOCK];

  private final Steps steps;
  private final Sketch sketch;
  private final Extent point;
  private final int[] slices = new int[Shape.MAX_AXES];
  private final long[][] offsets = new long[Shape.MAX_AXES][BitSlices.BLOCK];
  private Section section = Section.EMPTY;
  private int axisCount;
  private boolean sketched;

  public LeafPoints(boolean[] holdsDoubles, Steps steps) {
    this.steps = steps;
    this.box = new Extent(holdsDoubles);
    this.point = new Extent(holdsDoubles);
    this.sketch = new Sketch(box);
  }

  /** Tests some points of the leaf that has the present {@link #box}; see {@link #inside(int)}. */
  public void test(Shape shape, Section leaves, int byteOffset, long firstHalf, long secondHalf) {
    section = leaves;
    axisCount = shape.axisCount();
    for (int axis = 0, at = byteOffset;
        axis < axisCount;
        at += 2 * box.bitWidth(axis++) * Long.BYTES) {
      slices[axis] = at;
    }
    sketched = false;
    open[0] = firstHalf;
    open[1] = secondHalf;
    inside[0] = 0;
    inside[1] = 0;
    shape.classify(this);
    for (int half = 0; half < 2; half++) {
      if (open[half] != 0) {
        testExactly(shape, half);
      }
    }
  }

  /** The points of one half that the last test found inside. */
  public long inside(int half) {
    return inside[half];
  }

  private int block(int axis, int half) {
    return slices[axis] + half * box.bitWidth(axis) * Long.BYTES;
  }

  private void testExactly(Shape shape, int half) {
    steps.add(EXACT_STEPS * Long.bitCount(open[half]));
    for (int axis = 0; axis < axisCount; axis++) {
      BitSlices.read(section, block(axis, half), box.bitWidth(axis), open[half], offsets[axis]);
    }
    if (Long.bitCount(open[half]) > FEW_POINTS && shape instanceof PlaneShape flat) {
      for (int axis = 0; axis < axisCount; axis++) {
        for (int i = 0; i < BitSlices.BLOCK; i++) {
          values[axis][i] = Keys.toDouble(box.min[axis] + offsets[axis][i], box.holdsDoubles[axis]);
        }
      }
      flat.measureOpen(this, half);
    }
    for (long rest = open[half]; rest != 0; rest &= rest - 1) {
      for (int axis = 0; axis < axisCount; axis++) {
        long key = box.min[axis] + offsets[axis][Long.numberOfTrailingZeros(rest)];
        point.set(axis, key, key);
      }
      inside[half] |= shape.contains(point) ? Long.lowestOneBit(rest) : 0;
    }
  }

  int openCount() {
    return Long.bitCount(open[0]) + Long.bitCount(open[1]);
  }

  /** Exactly the points of one half that are less than a value, which is not NaN. */
  long below(int axis, double value, int half) {
    if (value > box.high[axis] || value <= box.low[axis]) {
      return value > box.high[axis] ? -1 : 0;
    }
    long key = box.holdsDoubles[axis] ? Keys.ofDouble(value) : (long) Math.ceil(value);
    if (key > box.max[axis] || (value >= 0x1p63 && !box.holdsDoubles[axis])) {
      return -1;
    }
    return key <= box.min[axis]
        ? 0
        : BitSlices.below(section, block(axis, half), box.bitWidth(axis), key - box.min[axis]);
  }

  /** Settles as outside the points that are not in {@code [from, to)}. */
  void clip(int axis, double from, double to) {
    for (int half = 0; half < 2; half++) {
      open[half] &= below(axis, to, half) & ~below(axis, from, half);
    }
  }

  Sketch sketch() {
    for (int axis = 0; axis < axisCount && !sketched; axis++) {
      sketch.read(axis, section, slices[axis]);
    }
    sketched = true;
    return sketch;
  }

  /**
   * Settles an open point if either of two finite margins is negative. No branch, which would be a
   * coin toss.
   */
  void settle(int half, int point, double insideMargin, double outsideMargin) {
    long in = Double.doubleToRawLongBits(insideMargin) >>> 63;
    long out = Double.doubleToRawLongBits(outsideMargin) >>> 63;
    inside[half] |= in << point;
    open[half] &= ~((in | out) << point);
  }

  /** Settles what the sketch's last split is sure of. */
  void takeSplit() {
    for (int half = 0; half < 2; half++) {
      inside[half] |= open[half] & sketch.under[half];
      open[half] &= sketch.unsure[half];
    }
  }
}
