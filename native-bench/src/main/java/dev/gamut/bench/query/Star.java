package dev.gamut.bench.query;

import dev.gamut.bench.data.GeoGrid;
import java.util.SplittableRandom;

/**
 * A jagged polygon: a vertex on each of 32 evenly spaced rays, from half its scale in degrees to
 * all of it away from the centre. A ray stops at the edge of the map, so the ring stays valid
 * there.
 */
final class Star implements Figure {
  private static final int RAYS = 32;
  private static final double RAY_RADIANS = 2 * Math.PI / RAYS;

  /** A ray this long spans hundreds of grid steps, so rounding cannot make edges cross. */
  private static final double MIN_DEGREES = 1e-4;

  private final double centreLat;
  private final double centreLon;
  private final double[] lengths;

  Star(double lat, double lon, SplittableRandom random) {
    centreLat = Math.copySign(Math.min(Math.abs(lat), 90 - MIN_DEGREES), lat);
    centreLon = Math.copySign(Math.min(Math.abs(lon), 180 - MIN_DEGREES), lon);
    lengths = random.doubles(RAYS, 0.5, 1).toArray();
  }

  /** Splits the offset into parts along the two rays beside it, and adds up their scales. */
  @Override
  public double scaleToReach(double lat, double lon) {
    double north = lat - centreLat;
    double east = lon - centreLon;
    double turns = Math.atan2(north, east) / RAY_RADIANS + RAYS;
    int ray = (int) turns;
    double pastRadians = (turns - ray) * RAY_RADIANS;
    return Math.sqrt(north * north + east * east)
        * (Math.sin(RAY_RADIANS - pastRadians) / lengths[ray % RAYS]
            + Math.sin(pastRadians) / lengths[(ray + 1) % RAYS])
        / Math.sin(RAY_RADIANS);
  }

  @Override
  public double reachDegrees(double scale) {
    return scale;
  }

  @Override
  public double lonReachDegrees(double scale) {
    return scale;
  }

  @Override
  public QueryRange at(double scale) {
    int[] lats = new int[RAYS];
    int[] lons = new int[RAYS];
    for (int ray = 0; ray < RAYS; ray++) {
      double north = Math.sin(ray * RAY_RADIANS);
      double east = Math.cos(ray * RAY_RADIANS);
      double toMapEdge = Math.min(toLimit(centreLat, north, 90), toLimit(centreLon, east, 180));
      double length = Math.min(Math.max(scale, MIN_DEGREES) * lengths[ray], toMapEdge);
      lats[ray] = GeoGrid.latitudeSteps(centreLat + length * north);
      lons[ray] = GeoGrid.longitudeSteps(centreLon + length * east);
    }
    return new GeoPolygon(lats, lons);
  }

  /** How far a ray goes until a coordinate that changes at {@code rate} is at ±limit. */
  private static double toLimit(double start, double rate, double limit) {
    return (Math.copySign(limit, rate) - start) / rate;
  }
}
