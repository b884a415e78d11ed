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
  void set(IndexBuilder builder, int axisNumber, long row) {
    if (axis.type() == Axis.Type.DOUBLE) {
      builder.set(axisNumber, Double.longBitsToDouble(values.get(row)));
    } else {
      builder.set(axisNumber, values.get(row));
    }
  }
}
