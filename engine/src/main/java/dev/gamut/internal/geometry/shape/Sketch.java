package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;

/**
 * A leaf's points to 16 bits an axis. They come ready from the file, or from the leaf's bit slices.
 * Not thread-safe.
 */
public final class Sketch {
  static final int POINTS = 2 * BitSlices.BLOCK;

  /** A stored sketch, which is of the first two axes. */
  public static final int BYTES = POINTS * Integer.BYTES;

  static final int BITS = 16;
  static final int LARGEST = (1 << BITS) - 1;

  final Extent box;

  /** Each point's steps on the first axis, with those on the second above them. */
  final int[] plane = new int[POINTS];

  final int[] depth = new int[POINTS];

  // A coordinate is the box's low end plus some steps, give or take the error.
  final double[] step = new double[Shape.MAX_AXES];
  final double[] error = new double[Shape.MAX_AXES];

  private final long[] rows = new long[BITS];

  Sketch(Extent box) {
    this.box = box;
  }

  /** Stores one coordinate of a point of the leaf that has this box. */
  public static void write(
      SectionBuffer out, int byteOffset, Extent box, int axis, int point, long key) {
    double value = Keys.toDouble(key, box.holdsDoubles[axis]);
    int steps = Math.min(LARGEST, (int) ((value - box.low[axis]) / evenStep(box, axis)));
    out.putUnsigned(byteOffset + point * Integer.BYTES + axis * Short.BYTES, steps, Short.BYTES);
  }

  private static double evenStep(Extent box, int axis) {
    return (box.high[axis] - box.low[axis]) * (1.0 / LARGEST);
  }

  /** What rounding adds to the error, and underflow in a step. */
  private double slack(int axis) {
    return box.magnitude(axis) * 0x1p-49 + Double.MIN_VALUE * (1 << BITS);
  }

  /** Reads the first two axes as {@link #write} left them. */
  void readStored(Section section, int byteOffset) {
    section.getInts(byteOffset, plane);
    for (int axis = 0; axis < 2; axis++) {
      step[axis] = evenStep(box, axis);
      error[axis] = step[axis] + slack(axis);
    }
  }

  /**
   * Reads one axis from its two blocks of slices, after the axes before it. It spoils the depth.
   */
  void readSlices(int axis, Section section, int byteOffset) {
    int bitWidth = box.bitWidth(axis);
    int[] target = axis == 0 ? plane : depth;
    for (int half = 0; half < 2; half++) {
      BitSlices.readTop(section, byteOffset + half * bitWidth * Long.BYTES, bitWidth, rows);
      for (int i = 0; i < BITS; i++) {
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
          target[half * BitSlices.BLOCK + shift + i] = (int) (rows[i] >>> shift) & LARGEST;
        }
      }
    }
    if (box.holdsDoubles[axis] && (box.min[axis] ^ box.max[axis]) >>> 52 != 0) {
      error[axis] = straighten(axis, bitWidth, target) + step[axis] + slack(axis);
    } else {
      double keyStep = box.holdsDoubles[axis] ? Math.ulp(box.low[axis]) : 1;
      step[axis] =
          bitWidth == 0 ? 0 : keyStep * Double.longBitsToDouble((1023L + bitWidth - BITS) << 52);
      error[axis] = step[axis] + slack(axis);
    }
    if (axis == 1) {
      for (int i = 0; i < POINTS; i++) {
        plane[i] |= depth[i] << BITS;
      }
    }
  }

  /**
   * The keys of doubles are evenly spaced only between two powers of 2. This respaces them, and
   * returns the error that they had, which is greatest at one end.
   */
  private double straighten(int axis, int bitWidth, int[] target) {
    long min = box.min[axis];
    long max = box.max[axis];
    double low = box.low[axis];
    step[axis] = evenStep(box, axis);
    double stepsPerUnit = 1 / step[axis];
    for (int i = 0; i < POINTS; i++) {
      double value = Keys.toDouble(min + ((long) target[i] << -BITS >>> -bitWidth), true);
      target[i] = (int) ((value - low) * stepsPerUnit) & LARGEST;
    }
    long lost = Bits.mask(Math.max(0, bitWidth - BITS));
    double widest =
        Math.max(
            Keys.toDouble(min + lost, true) - low,
            box.high[axis] - Keys.toDouble(max - lost, true));
    return stepsPerUnit < Double.MAX_VALUE ? widest + step[axis] : Double.POSITIVE_INFINITY;
  }

  /** A coordinate on one of the first two axes. */
  double value(int axis, int half, int point) {
    return box.low[axis]
        + ((plane[half * BitSlices.BLOCK + point] >>> (BITS * axis)) & LARGEST) * step[axis];
  }

  /** The same, but not rounded out of the box, and a number even if the error is infinite. */
  double valueInBox(int axis, int half, int point) {
    double value = value(axis, half, point);
    return value < box.high[axis] ? value : box.high[axis];
  }
}
