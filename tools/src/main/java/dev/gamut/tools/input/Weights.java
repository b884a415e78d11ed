package dev.gamut.tools.input;

import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.math.BigDecimal;
import java.util.function.LongFunction;

/** A column of numbers as exact fixed-point integers that share one decimal scale. */
final class Weights {
  private static final int MAX_SCALE = 18;

  private final IntegerColumn values;
  private final int scale;

  private Weights(IntegerColumn values, int scale) {
    this.values = values;
    this.scale = scale;
  }

  static Weights of(NumberCells cells, LongFunction<String> place) {
    if (cells.arePlainIntegers()) {
      return new Weights(cells.storage(), 0);
    }
    int scale = chooseScale(cells, place);
    IntegerColumn values = cells.storage();
    for (long row = 0; row < cells.size(); row++) {
      try {
        values.set(row, cells.get(row).scaleByPowerOfTen(scale).longValueExact());
      } catch (ArithmeticException e) {
        throw new DataException(
            place.apply(row)
                + Messages.quote(cells.get(row).toString())
                + " does not fit a 64-bit weight"
                + scaleAdvice(scale));
      }
    }
    return new Weights(values, scale);
  }

  long get(long row) {
    return values.get(row);
  }

  int scale() {
    return scale;
  }

  /** The end of a message about overflow, which the decimal places may be to blame for. */
  static String scaleAdvice(int scale) {
    return scale == 0
        ? ""
        : " at the column's %s; round the column to fewer"
            .formatted(Messages.count(scale, "decimal place"));
  }

  /**
   * As many places as were written, so that 1.50 prints as such, unless the zeros cost too much.
   */
  private static int chooseScale(NumberCells cells, LongFunction<String> place) {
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
            "%s%s has more than the %s decimal places that a weight can have; round the column"
                .formatted(place.apply(row), Messages.quote(value.toString()), MAX_SCALE));
      }
    }
    if (written == 1 && needed == 0) {
      return 0; // 12.0 is how programs print a whole number that they held as a float.
    }
    return written <= MAX_SCALE && magnitude * Math.pow(10, written) < 0x1p62 ? written : needed;
  }
}
