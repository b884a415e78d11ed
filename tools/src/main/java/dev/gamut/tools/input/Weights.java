package dev.gamut.tools.input;

import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;

/** A column of numbers as fixed-point integers that share one decimal scale. */
record Weights(IntegerColumn values, int scale, LongFunction<String> place) {
  private static final int MAX_SCALE = 18;

  /** Half of what a long holds, which leaves room for the error of a sum of doubles. */
  private static final double SAFE_SUM = 0x1p62;

  /** Twice what the sums of both signs hold together. */
  private static final double HOPELESS_SUM = 0x1p65;

  /** Rejects the rows whose weights are too large at any scale. */
  static void rejectMisfits(NumberCells cells, BadRows badRows) {
    for (long row = 0; !cells.arePlainIntegers() && row < cells.size(); row++) {
      if (Math.abs(cells.estimate(row)) > SAFE_SUM && !fitsLong(cells.get(row))) {
        badRows.drop(cells, row, "does not fit a 64-bit weight");
      }
    }
  }

  /** Ends a column that has no misfits, and takes over its storage. */
  static Weights of(NumberCells cells, ColorColumn colors, Consumer<String> warnings) {
    if (cells.arePlainIntegers()) {
      return new Weights(cells.storage(), 0, cells::place);
    }
    int scale = chooseScale(cells, colors);
    IntegerColumn values = cells.storage();
    String firstRounded = "";
    long roundedCount = 0;
    for (long row = 0; row < cells.size(); row++) {
      BigDecimal value = cells.get(row);
      long units = units(value, scale);
      boolean rounded =
          value.scale() > scale && BigDecimal.valueOf(units, scale).compareTo(value) != 0;
      if (rounded && roundedCount++ == 0) {
        firstRounded = cells.describe(row);
      }
      values.set(row, units);
    }
    if (roundedCount > 0) {
      warnings.accept(
          "%s has more decimal places than 64-bit sums have room for; rounded %s to %s"
              .formatted(
                  firstRounded,
                  Messages.count(roundedCount, "such weight"),
                  Messages.count(scale, "place")));
    }
    return new Weights(values, scale, cells::place);
  }

  /** The error for a row at which the engine refuses the sum. */
  DataException overflow(long row) {
    return new DataException(
        place.apply(row) + "from this row on, sums of weights could overflow 64 bits");
  }

  /**
   * As many places as were written, so that 1.50 prints as such, unless the zeros cost too much.
   */
  private static int chooseScale(NumberCells cells, ColorColumn colors) {
    int written = 0;
    int needed = 0;
    double magnitude = 0;
    for (long row = 0; row < cells.size(); row++) {
      BigDecimal value = cells.get(row);
      magnitude += Math.abs(cells.estimate(row));
      written = Math.max(written, value.scale());
      if (value.scale() > needed) {
        needed = Math.max(needed, value.stripTrailingZeros().scale());
      }
    }
    if (written == 1 && needed == 0) {
      return 0; // 12.0 is how programs print a whole number that they held as a float.
    }
    if (isRoomy(magnitude, written)) {
      return written;
    }
    // The engine asks only that each color's sums fit, which may be enough to keep every digit.
    if (isRoomy(magnitude, needed)
        || (needed <= MAX_SCALE && sumsFit(cells, needed, colors.idCount(), colors::id))) {
      return needed;
    }
    int scale = Math.min(needed, MAX_SCALE);
    while (scale > 0 && !isRoomy(magnitude, scale) && !totalFits(cells, magnitude, scale)) {
      scale--;
    }
    return scale;
  }

  private static boolean isRoomy(double magnitude, int scale) {
    return scale <= MAX_SCALE && magnitude * Math.pow(10, scale) < SAFE_SUM;
  }

  /** The magnitude rules out most scales without a pass over the rows. */
  private static boolean totalFits(NumberCells cells, double magnitude, int scale) {
    return magnitude * Math.pow(10, scale) < HOPELESS_SUM && sumsFit(cells, scale, 1, row -> 0);
  }

  /** Whether in each group the positive weights have a 64-bit sum, and the negative ones too. */
  private static boolean sumsFit(
      NumberCells cells, int scale, int groupCount, LongToIntFunction groupOfRow) {
    long[] sums = new long[2 * groupCount];
    try {
      for (long row = 0; row < cells.size(); row++) {
        long units = units(cells.get(row), scale);
        int slot = 2 * groupOfRow.applyAsInt(row) + (units < 0 ? 1 : 0);
        sums[slot] = Math.addExact(sums[slot], units);
      }
      return true;
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  private static boolean fitsLong(BigDecimal value) {
    return value.setScale(0, RoundingMode.HALF_EVEN).unscaledValue().bitLength() < Long.SIZE;
  }

  private static long units(BigDecimal value, int scale) {
    return value.setScale(scale, RoundingMode.HALF_EVEN).scaleByPowerOfTen(scale).longValueExact();
  }
}
