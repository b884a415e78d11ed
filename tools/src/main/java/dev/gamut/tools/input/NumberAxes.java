package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.util.function.Consumer;

/** Turns a column of numbers into an integer axis if every value allows it, else a double one. */
final class NumberAxes {
  private static final double PAST_LONGS = 0x1p63;

  private NumberAxes() {}

  /** Rejects the rows whose values no axis of the chosen type can hold. */
  static void rejectMisfits(AxisChoice spec, NumberCells cells, BadRows badRows) {
    if (cells.arePlainIntegers()) {
      return;
    }
    for (long row = 0; row < cells.size(); row++) {
      if (spec.type() == Axis.Type.LONG && !isInteger(cells, row)) {
        badRows.drop(cells, row, "is not a 64-bit integer");
      } else if (Double.isInfinite(cells.estimate(row))) {
        badRows.drop(cells, row, "is too large for a double");
      }
    }
  }

  /** Ends a column that has no misfits. The axis takes over its storage. */
  static AxisValues of(AxisChoice spec, NumberCells cells, Consumer<String> warnings) {
    IntegerColumn values = cells.storage();
    String remedy = "";
    if (spec.type() != Axis.Type.DOUBLE) {
      long row = cells.arePlainIntegers() ? cells.size() : firstNonInteger(cells);
      if (row == cells.size()) {
        convertToIntegers(cells);
        return new AxisValues(Axis.ofLong(spec.name()), values, cells::place);
      }
      remedy =
          ", which the column needs for %s; to round it, write %s:double in --axes"
              .formatted(Messages.quote(cells.get(row).toString()), spec.untyped());
    }
    String firstRounded = "";
    long roundedCount = 0;
    for (long row = 0; row < cells.size(); row++) {
      if (cells.isReal(row)) {
        continue; // Its bits are in place.
      }
      BigDecimal value = cells.get(row);
      double nearest = value.doubleValue();
      if (Numbers.losesDigits(value, nearest)) {
        // An integer is likely to be a key, where a near miss is a different thing altogether.
        if (spec.type() == null && Numbers.isWhole(value)) {
          throw new DataException(cells.describe(row) + " would lose digits as a double" + remedy);
        }
        if (roundedCount++ == 0) {
          firstRounded = cells.describe(row);
        }
      }
      values.set(row, Double.doubleToRawLongBits(nearest));
    }
    if (roundedCount > 0) {
      warnings.accept(
          "%s has more digits than a double holds; rounded %s"
              .formatted(firstRounded, Messages.count(roundedCount, "such value")));
    }
    return new AxisValues(Axis.ofDouble(spec.name()), values, cells::place);
  }

  /** Returns the first row that is not a 64-bit integer, or the number of rows. */
  private static long firstNonInteger(NumberCells cells) {
    for (long row = 0; row < cells.size(); row++) {
      if (!isInteger(cells, row)) {
        return row;
      }
    }
    return cells.size();
  }

  private static boolean isInteger(NumberCells cells, long row) {
    if (cells.isReal(row)) {
      double real = cells.real(row);
      return real == Math.rint(real) && Math.abs(real) < PAST_LONGS;
    }
    try {
      long unused = cells.get(row).longValueExact();
      return true;
    } catch (ArithmeticException notAnInteger) {
      return false;
    }
  }

  private static void convertToIntegers(NumberCells cells) {
    if (!cells.arePlainIntegers()) {
      for (long row = 0; row < cells.size(); row++) {
        long value = cells.isReal(row) ? (long) cells.real(row) : cells.get(row).longValueExact();
        cells.storage().set(row, value);
      }
    }
  }
}
