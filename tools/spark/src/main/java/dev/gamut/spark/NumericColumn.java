package dev.gamut.spark;

import dev.gamut.Axis;
import java.io.Serializable;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Reads an axis or the weight. Times come as nanoseconds since 1970.
 *
 * @param fixed the type that the options ask for, if any
 * @param epochNanos the nanoseconds in one unit, if the column's numbers are times; otherwise 0
 */
record NumericColumn(
    String name,
    DataType type,
    SqlKind kind,
    Axis.@Nullable Type fixed,
    long epochNanos,
    MissingMarks missing)
    implements Serializable {
  /** The years 0000 to 9999. A number beyond them is rather in a finer unit. */
  private static final double FIRST_NANO = -62_167_219_200e9;

  private static final double END_NANO = 253_402_300_800e9;

  static NumericColumn ofAxis(
      String name,
      DataType type,
      Axis.@Nullable Type fixed,
      long epochNanos,
      MissingMarks missing) {
    SqlKind kind = SqlKind.of(type);
    if (!kind.isNumber() && !kind.isTime()) {
      throw unusable(name, type, "an axis takes numbers, dates or timestamps; cast it");
    }
    if (kind.isTime() && fixed != null && fixed != Axis.Type.TIMESTAMP) {
      throw unusable(name, type, "its axis is to hold numbers");
    }
    boolean counted = kind.isNumber() && fixed == Axis.Type.TIMESTAMP;
    if (counted && epochNanos == 0) {
      throw unusable(name, type, "its axis is to hold times; give their unit in 'time-format'");
    }
    return new NumericColumn(name, type, kind, fixed, counted ? epochNanos : 0, missing);
  }

  static NumericColumn ofWeight(String name, DataType type, MissingMarks missing) {
    if (!SqlKind.of(type).isNumber()) {
      throw unusable(name, type, "a weight takes numbers; cast it");
    }
    return new NumericColumn(name, type, SqlKind.of(type), null, 0, missing);
  }

  private static IllegalArgumentException unusable(String name, DataType type, String reason) {
    return new IllegalArgumentException(
        "column '%s' is of type %s, but %s".formatted(name, type.simpleString(), reason));
  }

  boolean holdsTimes() {
    return kind.isTime() || epochNanos != 0;
  }

  /** Null for a missing value. */
  @Nullable Numeric read(InternalRow row, int at) {
    if (row.isNullAt(at)) {
      return null;
    }
    Numeric value = kind.number(row, at, type);
    if (missing.has(value, kind.isTime())) {
      return null;
    }
    if (value instanceof Numeric.Real real && Double.isInfinite(real.value())) {
      throw new BadCellException(name, real.value(), "is not a finite number");
    }
    if (epochNanos == 0) {
      return value;
    }
    Numeric nanos = value.times(epochNanos);
    if (nanos.nearest() < FIRST_NANO || nanos.nearest() >= END_NANO || !nanos.isMultipleOf(1)) {
      throw bad(value, "does not fit the option 'time-format'");
    }
    return nanos;
  }

  BadCellException bad(Numeric value, String complaint) {
    return new BadCellException(name, value.decimal(), complaint);
  }
}
