package dev.gamut.tools.bucket;

import dev.gamut.Axis;
import dev.gamut.QueryCursor;
import dev.gamut.tools.value.DoubleText;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An axis whose values are seen as exact decimals: a time as nanoseconds, and a double as it is
 * printed, so that 0.3 is not below the edge 0.3.
 */
final class DecimalAxis {
  private static final BigDecimal MIN_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal MAX_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  final int number;
  private final boolean holdsDoubles;

  /** What a stored 1 stands for. */
  private final BigDecimal tick;

  DecimalAxis(int number, Axis axis) {
    this.number = number;
    this.holdsDoubles = axis.type() == Axis.Type.DOUBLE;
    this.tick = BigDecimal.valueOf(axis.timeUnit().map(unit -> unit.toNanos(1)).orElse(1L));
  }

  BigDecimal decimal(Number stored) {
    return stored instanceof Double
        ? DoubleText.decimal(stored.doubleValue())
        : BigDecimal.valueOf(stored.longValue()).multiply(tick);
  }

  /** Keeps the values from an edge up to but not at the next. They must reach into the axis. */
  void keep(QueryCursor cursor, BigDecimal edge, BigDecimal next) {
    if (holdsDoubles) {
      cursor.atLeast(number, firstDouble(edge)).below(number, firstDouble(next));
    } else {
      long first = firstInteger(edge).max(MIN_LONG).longValueExact();
      long last = firstInteger(next).subtract(BigDecimal.ONE).min(MAX_LONG).longValueExact();
      cursor.atLeast(number, first).atMost(number, last);
    }
  }

  private BigDecimal firstInteger(BigDecimal edge) {
    return edge.divide(tick, 0, RoundingMode.CEILING);
  }

  private static double firstDouble(BigDecimal edge) {
    double nearest = edge.doubleValue();
    return Double.isFinite(nearest) && DoubleText.decimal(nearest).compareTo(edge) < 0
        ? Math.nextUp(nearest)
        : nearest;
  }
}
