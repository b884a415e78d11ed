package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Enough of a geo data set, by latitude, to size a figure so that it holds a share of the points.
 */
final class GeoSample {
  /** With this many sampled points in a figure, its true share is off by about an eighth. */
  private static final int POINTS_A_FIGURE = 64;

  private final double[] lats;
  private final double[] lons;
  private final int heldPoints;

  GeoSample(Dataset data, double share) {
    int[][] coordinates = data.coordinates();
    int size = (int) Math.min(data.pointCount(), POINTS_A_FIGURE / share);
    int[] rows =
        spreadRows(data, size)
            .boxed()
            .sorted(Comparator.comparingInt(row -> coordinates[0][row]))
            .mapToInt(row -> row)
            .toArray();
    lats = Arrays.stream(rows).mapToDouble(row -> GeoGrid.degrees(coordinates[0][row])).toArray();
    lons = Arrays.stream(rows).mapToDouble(row -> GeoGrid.degrees(coordinates[1][row])).toArray();
    heldPoints = (int) Math.max(1, Math.round(share * size));
  }

  /** {@code size} rows at even distances, since real data comes sorted by place. */
  static IntStream spreadRows(Dataset data, int size) {
    return IntStream.range(0, size).map(i -> (int) ((long) i * data.pointCount() / size));
  }

  /** The figure with its border at random between the last point to hold and the next. */
  QueryRange fit(Figure figure, double centreLat, double centreLon, SplittableRandom random) {
    PriorityQueue<Double> nearest = new PriorityQueue<>(Comparator.reverseOrder());
    int found = Arrays.binarySearch(lats, centreLat);
    int north = found >= 0 ? found : -found - 1;
    int south = north - 1;
    double latReach = Double.POSITIVE_INFINITY;
    double lonReach = Double.POSITIVE_INFINITY;
    // Outward by latitude, until that alone rules out the rest.
    while (south >= 0 || north < lats.length) {
      boolean goesSouth =
          north == lats.length || (south >= 0 && centreLat - lats[south] < lats[north] - centreLat);
      int i = goesSouth ? south-- : north++;
      if (Math.abs(lats[i] - centreLat) > latReach) {
        break;
      }
      double lonApart = Math.abs(lons[i] - centreLon);
      if (lonApart > lonReach && 360 - lonApart > lonReach) {
        continue;
      }
      nearest.add(figure.scaleToReach(lats[i], lons[i]));
      if (nearest.size() > heldPoints + 1) {
        nearest.remove();
        latReach = figure.reachDegrees(nearest.element());
        lonReach = figure.lonReachDegrees(nearest.element());
      }
    }
    double outer = nearest.remove();
    double inner = nearest.isEmpty() ? 0 : nearest.element();
    return figure.at(inner + random.nextDouble() * (outer - inner));
  }
}
