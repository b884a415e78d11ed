package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.Rounding;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sorts all the points of a {@link Sketch} at once. Not thread-safe.
 *
 * <p>Each sorting is one loop of plain arithmetic on ints, which the JIT turns into vector
 * instructions. A branch, a long or a few more terms would stop it from doing so.
 */
final class Sieve {
  private static final int POINTS = Sketch.POINTS;
  private static final int BITS = Sketch.BITS;
  private static final int LARGEST = Sketch.LARGEST;

  /** Whole coefficients add up to this, so that a sum less a limit fits an int. */
  private static final double SCALE = 16_000;

  private static final int LARGEST_SUM = (int) ((SCALE + 4) * LARGEST);

  /** The most that a curve's five roundings move a sum by. */
  private static final double CURVE_ROUNDOFF = 2.5 * LARGEST + 4;

  /** A point's bit among its group of 16, in the low half of a word and in the high half. */
  private static final int[] LOW_BITS =
      IntStream.range(0, POINTS).map(i -> 1 << (i % BITS)).toArray();

  private static final int[] HIGH_BITS = Arrays.stream(LOW_BITS).map(bit -> bit << BITS).toArray();

  /** For each half, the points surely under the first limit, and those sure of neither limit. */
  final long[] under = new long[2];

  final long[] unsure = new long[2];

  private final Sketch sketch;
  private final Extent box;
  private final int[] marks = new int[POINTS];

  /**
   * For each point, in the sign bits: whether its crossings are odd, and whether it is near a line.
   */
  private final int[] odd = new int[POINTS];

  private final int[] doubts = new int[POINTS];

  // The flat split that was last aimed.
  private int wholeX;
  private int wholeY;
  private int wholeZ;
  private int firstLimit;
  private int secondLimit;

  Sieve(Sketch sketch) {
    this.sketch = sketch;
    this.box = sketch.box;
  }

  /** Compares {@code a·x + b·y + c·z} with two limits, measuring from the middle of the box. */
  void splitFlat(double a, double b, double c, double underLimit, double overLimit) {
    if (!aim(a, b, c, underLimit, overLimit)) {
      giveUp();
      return;
    }
    markFlat(wholeX, wholeY, wholeZ, firstLimit, secondLimit);
    gatherMarks();
  }

  /** Makes a flat split's numbers whole. False if they overflow. */
  private boolean aim(double a, double b, double c, double underLimit, double overLimit) {
    double atLow = a * (box.low[0] - box.middle(0)) + b * (box.low[1] - box.middle(1));
    double slack = Math.abs(a) * sketch.error[0] + Math.abs(b) * sketch.error[1];
    double x = a * sketch.step[0];
    double y = b * sketch.step[1];
    double z = 0;
    if (c != 0) {
      atLow += c * (box.low[2] - box.middle(2));
      slack += Math.abs(c) * sketch.error[2];
      z = c * sketch.step[2];
    }
    double total = Math.abs(x) + Math.abs(y) + Math.abs(z);
    double scale = SCALE / total;
    slack += Rounding.of(Math.abs(underLimit) + Math.abs(overLimit));
    double moved = (roundoff(x * scale) + roundoff(y * scale) + roundoff(z * scale)) * LARGEST + 2;
    wholeX = whole(x * scale);
    wholeY = whole(y * scale);
    wholeZ = whole(z * scale);
    firstLimit = limit((underLimit - atLow - slack) * scale - moved);
    secondLimit = limit((overLimit - atLow + slack) * scale + moved);
    return Double.isFinite(scale + slack + total * LARGEST);
  }

  private void markFlat(int x, int y, int z, int first, int second) {
    int[] plane = sketch.plane;
    int[] depth = sketch.depth;
    for (int i = 0; i < POINTS; i++) {
      marks[i] =
          mark(i, x * (plane[i] & LARGEST) + y * (plane[i] >>> BITS) + z * depth[i], first, second);
    }
  }

  /**
   * The same for {@code a·x + b·y + aa·x² + ab·x·y + bb·y²}, but the limits must already allow for
   * the sketch's error.
   */
  void splitCurved(
      double a, double b, double aa, double ab, double bb, double underLimit, double overLimit) {
    double lowX = box.low[0] - box.middle(0);
    double lowY = box.low[1] - box.middle(1);
    double atLow = lowX * (a + aa * lowX + ab * lowY) + lowY * (b + bb * lowY);
    double magnitude =
        -lowX * (Math.abs(a) - Math.abs(aa) * lowX - Math.abs(ab) * lowY)
            - lowY * (Math.abs(b) - Math.abs(bb) * lowY);
    double slack = Rounding.of(8 * magnitude + Math.abs(underLimit) + Math.abs(overLimit));
    // From the low corner and by steps. A square's coefficient is for the product's high half.
    double stepX = sketch.step[0];
    double stepY = sketch.step[1];
    double x = (a + 2 * aa * lowX + ab * lowY) * stepX;
    double y = (b + 2 * bb * lowY + ab * lowX) * stepY;
    double xx = aa * stepX * (stepX * (1 << BITS));
    double xy = ab * stepX * (stepY * (1 << BITS));
    double yy = bb * stepY * (stepY * (1 << BITS));
    double total = Math.abs(x) + Math.abs(y) + Math.abs(xx) + Math.abs(xy) + Math.abs(yy);
    double scale = SCALE / total;
    if (!Double.isFinite(scale + slack + total * LARGEST)) {
      giveUp();
      return;
    }
    markCurved(
        whole((x * scale + 0.5) * (1 << BITS)),
        whole((y * scale + 0.5) * (1 << BITS)),
        whole(xx * scale),
        whole(xy * scale),
        whole(yy * scale),
        limit((underLimit - atLow - slack) * scale - CURVE_ROUNDOFF),
        limit((overLimit - atLow + slack) * scale + CURVE_ROUNDOFF));
    gatherMarks();
  }

