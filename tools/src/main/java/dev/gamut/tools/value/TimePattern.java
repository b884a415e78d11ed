package dev.gamut.tools.value;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Times by a java.time pattern, with names in English. Without a zone, they are in UTC. */
final class TimePattern implements TimeFormat {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2024, 11, 23, 21, 34, 56, 0, ZoneId.of("Europe/London"));

  private final String pattern;
  private final DateTimeFormatter formatter;

  TimePattern(String pattern) {
    this.pattern = pattern;
    try {
      formatter =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(pattern)
              .parseDefaulting(ChronoField.ERA, 1) // A strict yyyy needs one.
              .toFormatter(Locale.US)
              .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "is neither a pattern such as 'dd.MM.yy HH:mm' nor epoch-s, epoch-ms, epoch-us or epoch-ns",
          e);
    }
    if (!readsWhatItWrites()) {
      throw new IllegalArgumentException(
          "does not settle a time: yyyy is the year, MM the month, dd the day, HH the hour (or hh with a), and mm the minute");
    }
  }

  @Override
  public boolean hasShape(String text) {
    ParsePosition position = new ParsePosition(0);
    try {
      return formatter.parseUnresolved(text, position) != null
          && position.getIndex() == text.length();
    } catch (DateTimeException outOfRange) {
      return true;
    }
  }

  @Override
  public @Nullable Instant parse(String text) {
    try {
      TemporalAccessor fields = formatter.parse(text);
      LocalDate date = date(fields);
      LocalTime time = time(fields);
      if (date == null || time == null) {
        return null;
      }
      ZoneId offset = fields.query(TemporalQueries.offset());
      ZoneId zone = offset == null ? fields.query(TemporalQueries.zone()) : offset;
      return date.atTime(time).atZone(zone == null ? ZoneOffset.UTC : zone).toInstant();
    } catch (DateTimeException e) {
      return null;
    }
  }

  private boolean readsWhatItWrites() {
    try {
      return parse(formatter.format(SAMPLE)) != null;
    } catch (DateTimeException e) {
      return false;
    }
  }

  /** A year or a month alone is its first day. Any other part of a date is no date. */
  private static @Nullable LocalDate date(TemporalAccessor fields) {
    LocalDate date = fields.query(TemporalQueries.localDate());
    if (date != null) {
      return date;
    }
    boolean hasMonth = fields.isSupported(ChronoField.MONTH_OF_YEAR);
    if (!fields.isSupported(ChronoField.YEAR)
        || fields.isSupported(ChronoField.DAY_OF_MONTH)
        || (!hasMonth && fields.isSupported(IsoFields.QUARTER_OF_YEAR))
        || fields.isSupported(WeekFields.of(Locale.US).weekOfWeekBasedYear())) {
      return null;
    }
    return LocalDate.of(
        fields.get(ChronoField.YEAR), hasMonth ? fields.get(ChronoField.MONTH_OF_YEAR) : 1, 1);
  }

  /** Midnight if there is no part of a time, and null if there are too few. */
  private static @Nullable LocalTime time(TemporalAccessor fields) {
    LocalTime time = fields.query(TemporalQueries.localTime());
    if (time != null) {
      return time;
    }
    for (ChronoField field : ChronoField.values()) {
      if (field.isTimeBased() && fields.isSupported(field)) {
        return null;
      }
    }
    return LocalTime.MIDNIGHT;
  }

  @Override
  public String toString() {
    return pattern;
  }
}
