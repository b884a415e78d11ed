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
}
