package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import java.util.function.IntPredicate;

/** Everything within a great-circle distance of a place given in degrees. */
public record Near(double lat, double lon, double metres) implements QueryRange {
  public static final double EARTH_RADIUS_METRES = 6_371_008.8;
  static final double METRES_PER_DEGREE = Math.toRadians(EARTH_RADIUS_METRES);

  /** The same centre with a longer radius, or a shorter one for negative metres. */
  public Near grownBy(double extraMetres) {
    return new Near(lat, lon, metres + extraMetres);
  }

  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    // No place is nearer than its latitude alone makes it, which spares most rows the sines.
    double reachDegrees = (metres + 1) / METRES_PER_DEGREE;
    return row -> {
      double rowLat = GeoGrid.degrees(coordinates[0][row]);
      return Math.abs(rowLat - lat) <= reachDegrees
          && metresBetween(lat, lon, rowLat, GeoGrid.degrees(coordinates[1][row])) <= metres;
    };
  }

  /** By the haversine formula, which is good to well under a micrometre away from the antipode. */
  static double metresBetween(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2)) * east * east;
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
