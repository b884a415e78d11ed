package dev.gamut.tools.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Writes doubles so that they read back as themselves. */
public final class DoubleText {
  private static final double LEAST_PLAIN = 1e-7;
  private static final double PAST_LONGS = 0x1p63;
  private static final double PAST_15_DIGITS = 1e15;

  /** Up to these, as for money and degrees, a decimal is found without writing it. */
  private static final int USUAL_PLACES = 7;

  private DoubleText() {}

  /**
   * The fewest digits that do so, but all of a 64-bit integer's, since a column of those is read
   * back as integers.
   */
  public static String of(double value) {
    double size = Math.abs(value);
    if (size < PAST_LONGS && value == Math.rint(value)) {
      return (long) value + ".0";
    }
    // Before Java 19, Double.toString gives more digits than it needs for some values.
    String shortest = NumberOutput.toString(value, true);
    return size >= LEAST_PLAIN && size < PAST_LONGS && shortest.indexOf('E') >= 0
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }

  /** The decimal that {@link #of} writes. A greater double has a greater one. */
  public static BigDecimal decimal(double value) {
    // No two decimals of 15 digits share a double, so the first that reads back is the shortest.
    for (int scale = 1; scale <= USUAL_PLACES; scale++) {
      double power = (double) Numbers.powerOfTen(scale);
      double digits = Math.rint(value * power);
      if (Math.abs(digits) < PAST_15_DIGITS && digits / power == value) {
        return BigDecimal.valueOf((long) digits, scale);
      }
    }
    return new BigDecimal(of(value));
  }
}
