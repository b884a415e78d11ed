package dev.gamut.internal.wordram;

/** Widths, masks and branch-free comparisons. */
public final class Bits {
  private Bits() {}

  /** The bits needed for an unsigned value; 0 for 0. */
  public static int width(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }

  /** The bytes needed for an unsigned value; 0 for 0. */
  public static int byteWidth(long unsigned) {
    return (width(unsigned) + 7) >>> 3;
  }

  /** The low {@code bitCount} bits, for 0 to 64. */
  public static long mask(int bitCount) {
    // A shift by 64 is a shift by 0, so that case is added as bit 6 spread over the word.
    return ((1L << bitCount) - 1) | -(bitCount >>> 6);
  }

  /** 1 if {@code a < b}, else 0: the sign of {@code a - b}, or of {@code a} where signs differ. */
  public static int less(long a, long b) {
    return (int) (((a & ~b) | ((a | ~b) & (a - b))) >>> 63);
  }

  /** 1 if the value is 0, else 0: only then are its leading zeros 32. */
  public static int isZero(int value) {
    return Integer.numberOfLeadingZeros(value) >>> 5;
  }

  /** 1 if the value is not 0, else 0. */
  public static int nonZero(int value) {
    return (value | -value) >>> 31;
  }

  /**
   * Those of {@code runEnds} whose run has a bit of the mask. Adding the mask to the bits that end
   * no run sends a carry from each of its bits up to the run's end, and no further.
   */
  public static long runsMet(long mask, long runEnds) {
    return (((mask & ~runEnds) + ~runEnds) | mask) & runEnds;
  }

  /**
   * The sum of a word's unsigned bytes: in pairs, and then by a product whose top lane has all
   * four.
   */
  public static int sumBytes(long word) {
    long pairs = (word & 0x00FF_00FF_00FF_00FFL) + ((word >>> 8) & 0x00FF_00FF_00FF_00FFL);
    return (int) ((pairs * 0x0001_0001_0001_0001L) >>> 48);
  }

  /** All the values or-ed together, which is as wide as the widest. */
  public static long union(long[] values) {
    long bits = 0;
    for (long value : values) {
      bits |= value;
    }
    return bits;
  }

  public static int ceilDiv(int dividend, int divisor) {
    return (int) ((dividend + (divisor - 1L)) / divisor);
  }
}
