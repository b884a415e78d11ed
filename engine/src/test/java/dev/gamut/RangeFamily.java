package dev.gamut;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Ranges that grow about a centre, each kind with points of which pruning removes none. A range
 * holds the points whose {@link #distance} from its centre is at most its reach.
 */
enum RangeFamily {
  /** Points on the line x + y = 0. */
  QUADRANT(2),
  /** Points on the plane x + y + z = 0. */
  ORTHANT(3),
  /** Points in a square. */
  CIRCLE(2),
  /** Points on the unit sphere. */
  HALFSPACE(3),
  /** Places all over the globe, and radii in metres. */
  GLOBE(2);

  private static final double GLOBE_METRES = 6_371_008.8;

  private final int axisCount;

  RangeFamily(int axisCount) {
    this.axisCount = axisCount;
  }

  IndexBuilder emptyBuilder() {
    IndexBuilder builder =
        ColorIndex.builder(
            IntStream.range(0, axisCount)
                .mapToObj(axis -> Axis.ofDouble("a" + axis))
                .toArray(Axis[]::new));
    return this == GLOBE ? builder.geo() : builder;
  }

  /** A point or a centre. On the globe it is a unit vector, which makes distances cheap. */
  double[] place(SplittableRandom random) {
    double u = random.nextDouble(-1, 1);
    double v = random.nextDouble(-1, 1);
    return switch (this) {
      case QUADRANT -> new double[] {u, -u};
      case ORTHANT -> new double[] {u, v, -u - v};
      case CIRCLE -> new double[] {u, v};
      case HALFSPACE, GLOBE -> {
        double ring = Math.sqrt(1 - u * u);
        yield new double[] {
          ring * StrictMath.cos(Math.PI * v), ring * StrictMath.sin(Math.PI * v), u
        };
      }
    };
  }

  /** What the index holds for a place. */
  double[] coordinates(double[] place) {
    return this == GLOBE
        ? new double[] {
          Math.toDegrees(StrictMath.asin(place[2])),
          Math.toDegrees(StrictMath.atan2(place[1], place[0]))
        }
        : place;
  }

  double distance(double[] centre, double[] place) {
    double greatest = Double.NEGATIVE_INFINITY;
    double squares = 0;
    for (int axis = 0; axis < centre.length; axis++) {
      double offset = place[axis] - centre[axis];
      greatest = Math.max(greatest, offset);
      squares += offset * offset;
    }
    return this == QUADRANT || this == ORTHANT ? greatest : Math.sqrt(squares);
  }

  QueryCursor select(QueryCursor cursor, double[] centre, double reach) {
    double[] at = coordinates(centre);
    return switch (this) {
      case QUADRANT -> cursor.atMost(0, at[0] + reach).atMost(1, at[1] + reach);
      case ORTHANT ->
          cursor.atMost(0, at[0] + reach).atMost(1, at[1] + reach).atMost(2, at[2] + reach);
      case CIRCLE -> cursor.circle(at[0], at[1], reach);
      // On the sphere the reach is a chord.
      case HALFSPACE -> cursor.halfspace(-at[0], -at[1], -at[2], reach * reach / 2 - 1);
      case GLOBE -> cursor.near(at[0], at[1], 2 * GLOBE_METRES * StrictMath.asin(reach / 2));
    };
  }
}
