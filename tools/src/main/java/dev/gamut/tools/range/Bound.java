package dev.gamut.tools.range;

import dev.gamut.Axis;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TimeParser;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One end of an interval, exactly: a number, or a time in nanoseconds since the epoch.
 *
 * @param strict whether the value itself is left out, as is the midnight that ends a day
 */
record Bound(BigDecimal value, boolean strict) {
  static final BigDecimal MIN_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  static final BigDecimal MAX_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  /** Beyond every number that can be typed, and so as good as infinite. */
  private static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(100_000);

  /** An empty text leaves that end open. The zone is for a time without an offset. */
  static Bound parse(String text, Axis axis, ZoneId zone, boolean upper) {
    if (text.isEmpty()) {
      return new Bound(upper ? INFINITY : INFINITY.negate(), false);
    }

    BigDecimal infinite = infinity(text);
    if (infinite != null) {
      return new Bound(infinite, false);
    }
    return axis.type() == Axis.Type.TIMESTAMP ? time(text, axis, zone, upper) : number(text, axis);
  }

  /** The value of a text that spells an infinity. Otherwise null. */
  static @Nullable BigDecimal infinity(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> INFINITY;
      case "-inf", "-infinity" -> INFINITY.negate();
      default -> null;
    };
  }

  private static Bound number(String text, Axis axis) {
    BigDecimal value = Numbers.parsePlain(text);
    if (value == null) {
      throw new BadValueException(
          "is not a number such as 12, -0.5 or 1e6, which axis " + axis.name() + " holds");
    }
    return new Bound(value, false);
  }

  private static Bound time(String text, Axis axis, ZoneId zone, boolean upper) {
    Moment moment = TimeParser.parse(text, DateOrder.DMY);
    if (moment == null || moment.ordered() || moment.extent() == Moment.Extent.INTERVAL) {
      throw new BadValueException(
          "is not an ISO time such as 2024-01-31 or 2024-01-31T09:30:00Z, which axis %s holds"
              .formatted(axis.name()));
    }
    LocalDateTime local = LocalDateTime.ofEpochSecond(moment.epochSecond(), 0, ZoneOffset.UTC);
    ChronoUnit period = period(moment.extent());
    if (period != null) {
      long second =
          local.toLocalDate().plus(upper ? 1 : 0, period).atStartOfDay(zone).toEpochSecond();
      return new Bound(BigDecimal.valueOf(second).movePointRight(9), upper);
    }
    long second = moment.hasOffset() ? moment.epochSecond() : local.atZone(zone).toEpochSecond();
    // A leap second is stored as the last tick of its day.
    long nano =
        moment.extent() == Moment.Extent.LEAP_SECOND
            ? TimeUnit.SECONDS.toNanos(1) - axis.timeUnit().orElseThrow().toNanos(1)
            : moment.nano();
    BigDecimal seconds = BigDecimal.valueOf(second).add(BigDecimal.valueOf(nano, 9));
    return new Bound(seconds.movePointRight(9), false);
  }

  /** What an upper bound takes in whole, or null for a point in time. */
  private static @Nullable ChronoUnit period(Moment.Extent extent) {
    return switch (extent) {
      case DAY -> ChronoUnit.DAYS;
      case MONTH -> ChronoUnit.MONTHS;
      case YEAR -> ChronoUnit.YEARS;
      case INSTANT, LEAP_SECOND, INTERVAL -> null;
    };
  }
}
