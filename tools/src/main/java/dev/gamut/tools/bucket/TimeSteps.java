package dev.gamut.tools.bucket;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.IsoTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edges in time, as a zone's clocks and calendars show it. */
abstract class TimeSteps implements AxisSteps {
  private static final int NANO_DIGITS = 9;
  private static final Pattern STEP = Pattern.compile("0*([1-9]\\d{0,17})\\s*([a-z]+)");
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "ns", ChronoUnit.NANOS,
          "us", ChronoUnit.MICROS,
          "ms", ChronoUnit.MILLIS,
          "s", ChronoUnit.SECONDS,
          "m", ChronoUnit.MINUTES,
          "h", ChronoUnit.HOURS,
          "d", ChronoUnit.DAYS,
          "w", ChronoUnit.WEEKS,
          "mo", ChronoUnit.MONTHS,
          "y", ChronoUnit.YEARS);

  // Together these keep every edge inside the billion years of java.time.
  private static final int MAX_STEP_YEARS = 1_000_000;
  private static final int MAX_YEARS_FROM_EPOCH = 990_000_000;
  private static final BigDecimal FARTHEST = nanos(MAX_YEARS_FROM_EPOCH, ChronoUnit.YEARS);

  final ZoneId zone;
  private final BigDecimal width;

  TimeSteps(long count, ChronoUnit unit, ZoneId zone) {
    this.zone = zone;
    this.width = nanos(count, unit);
  }

  static TimeSteps parse(String text, ZoneId zone) {
    Matcher step = STEP.matcher(text);
    ChronoUnit unit = step.matches() ? UNITS.get(step.group(2)) : null;
    if (unit == null) {
      throw new UsageException(
          "the axis holds times, so expected a step such as 30s, 15m, 1h, 1d, 1w, 1mo or 1y, but found "
              + Messages.quote(text));
    }
    long count = Long.parseLong(step.group(1));
    if (nanos(count, unit).compareTo(nanos(MAX_STEP_YEARS, ChronoUnit.YEARS)) > 0) {
      throw new UsageException("a step is at most " + Messages.count(MAX_STEP_YEARS, "year"));
    }
    return unit.isDateBased()
        ? new CalendarSteps(count, unit, zone)
        : new ClockSteps(count, unit, zone);
  }

  /** The last edge at or before an instant. */
  abstract Instant edgeAtOrBefore(Instant time);

  /** The edge after this one. */
  abstract Instant edgeAfter(Instant edge);

  @Override
  public final BigDecimal floor(BigDecimal value) {
    if (value.abs().compareTo(FARTHEST) > 0) {
      throw new UsageException(
          "buckets end %s from 1970; bound the axis with --where"
              .formatted(Messages.count(MAX_YEARS_FROM_EPOCH, "year")));
    }
    return nanos(edgeAtOrBefore(instant(value)));
  }

  @Override
  public final BigDecimal next(BigDecimal edge) {
    return nanos(edgeAfter(instant(edge)));
  }

  @Override
  public final BigDecimal width() {
    return width;
  }

  @Override
  public final String label(BigDecimal edge) {
    return IsoTime.of(instant(edge), zone);
  }

  static Instant instant(BigDecimal epochNanos) {
    BigDecimal seconds = epochNanos.movePointLeft(NANO_DIGITS).setScale(0, RoundingMode.FLOOR);
    BigDecimal rest = epochNanos.subtract(seconds.movePointRight(NANO_DIGITS));
    return Instant.ofEpochSecond(seconds.longValue(), rest.longValue());
  }

  static BigDecimal nanos(Instant time) {
    return nanos(time.getEpochSecond(), time.getNano());
  }

  private static BigDecimal nanos(long count, ChronoUnit unit) {
    Duration one = unit.getDuration();
    return nanos(one.getSeconds(), one.getNano()).multiply(BigDecimal.valueOf(count));
  }

  private static BigDecimal nanos(long seconds, int nano) {
    return BigDecimal.valueOf(seconds).movePointRight(NANO_DIGITS).add(BigDecimal.valueOf(nano));
  }
}
