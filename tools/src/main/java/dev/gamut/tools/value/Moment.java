package dev.gamut.tools.value;

import java.time.Instant;

/**
 * A time as it was written.
 *
 * @param epochSecond whole seconds from 1970-01-01T00:00Z to its first instant
 * @param nano the fraction of that second, in nanoseconds
 * @param ordered whether it was read by a {@link DateOrder}, as 01/02/2024 is
 * @param hasOffset whether it has a Z, UTC or an offset
 */
public record Moment(
    long epochSecond, int nano, Extent extent, boolean ordered, boolean hasOffset) {
  /** How much time the text stands for. */
  public enum Extent {
    INSTANT,
    /** 23:59:60 in UTC, which the epoch's count leaves out. Its second is that of 23:59:59. */
    LEAP_SECOND,
    DAY,
    MONTH,
    YEAR,
    /** Two times with a slash between them. */
    INTERVAL
  }

  public static Moment of(Instant instant) {
    return new Moment(instant.getEpochSecond(), instant.getNano(), Extent.INSTANT, false, true);
  }

  boolean isBefore(Moment other) {
    return epochSecond == other.epochSecond ? nano < other.nano : epochSecond < other.epochSecond;
  }
}
