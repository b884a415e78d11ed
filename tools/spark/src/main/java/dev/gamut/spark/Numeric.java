package dev.gamut.spark;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A cell's exact value, kept until the whole column has settled its type. */
sealed interface Numeric extends Serializable {
  /** A double stands for the shortest decimal that reads back as it. */
  BigDecimal decimal();

  double nearest();

  boolean isLong();

  /** Only if {@link #isLong}. */
  long toLong();

  /** Whether {@link #nearest} stands for another decimal. */
  default boolean losesDigits() {
    return new Real(nearest()).decimal().compareTo(decimal()) != 0;
  }

  default Numeric times(long factor) {
    return new Fixed(decimal().multiply(BigDecimal.valueOf(factor)));
  }

  default boolean isMultipleOf(long divisor) {
    return decimal().remainder(BigDecimal.valueOf(divisor)).signum() == 0;
  }

  default long floorDiv(long divisor) {
    return decimal().divide(BigDecimal.valueOf(divisor), 0, RoundingMode.FLOOR).longValueExact();
  }

  /** Rounded to this many places, without the point. */
  default long units(int scale) {
    return decimal()
        .setScale(scale, RoundingMode.HALF_EVEN)
        .scaleByPowerOfTen(scale)
        .longValueExact();
  }

  record Whole(long value) implements Numeric {
    @Override
    public BigDecimal decimal() {
      return BigDecimal.valueOf(value);
    }

    @Override
    public double nearest() {
      return (double) value;
    }

    @Override
    public boolean isLong() {
      return true;
    }

    @Override
    public long toLong() {
      return value;
    }

    @Override
    public boolean losesDigits() {
      return Math.abs(nearest()) >= 0x1p53 && Numeric.super.losesDigits();
    }

    @Override
    public Numeric times(long factor) {
      long product = value * factor;
      boolean fits = Math.multiplyHigh(value, factor) == product >> (Long.SIZE - 1);
      return fits ? new Whole(product) : Numeric.super.times(factor);
    }

    @Override
    public boolean isMultipleOf(long divisor) {
      return value % divisor == 0;
    }

    @Override
    public long floorDiv(long divisor) {
      return Math.floorDiv(value, divisor);
    }
  }

  record Real(double value) implements Numeric {
    /** Before Java 19, {@link Double#toString} gives more digits than it needs for some values. */
    @Override
    public BigDecimal decimal() {
      return isLong()
          ? BigDecimal.valueOf(toLong())
          : new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    }

    @Override
    public double nearest() {
      return value;
    }

    @Override
    public boolean isLong() {
      return value == Math.rint(value) && Math.abs(value) < 0x1p63;
    }

    @Override
    public long toLong() {
      return (long) value;
    }

    @Override
    public boolean losesDigits() {
      return false;
    }
  }

  record Fixed(BigDecimal decimal) implements Numeric {
    /** No two decimals of this many digits share a double. */
    private static final int SAFE_DIGITS = 15;

    @Override
    public double nearest() {
      return decimal.doubleValue();
    }

    @Override
    public boolean isLong() {
      return decimal.stripTrailingZeros().scale() <= 0
          && decimal.toBigInteger().bitLength() < Long.SIZE;
    }

    @Override
    public long toLong() {
      return decimal.longValueExact();
    }

    @Override
    public boolean losesDigits() {
      return decimal.precision() > SAFE_DIGITS && Numeric.super.losesDigits();
    }
  }
}
