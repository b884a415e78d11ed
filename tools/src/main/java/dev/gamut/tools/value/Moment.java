package dev.gamut.tools.value;

/**
 * A time as it was written.
 *
 * @param epochSecond whole seconds since 1970-01-01T00:00Z
 * @param nano the fraction of that second, in nanoseconds
 * @param dateOnly whether it had no time of day
 * @param ordered whether it was read by a {@link DateOrder}, as 01/02/2024 is
 */
public record Moment(long epochSecond, int nano, boolean dateOnly, boolean ordered) {}
