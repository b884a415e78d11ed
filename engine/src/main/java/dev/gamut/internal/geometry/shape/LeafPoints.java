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

  /** A shape is first clipped to its box if that is less than this many times as wide as a leaf. */
  private static final double CLIPPED_LEAVES = 4;

  private static final double SPECK_LEAVES = 0x1p-12;

  /** The box of the leaf, or of any other node. */
  public final Extent box;

  /** A bit for each point not yet settled, and for each settled as inside. */
  final long[] open = new long[2];

  final long[] inside = new long[2];

  /** The coordinates of one half, each rounded to the nearest double. */
  final double[][] values = new double[Shape.MAX_AXES][BitSlices.BLOCK];

  private final Steps steps;
  private final Sketch sketch;
  private final Sieve sieve;
  private final Extent point;
  private final double[] clipFrom = new double[2];
  private final double[] clipTo = new double[2];
  private final long[][] offsets = new long[Shape.MAX_AXES][BitSlices.BLOCK];
  private Section section = Section.EMPTY;
  private int axisCount;
  private int slices;
  private int sketchedAxes;

  public LeafPoints(boolean[] holdsDoubles, Steps steps) {
    this.steps = steps;
    this.box = new Extent(holdsDoubles);
    this.point = new Extent(holdsDoubles);
    this.sketch = new Sketch(box);
    this.sieve = new Sieve(sketch);
  }

  /** Turns to the leaf that has the present {@link #box}, and whose slices are at an offset. */
  public void moveTo(Section leaves, int byteOffset) {
    section = leaves;
    slices = byteOffset;
    sketchedAxes = 0;
  }

  /** Takes the leaf's sketch from the file, which spares making it. */
  public void readSketch(Section sketches, int byteOffset) {
    sketch.readStored(sketches, byteOffset);
    sketchedAxes = 2;
  }

  /** Tests some of the leaf's points; see {@link #inside(int)}. */
  public void test(Shape shape, long firstHalf, long secondHalf) {
    axisCount = shape.axisCount();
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
    int words = half * box.bitWidth(axis);
    for (int before = 0; before < axis; before++) {
      words += 2 * box.bitWidth(before);
    }
    return slices + words * Long.BYTES;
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
  private long below(int axis, double value, int half) {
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

  /** Says between which values, on one of the first two axes, the shape lies. */
  void limit(int axis, double from, double to) {
    clipFrom[axis] = from;
    clipTo[axis] = to;
  }

  /**
   * Settles as outside the points beyond both axes' {@link #limit}s, where that may spare making a
   * sketch or the shape is too small for one. Returns how many stay open.
   */
  int clipBySlices() {
    for (int axis = 0; axis < 2; axis++) {
      if (sketchedAxes == 0 ? cutsMuch(axis, CLIPPED_LEAVES) : cutsMuch(axis, SPECK_LEAVES)) {
        for (int half = 0; half < 2; half++) {
          open[half] &=
              below(axis, Math.nextUp(clipTo[axis]), half) & ~below(axis, clipFrom[axis], half);
        }
      }
    }
    return openCount();
  }

  /** The same, but for a shape that is narrower than the leaf it uses a sketch that is at hand. */
  int clip() {
    if (sketchedAxes > 0 && (cutsMuch(0, 1) || cutsMuch(1, 1))) {
      sieve.clip(clipFrom, clipTo);
      takeSplit(0);
    }
    return openCount() == 0 ? 0 : clipBySlices();
  }

  private boolean cutsMuch(int axis, double leaves) {
    return clipTo[axis] - clipFrom[axis] < leaves * (box.high[axis] - box.low[axis])
        && (clipFrom[axis] > box.low[axis] || clipTo[axis] < box.high[axis]);
  }

  Sieve sieve() {
    sketch();
    return sieve;
  }

  Sketch sketch() {
    for (; sketchedAxes < axisCount; sketchedAxes++) {
      sketch.readSlices(sketchedAxes, section, block(sketchedAxes, 0));
    }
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

  /**
   * Settles what the sieve's last split is sure of. Under is inside, or over if all bits are
   * flipped.
   */
  void takeSplit(long flip) {
    for (int half = 0; half < 2; half++) {
      inside[half] |= open[half] & (sieve.under[half] ^ flip) & ~sieve.unsure[half];
      open[half] &= sieve.unsure[half];
    }
  }
}
