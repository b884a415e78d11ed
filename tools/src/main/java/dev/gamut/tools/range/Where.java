package dev.gamut.tools.range;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.List;

/** Reads {@code AXIS=LO..HI} or {@code AXIS=V} into the stored values that it takes in. */
final class Where {
  private Where() {}

  /** Parses one {@code --where} value, or throws a {@link UsageException}. */
  static Condition parse(String text, ColorIndex index, ZoneId zone) {
    List<Axis> axes = index.axes();
    int equals = text.lastIndexOf('=');
    String interval = TypedText.trim(text.substring(equals + 1));
    int dots = interval.indexOf("..");
    if (equals < 0 || interval.isEmpty() || dots != interval.lastIndexOf("..")) {
      throw new UsageException("expected AXIS=LO..HI, AXIS=LO.., AXIS=..HI or AXIS=V");
    }
    int axisNumber = AxisNames.find(text.substring(0, equals), axes);
    Axis axis = axes.get(axisNumber);
    Bound lo = bound(dots < 0 ? interval : interval.substring(0, dots), axis, zone, false);
    Bound hi = bound(dots < 0 ? interval : interval.substring(dots + 2), axis, zone, true);
    int order = lo.value().compareTo(hi.value());
    if (index.isGeo() && axisNumber == LongitudeSpan.AXIS) {
      if (LongitudeSpan.wraps(lo.value(), hi.value())) {
        return LongitudeSpan.of(axis, lo.value(), hi.value());
      }
      if (order > 0) {
        throw new UsageException(
            "to cross the date line, both ends must lie from -%1$s to %1$s"
                .formatted(LongitudeSpan.MAX_DEGREES));
      }
    }
    if (order > 0 || (order == 0 && hi.strict())) {
      throw new UsageException("the lower bound is above the upper bound");
    }
    long step = axis.timeUnit().map(unit -> unit.toNanos(1)).orElse(1L);
    return axis.type() == Axis.Type.DOUBLE
        ? onDoubles(axisNumber, lo, hi)
        : onIntegers(axisNumber, BigDecimal.valueOf(step), lo, hi);
  }

  private static Bound bound(String end, Axis axis, ZoneId zone, boolean upper) {
    String text = TypedText.trim(end);
    try {
      return Bound.parse(text, axis, zone, upper);
    } catch (BadValueException e) {
      throw new UsageException(e.about(text));
    }
  }

  /** {@code step} is what a stored 1 stands for in the bounds' terms. */
  private static Condition onIntegers(int axis, BigDecimal step, Bound lo, Bound hi) {
    // A strict bound is a midnight, which is a whole number of nanoseconds.
    BigDecimal end = hi.strict() ? hi.value().subtract(BigDecimal.ONE) : hi.value();
    BigDecimal least = Bound.MIN_LONG.multiply(step);
    BigDecimal greatest = Bound.MAX_LONG.multiply(step);
    if (lo.value().compareTo(greatest) > 0 || end.compareTo(least) < 0) {
      return nothing(axis);
    }
    long from = lo.value().max(least).divide(step, 0, RoundingMode.CEILING).longValue();
    long to = end.min(greatest).divide(step, 0, RoundingMode.FLOOR).longValue();
    AxisSpan span =
        new AxisSpan(
            lo.value().compareTo(least) < 0 ? null : from, end.compareTo(greatest) > 0 ? null : to);
    return new AxisBounds(
        axis, List.of(span), cursor -> cursor.atLeast(axis, from).atMost(axis, to));
  }

  private static Condition onDoubles(int axis, Bound lo, Bound hi) {
    double from = toDouble(lo.value(), false);
    double to = toDouble(hi.value(), true);
    if (from == Double.POSITIVE_INFINITY || to == Double.NEGATIVE_INFINITY) {
      return nothing(axis);
    }
    AxisSpan span =
        new AxisSpan(Double.isInfinite(from) ? null : from, Double.isInfinite(to) ? null : to);
    return new AxisBounds(
        axis, List.of(span), cursor -> cursor.atLeast(axis, from).atMost(axis, to));
  }

  /**
   * A bound rounds as a cell does, so that 0.1 finds 0.1. An integer too fine for a double, which
   * as a cell would be refused, moves inward instead, and so compares exactly.
   */
  private static double toDouble(BigDecimal value, boolean upper) {
    double nearest = value.doubleValue();
    if (Double.isInfinite(nearest)
        || !Numbers.isWhole(value)
        || !Numbers.losesDigits(value, nearest)) {
      return nearest;
    }
    boolean roundedUp = new BigDecimal(nearest).compareTo(value) > 0;
    if (upper) {
      return roundedUp ? Math.nextDown(nearest) : nearest;
    }
    return roundedUp ? nearest : Math.nextUp(nearest);
  }

  static Condition nothing(int axis) {
    return new AxisBounds(axis, List.of(), cursor -> cursor.atLeast(axis, 1L).atMost(axis, 0L));
  }
}
