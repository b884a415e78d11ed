package dev.gamut.bench.query;

import dev.gamut.bench.data.GeoGrid;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A closed ring with its vertices on the {@link GeoGrid}. Immutable. */
public final class GeoRing {
  /** Where a point lies. */
  enum Side {
    INSIDE,
    BORDER,
    OUTSIDE
  }

  private final int[] lats;
  private final int[] lons;
  private final int south;
  private final int north;
  private final int west;
  private final int east;

  /** Takes the vertices in grid steps, with the first not repeated at the end. */
  public GeoRing(int[] lats, int[] lons) {
    this.lats = closed(lats);
    this.lons = closed(lons);
    south = Arrays.stream(lats).min().orElseThrow();
    north = Arrays.stream(lats).max().orElseThrow();
    west = Arrays.stream(lons).min().orElseThrow();
    east = Arrays.stream(lons).max().orElseThrow();
  }

  private static int[] closed(int[] values) {
    int[] ring = Arrays.copyOf(values, values.length + 1);
    ring[values.length] = values[0];
    return ring;
  }

  public int edgeCount() {
    return lats.length - 1;
  }

  /** Vertex {@code edgeCount()} is the first again. */
  public int lat(int vertex) {
    return lats[vertex];
  }

  public int lon(int vertex) {
    return lons[vertex];
  }

  int south() {
    return south;
  }

  int north() {
    return north;
  }

  /** The closed ring's latitudes. */
  public double[] latDegrees() {
    return Arrays.stream(lats).mapToDouble(GeoGrid::degrees).toArray();
  }

  /** The closed ring's longitudes. */
  public double[] lonDegrees() {
    return Arrays.stream(lons).mapToDouble(GeoGrid::degrees).toArray();
  }

  /** Counts the edges that pass east of the point. Products stay within 2^62, so this is exact. */
  Side sideOf(long lat, long lon) {
    if (lon < west || lon > east || lat < south || lat > north) {
      return Side.OUTSIDE;
    }
    boolean inside = false;
    for (int i = 1; i < lats.length; i++) {
      long fromY = lats[i - 1] - lat;
      long toY = lats[i] - lat;
      long fromX = lons[i - 1] - lon;
      long toX = lons[i] - lon;
      long cross = fromX * toY - fromY * toX;
      if (cross == 0 && fromX * toX <= 0 && fromY * toY <= 0) {
        return Side.BORDER;
      }
      if ((fromY > 0) != (toY > 0) && (cross > 0) == (toY > 0)) {
        inside = !inside;
      }
    }
    return inside ? Side.INSIDE : Side.OUTSIDE;
  }

  /** As in WKT. */
  @Override
  public String toString() {
    return IntStream.range(0, lats.length)
        .mapToObj(i -> GeoGrid.degrees(lons[i]) + " " + GeoGrid.degrees(lats[i]))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
