package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import dev.gamut.tools.column.IntegerColumn;

/** An axis and its coordinates, one a row: integers, or the bits of doubles. */
final class AxisValues {
  private final Axis axis;
  private final IntegerColumn values;

  AxisValues(Axis axis, IntegerColumn values) {
    this.axis = axis;
    this.values = values;
  }

  Axis axis() {
    return axis;
  }

  /** The coordinate, or the double nearest to it. */
  double approximate(long row) {
    return axis.type() == Axis.Type.DOUBLE
        ? Double.longBitsToDouble(values.get(row))
        : (double) values.get(row);
  }

  void set(IndexBuilder builder, int axisNumber, long row) {
    if (axis.type() == Axis.Type.DOUBLE) {
      builder.set(axisNumber, Double.longBitsToDouble(values.get(row)));
    } else {
      builder.set(axisNumber, values.get(row));
    }
  }
}
