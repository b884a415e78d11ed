package dev.gamut.internal.geometry.exact;

/** Bounds on what doubles lose, for filters that decide a sign only when it is sure. */
public final class Rounding {
  /** 32 roundings: more than any filter's expression has in a row, relative to its magnitude. */
  public static final double RELATIVE = 0x1p-48;

  /** More than the terms of a short sum can lose by underflow. */
  public static final double ABSOLUTE = 0x1p-1000;

  private Rounding() {}

  /** The error of a short sum of products whose absolute values add up to {@code magnitude}. */
  public static double of(double magnitude) {
    return magnitude * RELATIVE + ABSOLUTE;
  }

  /** The larger absolute value. Their bits compare sooner than {@link Math#max} does doubles. */
  public static double larger(double a, double b) {
    long first = Double.doubleToRawLongBits(a) & Long.MAX_VALUE;
    long excess = first - (Double.doubleToRawLongBits(b) & Long.MAX_VALUE);
    return Double.longBitsToDouble(first - (excess & (excess >> 63)));
  }

  /** {@code max(0, value)} for a value under half the largest double, without a branch. */
  public static double positivePart(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
