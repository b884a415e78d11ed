package dev.gamut.internal.geometry;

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

  /** The value of a key; a long is rounded to the nearest double. */
  public static double toDouble(long key, boolean isDouble) {
    return isDouble ? Double.longBitsToDouble(key ^ ((key >> 63) >>> 1)) : (double) key;
  }

  /** What a long exceeds its nearest double by. */
  public static long roundingRest(long value) {
    double nearest = (double) value;
    return value - (nearest == 0x1p63 ? Long.MIN_VALUE : (long) nearest);
  }
}
