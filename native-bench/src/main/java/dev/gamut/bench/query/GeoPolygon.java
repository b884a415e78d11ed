package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A simple polygon with its vertices on the {@link GeoGrid}, and edges that are straight in
 * degrees. Equal only to itself, so that an engine finds its prepared form without hashing the
 * vertices.
 */
public final class GeoPolygon implements QueryRange {
  private final int[] lats;
  private final int[] lons;

  /** Takes the vertices in grid steps, with the first not repeated at the end. */
  public GeoPolygon(int[] lats, int[] lons) {
    this.lats = closed(lats);
    this.lons = closed(lons);
  }

  private static int[] closed(int[] values) {
    int[] ring = Arrays.copyOf(values, values.length + 1);
    ring[values.length] = values[0];
    return ring;
  }

  /** The closed ring's latitudes. */
  public double[] latDegrees() {
    return Arrays.stream(lats).mapToDouble(GeoGrid::degrees).toArray();
  }

  /** The closed ring's longitudes. */
  public double[] lonDegrees() {
    return Arrays.stream(lons).mapToDouble(GeoGrid::degrees).toArray();
  }

  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    int south = Arrays.stream(lats).min().orElseThrow();
    int north = Arrays.stream(lats).max().orElseThrow();
    return row -> {
      int lat = coordinates[0][row];
      return south <= lat && lat <= north && contains(lat, coordinates[1][row]);
    };
  }

  /** Counts the edges that pass east of the point. Products stay below 2^61, so this is exact. */
  private boolean contains(long lat, long lon) {
    boolean inside = false;
    for (int i = 1; i < lats.length; i++) {
      long fromY = lats[i - 1] - lat;
      long toY = lats[i] - lat;
      long fromX = lons[i - 1] - lon;
      long toX = lons[i] - lon;
      long cross = fromX * toY - fromY * toX;
      if (cross == 0 && fromX * toX <= 0 && fromY * toY <= 0) {
        return true;
      }
      if ((fromY > 0) != (toY > 0) && (cross > 0) == (toY > 0)) {
        inside = !inside;
      }
    }
    return inside;
  }

  /** As WKT. */
  @Override
  public String toString() {
    return IntStream.range(0, lats.length)
        .mapToObj(i -> GeoGrid.degrees(lons[i]) + " " + GeoGrid.degrees(lats[i]))
        .collect(Collectors.joining(", ", "POLYGON ((", "))"));
  }
}
