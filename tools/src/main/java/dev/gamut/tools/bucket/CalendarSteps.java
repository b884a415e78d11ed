package dev.gamut.tools.bucket;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** Days, weeks, months or years, each from the first instant of its first day. */
final class CalendarSteps extends TimeSteps {
  private static final LocalDate MONDAY_OF_THE_EPOCH = LocalDate.of(1969, 12, 29);

  /** Counting from here makes 3mo the quarters and 100y the centuries. */
  private static final LocalDate YEAR_ZERO = LocalDate.of(0, 1, 1);

  private final long count;
  private final ChronoUnit unit;
  private final LocalDate origin;

  CalendarSteps(long count, ChronoUnit unit, ZoneId zone) {
    super(count, unit, zone);
    this.count = count;
    this.unit = unit;
    this.origin =
        switch (unit) {
          case DAYS -> LocalDate.EPOCH;
          case WEEKS -> MONDAY_OF_THE_EPOCH;
          default -> YEAR_ZERO;
        };
  }

  @Override
  Instant edgeAtOrBefore(Instant time) {
    Instant edge = start(firstDay(time));
    // Clocks that go back over midnight show the old date in the new day.
    Instant next = edgeAfter(edge);
    return next.isAfter(time) ? edge : next;
  }

  @Override
  Instant edgeAfter(Instant edge) {
    return start(firstDay(edge).plus(count, unit));
  }

  private LocalDate firstDay(Instant time) {
    LocalDate day = LocalDate.ofInstant(time, zone);
    LocalDate first = origin.plus(Math.floorDiv(unit.between(origin, day), count) * count, unit);
    // Before the origin, between() rounds up.
    return first.isAfter(day) ? first.minus(count, unit) : first;
  }

  private Instant start(LocalDate day) {
    return day.atStartOfDay(zone).toInstant();
  }
}
