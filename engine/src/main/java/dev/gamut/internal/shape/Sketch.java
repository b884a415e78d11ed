package dev.gamut.internal.shape;

import java.util.Arrays;

/**
 * A node of the tree in doubles: a box around it and, for a leaf, its points to within a known
 * error. It also takes a shape's verdict on those points. Not thread-safe.
 */
public final class Sketch {
  public static final int MAX_AXES = 3;
  public static final int POINTS = 2 * Long.SIZE;

  public final double[] low = new double[MAX_AXES];
  public final double[] high = new double[MAX_AXES];
  public final double[][] values = new double[MAX_AXES][POINTS];

  /** For each axis, the most that a value is off by. Values lie in the box. */
  public final double[] error = new double[MAX_AXES];

  /** A bit for each point that is surely inside. */
  public final long[] inside = new long[2];

  /** A bit for each point that needs the exact test, whatever its bit in {@link #inside}. */
  public final long[] unsure = new long[2];

  /** Scratch for a number of each point. */
  final double[] measures = new double[POINTS];

  /** The greatest absolute value on an axis. */
  double magnitude(int axis) {
    return Math.max(-low[axis], high[axis]);
  }

  /** A point is inside if its number is below the first limit and outside if above the second. */
  void split(double[] numbers, double insideBelow, double outsideAbove) {
    if (!Double.isFinite(outsideAbove - insideBelow)) {
      giveUp();
      return;
    }
    for (int half = 0; half < 2; half++) {
      long below = 0;
      long above = 0;
      // Sign bits, since a branch here would be a coin toss.
      for (int i = Long.SIZE - 1; i >= 0; i--) {
        double number = numbers[half * Long.SIZE + i];
        below = 2 * below + (Double.doubleToRawLongBits(number - insideBelow) >>> 63);
        above = 2 * above + (Double.doubleToRawLongBits(outsideAbove - number) >>> 63);
      }
      inside[half] = below;
      unsure[half] = ~(below | above);
    }
  }

  /** Leaves every point to the exact test. */
  void giveUp() {
    Arrays.fill(unsure, -1);
  }
}
