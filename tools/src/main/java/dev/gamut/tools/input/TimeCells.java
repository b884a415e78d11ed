package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.TimeParser;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of times, which becomes an axis in the coarsest unit that holds them all. Until some
 * value settles day against month, both readings are kept.
 */
final class TimeCells {
  static final String EXPECTED = "a time such as 2024-01-31 or 2024-01-31T09:30:00Z";

  private static final List<TimeUnit> COARSE_UNITS =
      List.of(TimeUnit.SECONDS, TimeUnit.MILLISECONDS, TimeUnit.MICROSECONDS);

  private long[] seconds = new long[0];
  private int[] nanos = new int[0];

  /** By row, the month-first reading less the day-first one; it ends with the last doubtful row. */
  private int[] monthFirstShiftSeconds = new int[0];

  private int size;
  private @Nullable DateOrder order;
  private String evidence = "--date-format";
  private int firstDoubtfulRow = -1;
  private String firstDoubtfulText = "";

  TimeCells(@Nullable DateOrder order) {
    this.order = order;
  }

  static boolean isTime(String text) {
    return TimeParser.parse(text, DateOrder.DMY) != null
        || TimeParser.parse(text, DateOrder.MDY) != null;
  }

  /** Reads a cell. That of a skipped row is checked, but not kept. */
  void read(String text, boolean keep) {
    Moment moment = order == null ? parseUnsettled(text, keep) : TimeParser.parse(text, order);
    if (moment == null) {
      throw new BadValueException(
          isTime(text)
              ? "does not fit the order %s set by %s".formatted(order, evidence)
              : "is not " + EXPECTED);
    }
    if (keep) {
      if (size == seconds.length) {
        seconds = Arrays.copyOf(seconds, Capacity.after(size));
        nanos = Arrays.copyOf(nanos, seconds.length);
      }
      seconds[size] = moment.epochSecond();
      nanos[size++] = moment.nano();
    }
  }

  /** Ends the column, whose storage the axis takes over. */
  AxisValues toAxis(String name, IntFunction<String> place) {
    settle(place);
    TimeUnit unit =
        COARSE_UNITS.stream().filter(this::holdsAll).findFirst().orElse(TimeUnit.NANOSECONDS);
    long nanosPerTick = unit.toNanos(1);
    long ticksPerSecond = unit.convert(1, TimeUnit.SECONDS);
    for (int row = 0; row < size; row++) {
      // Before 1970, count back from the next second, or the earliest time would overflow midway.
      long borrowed = seconds[row] < 0 ? 1 : 0;
      try {
        seconds[row] =
            Math.addExact(
                Math.multiplyExact(seconds[row] + borrowed, ticksPerSecond),
                nanos[row] / nanosPerTick - borrowed * ticksPerSecond);
      } catch (ArithmeticException e) {
        throw new DataException(
            "%s'%s' is outside the years 1677 to 2262, all that a column with nanoseconds can span"
                .formatted(place.apply(row), Instant.ofEpochSecond(seconds[row], nanos[row])));
      }
    }
    return new AxisValues(Axis.ofTimestamp(name, unit), seconds);
  }

  private boolean holdsAll(TimeUnit unit) {
    long nanosPerTick = unit.toNanos(1);
    for (int row = 0; row < size; row++) {
      if (nanos[row] != 0 && nanos[row] % nanosPerTick != 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Moment parseUnsettled(String text, boolean keep) {
    Moment dayFirst = TimeParser.parse(text, DateOrder.DMY);
    if (dayFirst != null && !dayFirst.ordered()) {
      return dayFirst;
    }
    Moment monthFirst = TimeParser.parse(text, DateOrder.MDY);
    if (dayFirst != null && monthFirst != null) {
      if (keep && !dayFirst.equals(monthFirst)) {
        doubt(text, Math.toIntExact(monthFirst.epochSecond() - dayFirst.epochSecond()));
      }
    } else if (dayFirst != null || monthFirst != null) {
      order = dayFirst != null ? DateOrder.DMY : DateOrder.MDY;
      evidence = "the earlier " + Messages.quote(text);
    }
    return dayFirst != null ? dayFirst : monthFirst;
  }

  private void doubt(String text, int shiftSeconds) {
    if (firstDoubtfulRow < 0) {
      firstDoubtfulRow = size;
      firstDoubtfulText = text;
    }
    if (size >= monthFirstShiftSeconds.length) {
      monthFirstShiftSeconds = Arrays.copyOf(monthFirstShiftSeconds, Capacity.after(size));
    }
    monthFirstShiftSeconds[size] = shiftSeconds;
  }

  private void settle(IntFunction<String> place) {
    if (order == null && firstDoubtfulRow >= 0) {
      throw new DataException(
          "%s%s could be day first or month first; add --date-format dmy or --date-format mdy"
              .formatted(place.apply(firstDoubtfulRow), Messages.quote(firstDoubtfulText)));
    }
    if (order == DateOrder.MDY) {
      for (int row = 0; row < Math.min(size, monthFirstShiftSeconds.length); row++) {
        seconds[row] += monthFirstShiftSeconds[row];
      }
    }
  }
}
