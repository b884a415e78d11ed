package dev.gamut.internal.geometry.exact;

import java.util.Arrays;

/**
 * A register that holds sums and products of longs and doubles exactly, without allocating. Not
 * thread-safe.
 *
 * <p>The value is a sign and 32-bit limbs times a power of 2^32, with no zero limb at either end.
 * So the work goes with the spread of the magnitudes in a sum, and not with their size.
 */
public final class ExactNumber {
  /** The limbs from the least bit of any double to the greatest, and room for carries. */
  private static final int LIMBS_PER_DEGREE = 68;

  private static final long LIMB = 0xFFFF_FFFFL;

  private int[] limbs;
  private int[] spare;
  private int length;
  private int exponent;
  private int sign;

  /** A zero with room for any polynomial of this degree. */
  public ExactNumber(int degree) {
    this.limbs = new int[degree * LIMBS_PER_DEGREE];
    this.spare = new int[degree * LIMBS_PER_DEGREE];
  }

  public int signum() {
    return sign;
  }

  public ExactNumber set(long value) {
    return set(Long.signum(value), Math.abs(value), 0);
  }

  /** Takes a finite value. */
  public ExactNumber set(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int biased = (int) (bits >>> 52) & 0x7FF;
    long significand = (bits & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
    return set(bits < 0 ? -1 : 1, significand, Math.max(biased, 1) - 1075);
  }

  public ExactNumber set(ExactNumber other) {
    System.arraycopy(other.limbs, 0, spare, 0, other.length);
    return adoptSpare(other.sign, other.length, other.exponent);
  }

  private ExactNumber set(int newSign, long unsigned, int binaryExponent) {
    int shift = binaryExponent & 31;
    spare[0] = (int) (unsigned << shift);
    spare[1] = (int) (unsigned >>> (32 - shift));
    spare[2] = (int) (unsigned >>> 32 >>> (32 - shift));
    return adoptSpare(newSign, 3, binaryExponent >> 5);
  }

  public ExactNumber negate() {
    sign = -sign;
    return this;
  }

  public ExactNumber abs() {
    sign = Math.abs(sign);
    return this;
  }

  public ExactNumber add(ExactNumber other) {
    return add(other, other.sign);
  }

  public ExactNumber subtract(ExactNumber other) {
    return add(other, -other.sign);
  }

  private ExactNumber add(ExactNumber other, int otherSign) {
    if (otherSign == 0) {
      return this;
    }
    if (sign == 0) {
      set(other).sign = otherSign;
      return this;
    }
    int low = Math.min(exponent, other.exponent);
    int count = Math.max(exponent + length, other.exponent + other.length) + 1 - low;
    long carry = 0;
    for (int i = 0; i < count; i++) {
      carry += sign * limb(low + i) + otherSign * other.limb(low + i);
      spare[i] = (int) carry;
      carry >>= 32;
    }
    if (carry == 0) {
      return adoptSpare(1, count, low);
    }
    // The sum is negative, and so in two's complement.
    carry = 0;
    for (int i = 0; i < count; i++) {
      carry -= spare[i] & LIMB;
      spare[i] = (int) carry;
      carry >>= 32;
    }
    return adoptSpare(-1, count, low);
  }

  /** Becomes {@code a · b}; either may be this register. */
  public ExactNumber setProduct(ExactNumber a, ExactNumber b) {
    Arrays.fill(spare, 0, b.length, 0);
    for (int i = 0; i < a.length; i++) {
      long factor = a.limbs[i] & LIMB;
      long carry = 0;
      for (int j = 0; j < b.length; j++) {
        carry += factor * (b.limbs[j] & LIMB) + (spare[i + j] & LIMB);
        spare[i + j] = (int) carry;
        carry >>>= 32;
      }
      spare[i + b.length] = (int) carry;
    }
    return adoptSpare(a.sign * b.sign, a.length + b.length, a.exponent + b.exponent);
  }

  /** The value to within 2^-51 of it, unless that overflows or underflows. */
  public double toDouble() {
    return Math.scalb(sign * leadingLimbs(), 32 * (exponent + length));
  }

  /** The quotient to within 2^-49 of it, unless that overflows or underflows. */
  public double dividedBy(ExactNumber divisor) {
    return Math.scalb(
        sign * leadingLimbs() / (divisor.sign * divisor.leadingLimbs()),
        32 * (exponent + length - divisor.exponent - divisor.length));
  }

  /** The magnitude's first three limbs, as a fraction. */
  private double leadingLimbs() {
    int top = exponent + length;
    return (limb(top - 1) + (limb(top - 2) + limb(top - 3) * 0x1p-32) * 0x1p-32) * 0x1p-32;
  }

  private long limb(int power) {
    int index = power - exponent;
    return index >= 0 && index < length ? limbs[index] & LIMB : 0;
  }

  private ExactNumber adoptSpare(int newSign, int count, int newExponent) {
    int[] result = spare;
    int end = count;
    while (end > 0 && result[end - 1] == 0) {
      end--;
    }
    int start = 0;
    while (start < end && result[start] == 0) {
      start++;
    }
    for (int i = start; start > 0 && i < end; i++) {
      result[i - start] = result[i];
    }
    spare = limbs;
    limbs = result;
    length = end - start;
    exponent = length == 0 ? 0 : newExponent + start;
    sign = length == 0 ? 0 : newSign;
    return this;
  }
}
