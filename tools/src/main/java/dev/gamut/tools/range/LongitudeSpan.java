package dev.gamut.tools.range;

import dev.gamut.Axis;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Bounds on the longitude of a geo index. They are brought onto the map as decimals and only then
 * rounded, so that 359.9 finds a place that was stored as -0.1.
 */
final class LongitudeSpan {
  static final int AXIS = 1;
  static final BigDecimal MAX_DEGREES = BigDecimal.valueOf(720);

  private static final BigDecimal TURN = BigDecimal.valueOf(360);
  private static final BigDecimal DATE_LINE = BigDecimal.valueOf(180);

  private LongitudeSpan() {}

  /** Whether two bounds are a span on the circle, rather than plain numbers. */
  static boolean wraps(BigDecimal west, BigDecimal east) {
    return west.abs().max(east.abs()).compareTo(MAX_DEGREES) <= 0;
  }

  static Condition of(Axis axis, BigDecimal typedWest, BigDecimal typedEast) {
    if (typedEast.subtract(typedWest).compareTo(TURN) >= 0) {
      return cursor -> {};
    }
    BigDecimal west = ontoMap(typedWest);
    BigDecimal east = ontoMap(typedEast);
    boolean onDoubles = axis.type() == Axis.Type.DOUBLE;
    double from = (onDoubles ? west : west.setScale(0, RoundingMode.CEILING)).doubleValue();
    double to = (onDoubles ? east : east.setScale(0, RoundingMode.FLOOR)).doubleValue();
    boolean crosses = west.compareTo(east) > 0;
    if (crosses && from == to) {
      // Ends that round to one double leave out nothing.
      return cursor -> {};
    }
    // A span that holds no whole degree must not turn into one that goes all the way round.
    return !crosses && from > to ? Where.nothing(AXIS) : cursor -> cursor.between(AXIS, from, to);
  }

  /** The same meridian, in [-180, 180). */
  private static BigDecimal ontoMap(BigDecimal longitude) {
    BigDecimal turns = longitude.add(DATE_LINE).divide(TURN, 0, RoundingMode.FLOOR);
    return longitude.subtract(turns.multiply(TURN));
  }
}
