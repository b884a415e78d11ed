package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The union of some members, each a shell and then its holes, with edges that are straight in
 * degrees. Equal only to itself, so that an engine finds its prepared form without hashing the
 * vertices.
 */
public final class GeoPolygon implements QueryRange {
  private final @Nullable String name;
  private final List<List<GeoRing>> written;
  private final boolean needsShortEdges;
  private final List<List<GeoRing>> members;
  private @Nullable String wkt;

  /** One ring, whose edges stay on the map. See {@link GeoRing#GeoRing}. */
  public GeoPolygon(int[] lats, int[] lons) {
    this(null, List.of(List.of(new GeoRing(lats, lons))), false);
  }

  private GeoPolygon(@Nullable String name, List<List<GeoRing>> written, boolean needsShortEdges) {
    this.name = name;
    this.written = written;
    this.needsShortEdges = needsShortEdges;
    members =
        needsShortEdges
            ? written.stream().flatMap(member -> DateLine.cut(member).stream()).toList()
            : written;
  }

  /** An outline whose edges take the short way round the globe. */
  public static GeoPolygon ofShortEdges(String name, List<List<GeoRing>> members) {
    return new GeoPolygon(name, members, members.stream().anyMatch(DateLine::isCrossedBy));
  }

  /** The members as they lie on the map: cut at the date line, and closed along a pole. */
  public List<List<GeoRing>> members() {
    return members;
  }

  /** The rings as they were given. The text is kept, so that no engine is timed on writing it. */
  public String wkt() {
    if (wkt == null) {
      String text = written.stream().map(GeoPolygon::wktOf).collect(Collectors.joining(", "));
      wkt = written.size() == 1 ? "POLYGON " + text : "MULTIPOLYGON (" + text + ")";
    }
    return wkt;
  }

  private static String wktOf(List<GeoRing> member) {
    return member.stream().map(GeoRing::toString).collect(Collectors.joining(", ", "(", ")"));
  }

  /** Whether an edge of {@link #wkt} is meant to cross the date line. */
  public boolean needsShortEdges() {
    return needsShortEdges;
  }

  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    List<GeoRing> rings = members.stream().flatMap(List::stream).toList();
    int south = rings.stream().mapToInt(GeoRing::south).min().orElse(Integer.MAX_VALUE);
    int north = rings.stream().mapToInt(GeoRing::north).max().orElse(Integer.MIN_VALUE);
    return row -> {
      int lat = coordinates[0][row];
      return south <= lat && lat <= north && contains(lat, coordinates[1][row]);
    };
  }

  private boolean contains(int lat, int lon) {
    for (List<GeoRing> member : members) {
      boolean inside = false;
      for (GeoRing ring : member) {
        GeoRing.Side side = ring.sideOf(lat, lon);
        if (side == GeoRing.Side.BORDER) {
          return true;
        }
        inside ^= side == GeoRing.Side.INSIDE;
      }
      if (inside) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return name == null ? wkt() : name;
  }
}
