package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.PlainCells;
import dev.gamut.tools.value.TimeParser;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of times, which becomes an axis in the coarsest unit that holds them all. Until some
 * value settles day against month, both readings are kept.
 */
final class TimeCells {
  static final String EXPECTED = "a time such as 2024-01-31 or 2024-01-31T09:30:00Z";

  private static final List<TimeUnit> COARSE_UNITS =
      List.of(TimeUnit.SECONDS, TimeUnit.MILLISECONDS, TimeUnit.MICROSECONDS);

  private final LongFunction<String> place;
  private final IntegerColumn seconds;
  private final IntegerColumn nanos;

  /** By row, the month-first reading less the day-first one. */
  private final IntegerColumn monthFirstShiftSeconds;

  private long size;
  private @Nullable DateOrder order;
  private String evidence = "--date-format";
  private long firstDoubtfulRow = -1;
  private String firstDoubtfulText = "";

  TimeCells(@Nullable DateOrder order, ColumnStore store, LongFunction<String> place) {
    this.place = place;
    this.order = order;
    seconds = store.newColumn(Long.SIZE);
    nanos = store.newColumn(Integer.SIZE);
    monthFirstShiftSeconds = store.newColumn(Integer.SIZE);
  }

  /** Reads a cell. That of a skipped row is checked, but not kept. */
  void read(String text, boolean keep) {
    long epochSecond = PlainCells.epochSecond(text);
    if (keep && epochSecond != PlainCells.OTHER) {
      seconds.set(size++, epochSecond);
      return;
    }
    Moment moment = order == null ? parseUnsettled(text, keep) : TimeParser.parse(text, order);
    if (moment == null) {
      throw new BadValueException(
          CellKind.of(text) == CellKind.TIME
              ? "does not fit the order %s set by %s".formatted(order, evidence)
              : "is not " + EXPECTED);
    }
    if (keep) {
      seconds.set(size, moment.epochSecond());
      nanos.set(size++, moment.nano());
    }
  }

  /** Ends the column, whose storage the axis takes over. */
  AxisValues toAxis(String name) {
    settle();
    if (nanos.isBlank()) {
      return new AxisValues(Axis.ofTimestamp(name, TimeUnit.SECONDS), seconds, place);
    }
    TimeUnit unit =
        COARSE_UNITS.stream().filter(this::holdsAll).findFirst().orElse(TimeUnit.NANOSECONDS);
    long nanosPerTick = unit.toNanos(1);
    long ticksPerSecond = unit.convert(1, TimeUnit.SECONDS);
    for (long row = 0; row < size; row++) {
      long second = seconds.get(row);
      long nano = nanos.get(row);
      // Before 1970, count back from the next second, or the earliest time would overflow midway.
      long borrowed = second < 0 ? 1 : 0;
      try {
        seconds.set(
            row,
            Math.addExact(
                Math.multiplyExact(second + borrowed, ticksPerSecond),
                nano / nanosPerTick - borrowed * ticksPerSecond));
      } catch (ArithmeticException e) {
        throw new DataException(
            "%s'%s' is outside the years 1677 to 2262, all that a column with nanoseconds can span"
                .formatted(place.apply(row), Instant.ofEpochSecond(second, nano)));
      }
    }
    return new AxisValues(Axis.ofTimestamp(name, unit), seconds, place);
  }

  private boolean holdsAll(TimeUnit unit) {
    long nanosPerTick = unit.toNanos(1);
    for (long row = 0; row < size; row++) {
      long nano = nanos.get(row);
      if (nano != 0 && nano % nanosPerTick != 0) {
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
    monthFirstShiftSeconds.set(size, shiftSeconds);
  }

  private void settle() {
    if (order == null && firstDoubtfulRow >= 0) {
      throw new DataException(
          "%s%s could be day first or month first; add --date-format dmy or --date-format mdy"
              .formatted(place.apply(firstDoubtfulRow), Messages.quote(firstDoubtfulText)));
    }
    if (order == DateOrder.MDY) {
      for (long row = 0; row < size; row++) {
        seconds.set(row, seconds.get(row) + monthFirstShiftSeconds.get(row));
      }
    }
  }
}
