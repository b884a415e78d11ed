package dev.gamut.tools.range;

import dev.gamut.Axis;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Bounds on the longitude of a geo index. They are brought onto the map as decimals and only then
 * rounded, so that 359.9 finds a place that was stored as -0.1.
 */
final class LongitudeSpan {
  static final int AXIS = 1;
  static final BigDecimal MAX_DEGREES = BigDecimal.valueOf(720);

  private static final BigDecimal TURN = BigDecimal.valueOf(360);
  private static final BigDecimal DATE_LINE = BigDecimal.valueOf(180);
  private static final double EAST_END = 180;

  private LongitudeSpan() {}

  /** Whether two bounds are a span on the circle, rather than plain numbers. */
  static boolean wraps(BigDecimal west, BigDecimal east) {
    return west.abs().max(east.abs()).compareTo(MAX_DEGREES) <= 0;
  }

  static Condition of(Axis axis, BigDecimal typedWest, BigDecimal typedEast) {
    if (typedEast.subtract(typedWest).compareTo(TURN) >= 0) {
      return everything();
    }
    BigDecimal west = ontoMap(typedWest);
    BigDecimal east = ontoMap(typedEast);
    boolean onDoubles = axis.type() == Axis.Type.DOUBLE;
    double from = (onDoubles ? west : west.setScale(0, RoundingMode.CEILING)).doubleValue();
    double to = (onDoubles ? east : east.setScale(0, RoundingMode.FLOOR)).doubleValue();
    boolean crosses = west.compareTo(east) > 0;
    if (crosses && from == to) {
      // Ends that round to one double leave out nothing.
      return everything();
    }
    // A span that holds no whole degree must not turn into one that goes all the way round.
    if (!crosses && from > to) {
      return Where.nothing(AXIS);
    }
    return new AxisBounds(AXIS, spans(from, to, crosses), cursor -> cursor.between(AXIS, from, to));
  }

  private static Condition everything() {
    return new AxisBounds(AXIS, spans(-EAST_END, Math.nextDown(EAST_END), false), cursor -> {});
  }

  /**
   * The date line is stored as 180 or as -180. The spelling that the span does not run into gets a
   * span with an open end, which is empty unless the index has such a place.
   */
  private static List<AxisSpan> spans(double from, double to, boolean crosses) {
    AxisSpan westEnd = new AxisSpan(null, -EAST_END);
    AxisSpan eastEnd = new AxisSpan(EAST_END, null);
    if (crosses ? to == -EAST_END : to == EAST_END) {
      return List.of(westEnd, new AxisSpan(from, EAST_END));
    }
    if (crosses) {
      return List.of(
          new AxisSpan(-EAST_END, to), new AxisSpan(from, Math.nextDown(EAST_END)), eastEnd);
    }
    AxisSpan plain = new AxisSpan(from, to);
    return from == -EAST_END ? List.of(plain, eastEnd) : List.of(plain);
  }

  /** The same meridian, in [-180, 180). */
  private static BigDecimal ontoMap(BigDecimal longitude) {
    BigDecimal turns = longitude.add(DATE_LINE).divide(TURN, 0, RoundingMode.FLOOR);
    return longitude.subtract(turns.multiply(TURN));
  }
}
