package dev.gamut.spark;

import dev.gamut.Axis;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an axis's values say about its type. */
final class AxisSurvey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int UNIT_RATIO = 1000;

  private final NumericColumn column;
  private boolean allLongs = true;

  /** The coarsest unit that holds every time. */
  private long nanosPerTick = TimeUnit.SECONDS.toNanos(1);

  /** The values that a double would change, and one of them that is an integer. */
  private long roundedCount;

  private @Nullable Numeric roundedInteger;

  AxisSurvey(NumericColumn column) {
    this.column = column;
  }

  void add(Numeric value) {
    allLongs = allLongs && value.isLong();
    if (column.holdsTimes()) {
      while (!value.isMultipleOf(nanosPerTick)) {
        nanosPerTick /= UNIT_RATIO;
      }
    } else if (value.losesDigits()) {
      roundedCount++;
      roundedInteger = value.isMultipleOf(1) ? value : roundedInteger;
    }
  }

  void addAll(AxisSurvey other) {
    allLongs &= other.allLongs;
    nanosPerTick = Math.min(nanosPerTick, other.nanosPerTick);
    roundedCount += other.roundedCount;
    roundedInteger = roundedInteger == null ? other.roundedInteger : roundedInteger;
  }

  /** The narrowest type that holds the values, and those of the axis that they join, if any. */
  AxisCoding settle(@Nullable Axis prior, Consumer<String> warnings) {
    String name = column.name();
    if (column.holdsTimes()) {
      long nanos = nanosPerTick;
      if (nanos == 1 && !allLongs) {
        warnings.accept(
            "column "
                + name
                + ": a time is too far from 1970 for a column of nanoseconds, so it holds microseconds and finer digits were dropped");
        nanos = UNIT_RATIO;
      }
      if (prior != null) {
        nanos = Math.min(nanos, prior.timeUnit().orElse(TimeUnit.SECONDS).toNanos(1));
      }
      if (nanos == 1 && !allLongs) {
        throw new IllegalArgumentException(
            "column " + name + ": a time is too far from 1970 for the index's nanoseconds");
      }
      return new AxisCoding(name, false, nanos);
    }
    if (allLongs
        && column.fixed() != Axis.Type.DOUBLE
        && (prior == null || prior.type() != Axis.Type.DOUBLE)) {
      return new AxisCoding(name, false, 0);
    }
    // An integer is likely to be a key, where a near miss is a different thing altogether.
    if (roundedInteger != null && column.fixed() != Axis.Type.DOUBLE) {
      throw new IllegalArgumentException(
          "column %1$s: '%2$s' would lose digits as a double, which the axis needs; to round it, write %1$s:double in 'axes'"
              .formatted(name, roundedInteger.decimal()));
    }
    if (roundedCount > 0) {
      warnings.accept(
          "column %s: rounded %s with more digits than a double holds"
              .formatted(name, RowSurvey.count(roundedCount, "value")));
    }
    return new AxisCoding(name, true, 0);
  }
}
