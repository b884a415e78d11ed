package dev.gamut.internal.query;

/**
 * Coordinates as keys that sort as signed longs. An integer is its own key. A double is its bits,
 * with all but the sign flipped if it is negative, and -0.0 stored as 0.0.
 */
public final class Keys {
  private Keys() {}

  public static long ofDouble(double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Compares a long with a double that is not NaN, as numbers, without rounding either. */
  public static int compare(long integer, double real) {
    if (real >= 0x1p63) {
      return -1;
    }
    if (real < -0x1p63) {
      return 1;
    }
    long whole = (long) real;
    return integer != whole
        ? Long.compare(integer, whole)
        : (int) Math.signum((double) whole - real);
  }
}
