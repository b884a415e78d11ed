package dev.gamut.tools.input;

import dev.gamut.tools.column.IntegerColumn;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Turns a column of seconds and their fractions into counts of one unit. */
final class TimeTicks {
  private static final List<TimeUnit> COARSEST_FIRST =
      List.of(TimeUnit.SECONDS, TimeUnit.MILLISECONDS, TimeUnit.MICROSECONDS, TimeUnit.NANOSECONDS);

  private TimeTicks() {}

  /**
   * Overwrites the seconds with ticks, and returns their unit: the coarsest that loses no digit, or
   * else the finest in which 64 bits reach every time.
   */
  static TimeUnit convert(
      IntegerColumn seconds,
      IntegerColumn nanos,
      long size,
      LongFunction<String> place,
      Consumer<String> warnings) {
    if (nanos.isBlank()) {
      return TimeUnit.SECONDS;
    }
    int exact = exactUnit(nanos, size);
    int chosen = exact;
    long farRow = -1;
    for (long row = 0; row < size; row++) {
      while (!reaches(COARSEST_FIRST.get(chosen), seconds.get(row), nanos.get(row))) {
        chosen--;
        farRow = row;
      }
    }
    TimeUnit unit = COARSEST_FIRST.get(chosen);
    if (chosen < exact) {
      warnings.accept(
          "%s'%s' is too far from 1970 for a column of %s, so it holds %s and finer digits were dropped"
              .formatted(
                  place.apply(farRow),
                  Instant.ofEpochSecond(seconds.get(farRow), nanos.get(farRow)),
                  name(COARSEST_FIRST.get(exact)),
                  name(unit)));
    }
    for (long row = 0; row < size; row++) {
      seconds.set(row, ticks(unit, seconds.get(row), nanos.get(row)));
    }
    return unit;
  }

  /** The position of the coarsest unit that holds every fraction. */
  private static int exactUnit(IntegerColumn nanos, long size) {
    int position = 0;
    long nanosPerTick = TimeUnit.SECONDS.toNanos(1);
    for (long row = 0; row < size; row++) {
      while (nanos.get(row) % nanosPerTick != 0) {
        nanosPerTick = COARSEST_FIRST.get(++position).toNanos(1);
      }
    }
    return position;
  }

  private static boolean reaches(TimeUnit unit, long second, long nano) {
    try {
      long unused = ticks(unit, second, nano);
      return true;
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  private static long ticks(TimeUnit unit, long second, long nano) {
    long ticksPerSecond = unit.convert(1, TimeUnit.SECONDS);
    // Before 1970, count back from the next second, or the earliest time would overflow midway.
    long borrowed = second < 0 ? 1 : 0;
    return Math.addExact(
        Math.multiplyExact(second + borrowed, ticksPerSecond),
        unit.convert(nano, TimeUnit.NANOSECONDS) - borrowed * ticksPerSecond);
  }

  private static String name(TimeUnit unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}
