package dev.gamut.tools.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;

/** Writes times in ISO 8601, always with seconds, and with any fraction in threes of digits. */
public final class IsoTime {
  /** After these the calendar repeats. */
  private static final int YEARS_PER_CYCLE = 400;

  private static final int DAYS_PER_CYCLE = 146_097;

  private IsoTime() {}

  /** A stored value in UTC. Any count of any unit has a date, if not one that java.time holds. */
  public static String of(long ticks, TimeUnit unit) {
    long ticksPerDay = unit.convert(1, TimeUnit.DAYS);
    long epochDay = Math.floorDiv(ticks, ticksPerDay);
    LocalTime time = LocalTime.ofNanoOfDay(unit.toNanos(Math.floorMod(ticks, ticksPerDay)));
    return date(epochDay) + "T" + clock(time) + "Z";
  }

  /** What the zone's clocks read at an instant, with their offset. */
  public static String of(Instant instant, ZoneId zone) {
    OffsetDateTime local = OffsetDateTime.ofInstant(instant, zone);
    return local.toLocalDate() + "T" + clock(local.toLocalTime()) + local.getOffset();
  }

  private static String date(long epochDay) {
    if (epochDay >= LocalDate.MIN.toEpochDay() && epochDay <= LocalDate.MAX.toEpochDay()) {
      return LocalDate.ofEpochDay(epochDay).toString();
    }
    LocalDate alike = LocalDate.ofEpochDay(Math.floorMod(epochDay, DAYS_PER_CYCLE));
    long year = alike.getYear() + Math.floorDiv(epochDay, DAYS_PER_CYCLE) * YEARS_PER_CYCLE;
    return (year > 0 ? "+" : "") + year + alike.toString().substring("1970".length());
  }

  private static String clock(LocalTime time) {
    return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
  }
}
