package dev.gamut.tools.input;

import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.math.BigDecimal;
import java.util.function.LongFunction;

/** A column of numbers as exact fixed-point integers that share one decimal scale. */
record Weights(IntegerColumn values, int scale, LongFunction<String> place) {
  private static final int MAX_SCALE = 18;

  /** Half of what a long holds, which leaves room for the error of a sum of doubles. */
  private static final double SAFE_SUM = 0x1p62;

  static Weights of(NumberCells cells) {
    if (cells.arePlainIntegers()) {
      return new Weights(cells.storage(), 0, cells::place);
    }
    int scale = chooseScale(cells);
    IntegerColumn values = cells.storage();
    for (long row = 0; row < cells.size(); row++) {
      try {
        values.set(row, cells.get(row).scaleByPowerOfTen(scale).longValueExact());
      } catch (ArithmeticException e) {
        throw new DataException(
            cells.describe(row) + " does not fit a 64-bit weight" + scaleAdvice(scale));
      }
    }
    return new Weights(values, scale, cells::place);
  }

  /** The error for a row at which the engine refuses the sum. */
  DataException overflow(long row) {
    return new DataException(
        place.apply(row)
            + "from this row on, sums of weights could overflow 64 bits"
            + scaleAdvice(scale));
  }

  /** The end of a message about overflow, which the decimal places may be to blame for. */
  private static String scaleAdvice(int scale) {
    return scale == 0
        ? ""
        : " at the column's %s; round the column to fewer"
            .formatted(Messages.count(scale, "decimal place"));
  }

  /**
   * As many places as were written, so that 1.50 prints as such, unless the zeros cost too much.
   */
  private static int chooseScale(NumberCells cells) {
    int written = 0;
    int needed = 0;
    double magnitude = 0;
    for (long row = 0; row < cells.size(); row++) {
      BigDecimal value = cells.get(row);
      magnitude += Math.abs(value.doubleValue());
      written = Math.max(written, value.scale());
      if (value.scale() > needed) {
        needed = Math.max(needed, value.stripTrailingZeros().scale());
      }
      if (needed > MAX_SCALE) {
        throw new DataException(
            "%s has more than the %s decimal places that a weight can have; round the column"
                .formatted(cells.describe(row), MAX_SCALE));
      }
    }
    if (written == 1 && needed == 0) {
      return 0; // 12.0 is how programs print a whole number that they held as a float.
    }
    return written <= MAX_SCALE && magnitude * Math.pow(10, written) < SAFE_SUM ? written : needed;
  }
}
