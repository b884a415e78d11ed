package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Turns a column of numbers into an integer axis if every value allows it, else a double one. */
final class NumberAxes {
  private NumberAxes() {}

  static AxisValues of(
      AxisSpec spec, NumberCells cells, IntFunction<String> place, Consumer<String> warnings) {
    long[] values = new long[cells.size()];
    String remedy = "";
    if (spec.type() != Axis.Type.DOUBLE) {
      int row = fillWithIntegers(cells, values);
      if (row == values.length) {
        return new AxisValues(Axis.ofLong(spec.column()), values);
      }
      if (spec.type() == Axis.Type.LONG) {
        throw new DataException(place.apply(row) + quote(cells, row) + " is not a 64-bit integer");
      }
      remedy =
          ", which the column needs for %s; to round it, write %s:double in --axes"
              .formatted(quote(cells, row), spec.column());
    }
    int firstRounded = -1;
    long roundedCount = 0;
    for (int row = 0; row < values.length; row++) {
      BigDecimal value = cells.get(row);
      double nearest = value.doubleValue();
      if (Double.isInfinite(nearest)) {
        throw new DataException(
            place.apply(row) + quote(cells, row) + " is too large for a double");
      }
      if (Numbers.losesDigits(value, nearest)) {
        // An integer is likely to be a key, where a near miss is a different thing altogether.
        if (spec.type() == null && Numbers.isWhole(value)) {
          throw new DataException(
              place.apply(row) + quote(cells, row) + " would lose digits as a double" + remedy);
        }
        firstRounded = roundedCount++ == 0 ? row : firstRounded;
      }
      values[row] = Double.doubleToRawLongBits(nearest);
    }
    if (roundedCount > 0) {
      warnings.accept(
          "%s%s has more digits than a double holds; rounded %s"
              .formatted(
                  place.apply(firstRounded),
                  quote(cells, firstRounded),
                  Messages.count(roundedCount, "such value")));
    }
    return new AxisValues(Axis.ofDouble(spec.column()), values);
  }

  /** Returns the first row that is not a 64-bit integer, or the number of rows. */
  private static int fillWithIntegers(NumberCells cells, long[] values) {
    for (int row = 0; row < values.length; row++) {
      try {
        values[row] = cells.get(row).longValueExact();
      } catch (ArithmeticException notAnInteger) {
        return row;
      }
    }
    return values.length;
  }

  private static String quote(NumberCells cells, int row) {
    return Messages.quote(cells.get(row).toString());
  }
}
