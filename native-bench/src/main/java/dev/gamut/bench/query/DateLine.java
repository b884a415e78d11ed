package dev.gamut.bench.query;

import static dev.gamut.bench.data.GeoGrid.QUARTER_TURN_STEPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns rings whose edges take the short way round into rings that stay on the map. */
final class DateLine {
  private static final long HALF_TURN_STEPS = 2L * QUARTER_TURN_STEPS;
  private static final long TURN_STEPS = 2 * HALF_TURN_STEPS;

  /** In grid steps, with a longitude that may lie off the map. */
  private record Vertex(int lat, long lon) {}

  private DateLine() {}

  static boolean isCrossedBy(List<GeoRing> member) {
    return member.stream()
        .anyMatch(ring -> IntStream.range(0, ring.edgeCount()).anyMatch(i -> turns(ring, i) != 0));
  }

  /** The member's parts on either side of the date line, each a shell and then its holes. */
  static List<List<GeoRing>> cut(List<GeoRing> member) {
    if (!isCrossedBy(member)) {
      return List.of(member);
    }
    List<GeoRing> holes = member.stream().skip(1).flatMap(hole -> pieces(hole).stream()).toList();
    List<List<GeoRing>> parts = new ArrayList<>();
    for (GeoRing shell : pieces(member.get(0))) {
      List<GeoRing> part = new ArrayList<>(List.of(shell));
      holes.stream().filter(hole -> encloses(shell, hole)).forEach(part::add);
      parts.add(part);
    }
    return parts;
  }

  private static boolean encloses(GeoRing shell, GeoRing hole) {
    return IntStream.range(0, hole.edgeCount())
        .anyMatch(i -> shell.sideOf(hole.lat(i), hole.lon(i)) == GeoRing.Side.INSIDE);
  }

  /** 1 for an edge that crosses the date line eastward, -1 for westward, and otherwise 0. */
  private static int turns(GeoRing ring, int edge) {
    long eastward = (long) ring.lon(edge + 1) - ring.lon(edge);
    return Math.abs(eastward) > HALF_TURN_STEPS ? -Long.signum(eastward) : 0;
  }

  private static List<GeoRing> pieces(GeoRing ring) {
    List<Vertex> unwrapped = unwrap(ring);
    long west = unwrapped.stream().mapToLong(Vertex::lon).min().orElseThrow();
    long east = unwrapped.stream().mapToLong(Vertex::lon).max().orElseThrow();
    List<GeoRing> pieces = new ArrayList<>();
    long firstCentre = Math.floorDiv(west + HALF_TURN_STEPS, TURN_STEPS) * TURN_STEPS;
    for (long centre = firstCentre; centre - HALF_TURN_STEPS < east; centre += TURN_STEPS) {
      List<Vertex> piece =
          clip(clip(unwrapped, centre - HALF_TURN_STEPS, 1), centre + HALF_TURN_STEPS, -1);
      pieces.add(ontoMap(piece, centre));
    }
    return pieces;
  }

  /**
   * Makes the longitudes continuous. A ring that circles the globe is closed along the nearer pole,
   * from the vertex nearest to that pole, so that the new edges cross no others.
   */
  private static List<Vertex> unwrap(GeoRing ring) {
    int edges = ring.edgeCount();
    int poleSign = IntStream.range(0, edges).mapToLong(ring::lat).sum() < 0 ? -1 : 1;
    int first =
        Collections.max(
            IntStream.range(0, edges).boxed().toList(),
            Comparator.comparingInt(vertex -> poleSign * ring.lat(vertex)));
    List<Vertex> vertices = new ArrayList<>();
    long shift = 0;
    for (int i = 0; i < edges; i++) {
      int vertex = (first + i) % edges;
      vertices.add(new Vertex(ring.lat(vertex), ring.lon(vertex) + shift));
      shift += turns(ring, vertex) * TURN_STEPS;
    }
    if (shift != 0) {
      int pole = poleSign * QUARTER_TURN_STEPS;
      vertices.add(new Vertex(ring.lat(first), ring.lon(first) + shift));
      vertices.add(new Vertex(pole, ring.lon(first) + shift));
      vertices.add(new Vertex(pole, ring.lon(first)));
    }
    return vertices;
  }

  /**
   * Keeps what is east of a meridian, or west of it for a side of -1 (Sutherland and Hodgman). A
   * new vertex goes to the nearest grid step.
   */
  private static List<Vertex> clip(List<Vertex> ring, long meridian, int side) {
    List<Vertex> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Vertex from = ring.get(i);
      Vertex to = ring.get((i + 1) % ring.size());
      int fromSide = Long.signum(from.lon() - meridian);
      if (fromSide != -side) {
        kept.add(from);
      }
      if (fromSide * Long.signum(to.lon() - meridian) < 0) {
        double share = (double) (meridian - from.lon()) / (to.lon() - from.lon());
        int lat = (int) Math.round(from.lat() + share * (to.lat() - from.lat()));
        kept.add(new Vertex(lat, meridian));
      }
    }
    return kept;
  }

  private static GeoRing ontoMap(List<Vertex> piece, long centre) {
    return new GeoRing(
        piece.stream().mapToInt(Vertex::lat).toArray(),
        piece.stream().mapToInt(vertex -> (int) (vertex.lon() - centre)).toArray());
  }
}
