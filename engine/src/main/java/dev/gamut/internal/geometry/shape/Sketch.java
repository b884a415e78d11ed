package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/**
 * A leaf's points to 16 bits an axis, on which a linear function is compared with two limits for
 * two points an instruction. Not thread-safe.
 */
final class Sketch {
  private static final int BITS = 16;
  private static final int LARGEST = (1 << BITS) - 1;

  /** Word j of a half holds its points j and 32 + j, in 32-bit lanes. */
  private static final int WORDS = 32;

  private static final long LOW_SHORTS = 0x0000_FFFF_0000_FFFFL;
  private static final long BOTH_LANES = 0x1_0000_0001L;
  private static final long TOP_BITS = BOTH_LANES << 31;

  /** Whole coefficients add up to this, so that a sum less a limit fits a lane with its sign. */
  private static final double SCALE = 16_000;

  private static final double LARGEST_SUM = (SCALE + 4) * LARGEST;

  /** The last split: the points surely under the first limit, and those sure of neither limit. */
  final long[] under = new long[2];

  final long[] unsure = new long[2];

  private final Extent box;
  private final long[] rows = new long[BITS];
  private final long[][] words = new long[Shape.MAX_AXES][2 * WORDS];

  // A coordinate is the box's low end plus some steps, give or take the error.
  private final double[] step = new double[Shape.MAX_AXES];
  private final double[] error = new double[Shape.MAX_AXES];

  Sketch(Extent box) {
    this.box = box;
  }

  /** Reads one axis from its two blocks of slices. */
  void read(int axis, Section section, int byteOffset) {
    int bitWidth = box.bitWidth(axis);
    long[] target = words[axis];
    for (int half = 0; half < 2; half++) {
      BitSlices.readTop(section, byteOffset + half * bitWidth * Long.BYTES, bitWidth, rows);
      for (int i = 0; i < BITS; i++) {
        target[half * WORDS + i] = rows[i] & LOW_SHORTS;
        target[half * WORDS + BITS + i] = (rows[i] >>> BITS) & LOW_SHORTS;
      }
    }
    double slack = box.magnitude(axis) * 0x1p-50 + Double.MIN_VALUE * (1 << BITS);
    if (box.holdsDoubles[axis] && (box.min[axis] ^ box.max[axis]) >>> 52 != 0) {
      error[axis] = straighten(axis, bitWidth) + step[axis] + slack;
    } else {
      double keyStep = box.holdsDoubles[axis] ? Math.ulp(box.low[axis]) : 1;
      step[axis] =
          bitWidth == 0 ? 0 : keyStep * Double.longBitsToDouble((1023L + bitWidth - BITS) << 52);
      error[axis] = step[axis] + slack;
    }
  }

  /**
   * The keys of doubles are evenly spaced only between two powers of 2. This respaces them, and
   * returns the error that they had, which is greatest at one end.
   */
  private double straighten(int axis, int bitWidth) {
    long min = box.min[axis];
    long max = box.max[axis];
    double low = box.low[axis];
    step[axis] = (box.high[axis] - low) / LARGEST;
    double stepsPerUnit = 1 / step[axis];
    long[] target = words[axis];
    for (int i = 0; i < target.length; i++) {
      double first = Keys.toDouble(min + (target[i] << -BITS >>> -bitWidth), true);
      double second = Keys.toDouble(min + (target[i] >>> 32 << -BITS >>> -bitWidth), true);
      target[i] =
          ((int) ((first - low) * stepsPerUnit)
                  | ((long) (int) ((second - low) * stepsPerUnit) << 32))
              & LOW_SHORTS;
    }
    long lost = Bits.mask(Math.max(0, bitWidth - BITS));
    double widest =
        Math.max(
            Keys.toDouble(min + lost, true) - low,
            box.high[axis] - Keys.toDouble(max - lost, true));
    return stepsPerUnit < Double.MAX_VALUE ? widest + step[axis] : Double.POSITIVE_INFINITY;
  }

  double value(int axis, int half, int point) {
    int steps = (int) (words[axis][half * WORDS + (point & 31)] >>> (point & 32));
    return box.low[axis] + steps * step[axis];
  }

  double error(int axis) {
    return error[axis];
  }

  /** Compares {@code a·x + b·y + c·z} with two limits, measuring from the middle of the box. */
  void split(double a, double b, double c, double underLimit, double overLimit) {
    double atLow = a * (box.low[0] - box.middle(0)) + b * (box.low[1] - box.middle(1));
    double slack = Math.abs(a) * error[0] + Math.abs(b) * error[1];
    double total = Math.abs(a * step[0]) + Math.abs(b * step[1]);
    if (c != 0) {
      atLow += c * (box.low[2] - box.middle(2));
      slack += Math.abs(c) * error[2];
      total += Math.abs(c * step[2]);
    }
    double scale = SCALE / total;
    slack += Rounding.of(Math.abs(underLimit) + Math.abs(overLimit));
    if (!Double.isFinite(scale + slack + total * LARGEST)) {
      Arrays.fill(under, 0);
      Arrays.fill(unsure, -1);
      return;
    }
    // Cutting a coefficient to a whole number moves a sum by less than LARGEST.
    long first = limit((underLimit - atLow - slack) * scale - 4 * LARGEST);
    long second = limit((overLimit - atLow + slack) * scale + 4 * LARGEST);
    long x = (int) (a * step[0] * scale);
    long y = (int) (b * step[1] * scale);
    long z = c == 0 ? 0 : (int) (c * step[2] * scale);
    for (int half = 0; half < 2; half++) {
      compare(half, x, y, z, first, second);
    }
  }

  /** What to add to a sum so that its lane's top bit says whether it has reached a limit. */
  private static long limit(double scaled) {
    int whole = Math.max(-(int) LARGEST_SUM, Math.min((int) LARGEST_SUM, (int) scaled));
    return ((1L << 31) - whole) * BOTH_LANES;
  }

  // Lanes borrow from each other on the way, but each ends in range, so the borrows cancel.
  private void compare(int half, long x, long y, long z, long first, long second) {
    long[] xs = words[0];
    long[] ys = words[1];
    long[] zs = words[2];
    long pastFirst = 0;
    long pastSecond = 0;
    for (int i = half * WORDS; i < (half + 1) * WORDS; i++) {
      long sums = x * xs[i] + y * ys[i] + (z == 0 ? 0 : z * zs[i]);
      pastFirst = (pastFirst >>> 1) | ((sums + first) & TOP_BITS);
      pastSecond = (pastSecond >>> 1) | ((sums + second) & TOP_BITS);
    }
    under[half] = ~pastFirst;
    unsure[half] = pastFirst & ~pastSecond;
  }
}
