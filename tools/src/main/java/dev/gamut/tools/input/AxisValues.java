package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;

/** An axis and its coordinates, one a row: integers, or the bits of doubles. */
final class AxisValues {
  private final Axis axis;
  private final long[] values;

  AxisValues(Axis axis, long[] values) {
    this.axis = axis;
    this.values = values;
  }

  Axis axis() {
    return axis;
  }

  /** The coordinate, or the double nearest to it. */
  double approximate(int row) {
    return axis.type() == Axis.Type.DOUBLE
        ? Double.longBitsToDouble(values[row])
        : (double) values[row];
  }

  void set(IndexBuilder builder, int axisNumber, int row) {
    if (axis.type() == Axis.Type.DOUBLE) {
      builder.set(axisNumber, Double.longBitsToDouble(values[row]));
    } else {
      builder.set(axisNumber, values[row]);
    }
  }
}
