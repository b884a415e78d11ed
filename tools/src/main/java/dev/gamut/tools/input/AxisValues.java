package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.column.IntegerColumn;
import java.util.function.LongFunction;

/**
 * An axis and its coordinates.
 *
 * @param values one a row: integers, or the bits of doubles
 * @param place gives the start of a message about a row
 */
record AxisValues(Axis axis, IntegerColumn values, LongFunction<String> place) {
  /** The coordinate, or the double nearest to it. */
  double approximate(long row) {
    return axis.type() == Axis.Type.DOUBLE
        ? Double.longBitsToDouble(values.get(row))
        : (double) values.get(row);
  }

  void set(IndexBuilder builder, int axisNumber, long row) {
    if (axis.type() == Axis.Type.DOUBLE) {
      builder.set(axisNumber, approximate(row));
    } else {
      builder.set(axisNumber, values.get(row));
    }
  }
}