  private void markCurved(int x, int y, int xx, int xy, int yy, int first, int second) {
    int[] plane = sketch.plane;
    for (int i = 0; i < POINTS; i++) {
      int u = plane[i] & LARGEST;
      int v = plane[i] >>> BITS;
      marks[i] =
          mark(i, u * ((x + xx * u + xy * v) >> BITS) + v * ((y + yy * v) >> BITS), first, second);
    }
  }

  void beginCrossings() {
    Arrays.fill(odd, 0);
    Arrays.fill(doubts, 0);
  }

  /**
   * Counts a crossing for each point that is higher on an axis than {@code from} but not than
   * {@code to}, and under a flat split. Those higher than a <i>loose</i> end get one as well.
   */
  void cross(
      double a,
      double b,
      double underLimit,
      double overLimit,
      int axis,
      double from,
      boolean fromIsLoose,
      double to,
      boolean toIsLoose) {
    if (!aim(a, b, 0, underLimit, overLimit)) {
      Arrays.fill(doubts, -1);
      return;
    }
    markSides(wholeX, wholeY, firstLimit, secondLimit - firstLimit);
    markCrossings(
        axis * BITS,
        stepsUpTo(axis, from),
        fromIsLoose ? -1 : 0,
        stepsUpTo(axis, to),
        toIsLoose ? -1 : 0);
  }

  private void markSides(int x, int y, int limit, int band) {
    int[] plane = sketch.plane;
    for (int i = 0; i < POINTS; i++) {
      int excess = x * (plane[i] & LARGEST) + y * (plane[i] >>> BITS) - limit;
      marks[i] = excess;
      doubts[i] |= excess ^ (excess - band);
    }
  }

  private void markCrossings(int shift, int from, int fromIsLoose, int to, int toIsLoose) {
    int[] plane = sketch.plane;
    for (int i = 0; i < POINTS; i++) {
      int height = (plane[i] >>> shift) & LARGEST;
      odd[i] ^=
          ((from - height) & (marks[i] ^ fromIsLoose)) ^ ((to - height) & (marks[i] ^ toIsLoose));
    }
  }

  /**
   * The most steps that are not higher than a value. One beyond the box must be beyond every point,
   * whatever the rounding, since an edge that lies there is not given to {@link #cross}.
   */
  private int stepsUpTo(int axis, double value) {
    if (value < box.low[axis]) {
      return -1;
    }
    return value >= box.high[axis]
        ? LARGEST
        : limit(Math.floor((value - box.low[axis]) / sketch.step[axis]));
  }

  /** Takes the points with odd crossings as {@link #under}. */
  void endCrossings() {
    for (int i = 0; i < POINTS; i++) {
      marks[i] = (((odd[i] & ~doubts[i]) >> 31) & LOW_BITS[i]) | ((doubts[i] >> 31) & HIGH_BITS[i]);
    }
    gatherMarks();
  }

  /** Leaves as {@link #unsure} the points that may be in a box on the first two axes. */
  void clip(double[] from, double[] to) {
    int left = -stepsPast(0, box.low[0] - from[0]);
    int right = stepsPast(0, to[0] - box.low[0]);
    int bottom = -stepsPast(1, box.low[1] - from[1]);
    int top = stepsPast(1, to[1] - box.low[1]);
    int[] plane = sketch.plane;
    for (int i = 0; i < POINTS; i++) {
      int u = plane[i] & LARGEST;
      int v = plane[i] >>> BITS;
      marks[i] = ~(((u - left) | (right - u) | (v - bottom) | (top - v)) >> 31) & HIGH_BITS[i];
    }
    gatherMarks();
  }

  /** A distance and the error, in steps, rounded up; a large number if that is NaN. */
  private int stepsPast(int axis, double distance) {
    double steps = (distance + sketch.error[axis]) / sketch.step[axis] + 2;
    return steps < LARGEST_SUM ? limit(steps) : LARGEST_SUM;
  }

  private static int whole(double coefficient) {
    return (int) Math.rint(coefficient);
  }

  private static double roundoff(double coefficient) {
    return Math.abs(coefficient - Math.rint(coefficient));
  }

  private static int limit(double scaled) {
    return Math.max(-LARGEST_SUM, Math.min(LARGEST_SUM, (int) scaled));
  }

  private static int mark(int point, int sum, int first, int second) {
    return (((sum - first) >> 31) & LOW_BITS[point]) | (((sum - second) >> 31) & HIGH_BITS[point]);
  }

  private void gatherMarks() {
    for (int half = 0; half < 2; half++) {
      long underFirst = 0;
      long underSecond = 0;
      for (int shift = 0; shift < Long.SIZE; shift += BITS) {
        int group = 0;
        for (int i = 0; i < BITS; i++) {
          group |= marks[half * Long.SIZE + shift + i];
        }
        underFirst |= (long) (group & LARGEST) << shift;
        underSecond |= (long) (group >>> BITS) << shift;
      }
      under[half] = underFirst;
      unsure[half] = underSecond & ~underFirst;
    }
  }

  private void giveUp() {
    Arrays.fill(under, 0);
    Arrays.fill(unsure, -1);
  }
}
