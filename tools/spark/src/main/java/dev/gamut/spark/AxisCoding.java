package dev.gamut.spark;

import dev.gamut.Axis;
import dev.gamut.IndexBuilder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * An axis of a settled type, whose values travel as longs in the same order.
 *
 * @param nanosPerTick 0 unless it holds times
 */
record AxisCoding(String name, boolean holdsDoubles, long nanosPerTick) implements Serializable {
  Axis axis() {
    return Arrays.stream(TimeUnit.values())
        .filter(unit -> unit.toNanos(1) == nanosPerTick)
        .map(unit -> Axis.ofTimestamp(name, unit))
        .findAny()
        .orElse(holdsDoubles ? Axis.ofDouble(name) : Axis.ofLong(name));
  }

  long key(Numeric value) {
    if (holdsDoubles) {
      return flipNegative(Double.doubleToRawLongBits(value.nearest() + 0.0)); // No -0.0.
    }
    if (nanosPerTick != 0) {
      return value.floorDiv(nanosPerTick);
    }
    if (!value.isLong()) {
      throw new IllegalStateException(IndexJob.CHANGED_ROWS);
    }
    return value.toLong();
  }

  void set(IndexBuilder builder, int axis, long key) {
    if (holdsDoubles) {
      builder.set(axis, Double.longBitsToDouble(flipNegative(key)));
    } else {
      builder.set(axis, key);
    }
  }

  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
