package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.input.cell.TimeReader;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.EpochUnit;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.PlainCells;
import dev.gamut.tools.value.TimeFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of times, which becomes an axis in the coarsest unit that holds them all. Until some
 * value settles day against month, both readings are kept.
 *
 * <p>A cell is first staged, and then kept once for each color of its row, if the row is good.
 */
final class TimeCells {
  private final LongFunction<String> place;
  private final @Nullable TimeFormat format;
  private final TimeReader reader;
  private final IntegerColumn seconds;
  private final IntegerColumn nanos;
  private final RowSet leapSeconds;

  /** By row, the month-first reading less the day-first one. */
  private final IntegerColumn monthFirstShiftSeconds;

  private final Sighting doubtful = new Sighting();
  private final Sighting periods = new Sighting();
  private final Sighting leaps = new Sighting();
  private long size;

  private long stagedSecond;
  private int stagedNano;
  private String stagedText = "";

  /** Null unless the reader was needed. */
  private @Nullable Moment stagedMoment;

  /** The cells of some kind: how many, and the first. */
  private final class Sighting {
    private long count;
    private String first = "";

    void seeStaged() {
      if (count++ == 0) {
        first = place.apply(size) + Messages.quote(stagedText);
      }
    }
  }

  TimeCells(
      @Nullable DateOrder order,
      @Nullable TimeFormat format,
      ColumnStore store,
      LongFunction<String> place) {
    this.place = place;
    this.format = format;
    reader = new TimeReader(order, format);
    seconds = store.newColumn(Long.SIZE);
    nanos = store.newColumn(Integer.SIZE);
    leapSeconds = new RowSet(store);
    monthFirstShiftSeconds = store.newColumn(Integer.SIZE);
  }

  void stage(String text) {
    long epochSecond = format == null ? PlainCells.epochSecond(text) : PlainCells.OTHER;
    if (epochSecond != PlainCells.OTHER) {
      stage(epochSecond, 0);
      return;
    }
    Moment moment = reader.read(text);
    stage(moment.epochSecond(), moment.nano());
    stagedMoment = moment;
    stagedText = text;
  }

  void stage(Instant time) {
    stage(time.getEpochSecond(), time.getNano());
  }

  void stage(long number) {
    Instant time = format instanceof EpochUnit unit ? unit.toInstant(number) : null;
    if (time == null) {
      stage(Long.toString(number));
    } else {
      stage(time);
    }
  }

  private void stage(long epochSecond, int nano) {
    stagedSecond = epochSecond;
    stagedNano = nano;
    stagedMoment = null;
  }

  /** Whether the staged cell was read by an order of day and month. */
  boolean stagedIsOrdered() {
    return stagedMoment != null && stagedMoment.ordered();
  }

  /** Learns from the staged cell, whose row has no fault. */
  void accept() {
    if (stagedMoment != null) {
      reader.accept();
    }
  }

  /** Keeps the staged cell as the next row, whose place is already known. */
  void keep() {
    seconds.set(size, stagedSecond);
    if (stagedNano != 0) {
      nanos.set(size, stagedNano);
    }
    if (stagedMoment != null) {
      noteOddities(stagedMoment);
    }
    size++;
  }

  /** Starts an empty column with numbers that turned out to be years. The staged cell stays. */
  void keepYears(NumberCells years) {
    for (; size < years.size(); size++) {
      int year = years.get(size).intValueExact();
      seconds.set(size, LocalDate.of(year, 1, 1).toEpochSecond(LocalTime.MIN, ZoneOffset.UTC));
    }
    periods.count = size;
    periods.first = size == 0 ? "" : years.describe(0);
  }

  /** Gives a row a value that asks nothing of the column's unit. */
  void blank(long row) {
    seconds.set(row, 0);
    nanos.set(row, 0);
  }

  /** Ends the column, whose storage the axis takes over. */
  AxisValues toAxis(String name, Consumer<String> warnings) {
    settleOrder();
    TimeUnit unit = TimeTicks.convert(seconds, nanos, size, place, warnings);
    long ticksPerSecond = unit.convert(1, TimeUnit.SECONDS);
    leapSeconds.forEach(row -> seconds.set(row, seconds.get(row) + ticksPerSecond - 1));
    if (periods.count > 0) {
      warnings.accept(
          "%s is a span of time; read %s as its first instant"
              .formatted(periods.first, Messages.count(periods.count, "such value")));
    }
    if (leaps.count > 0) {
      warnings.accept(
          "%s is a leap second; read %s as the last instant of the day"
              .formatted(leaps.first, Messages.count(leaps.count, "such value")));
    }
    return new AxisValues(Axis.ofTimestamp(name, unit), seconds, place);
  }

  private void noteOddities(Moment moment) {
    if (reader.monthFirstShiftSeconds() != 0) {
      doubtful.seeStaged();
      monthFirstShiftSeconds.set(size, reader.monthFirstShiftSeconds());
    }
    switch (moment.extent()) {
      case MONTH, YEAR, INTERVAL -> periods.seeStaged();
      case LEAP_SECOND -> {
        leaps.seeStaged();
        leapSeconds.add(size);
      }
      case INSTANT, DAY -> {}
    }
  }

  private void settleOrder() {
    if (doubtful.count == 0) {
      return;
    }
    if (reader.order() == null) {
      throw new DataException(
          doubtful.first
              + " could be day first or month first; add --date-format dmy or --date-format mdy");
    }
    if (reader.order() == DateOrder.MDY) {
      for (long row = 0; row < size; row++) {
        seconds.set(row, seconds.get(row) + monthFirstShiftSeconds.get(row));
      }
    }
  }
}
