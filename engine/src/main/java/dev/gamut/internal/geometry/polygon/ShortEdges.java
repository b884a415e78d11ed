package dev.gamut.internal.geometry.polygon;

import static dev.gamut.internal.geometry.polygon.MapCopies.HALF_TURN;
import static dev.gamut.internal.geometry.polygon.MapCopies.TURN;

import java.util.Arrays;
import java.util.List;

/** One ring, unrolled so that each of its edges takes the short way round the globe. Immutable. */
final class ShortEdges {
  static final double POLE = 90;

  /** A ring is copied once for each turn that it spans, so that has a limit. */
  private static final int MAX_TURNS = 8;

  private final double[] ring;

  /** The turns to add to each vertex. The last one's are the times that it circles eastward. */
  private final int[] turns;

  private final double west;
  private final double east;

  private ShortEdges(double[] ring) {
    this.ring = ring;
    this.turns = new int[ring.length / 2];
    boolean band = isBand();
    double least = x(0);
    double most = x(0);
    for (int i = 1; i < turns.length; i++) {
      boolean alongPole = runsOnceRound(i) && Math.abs(y(i)) >= POLE;
      turns[i] = turns[i - 1] + (band || alongPole ? 0 : turnsToShorten(x(i) - x(i - 1)));
      least = Math.min(least, unrolledX(i));
      most = Math.max(most, unrolledX(i));
    }
    this.west = least;
    this.east = most;
    if (east - west > MAX_TURNS * TURN) {
      throw new IllegalArgumentException(
          "with short edges, a ring of the polygon winds round the globe more than "
              + MAX_TURNS
              + " times");
    }
  }

  /** Lays a member on the map. Its rings count by parity, in whichever turn each was written. */
  static List<Edges> layOnMap(Edges member) {
    List<ShortEdges> rings = member.rings().stream().map(ShortEdges::new).toList();
    double width = member.maxX(Edges.ROOT) - member.minX(Edges.ROOT);
    // A ring that laps itself as written must not cancel itself where it does.
    if (rings.stream().allMatch(ShortEdges::isAsWritten)
        && (width < TURN || rings.stream().anyMatch(ring -> ring.east - ring.west > TURN))) {
      return MapCopies.of(member);
    }
    MapCopies map = new MapCopies();
    rings.forEach(ring -> ring.addTo(map));
    return List.of(map.toEdges());
  }

  private static int turnsToShorten(double run) {
    return (int) (-Math.signum(run) * Math.ceil((Math.abs(run) - HALF_TURN) / TURN));
  }

  private boolean isAsWritten() {
    return Arrays.stream(turns).allMatch(turn -> turn == 0);
  }

  /** Whether it is a box that goes all the way round, of which short edges would leave a line. */
  private boolean isBand() {
    for (int i = 1; i < turns.length; i++) {
      if (x(i) != x(i - 1) && !runsOnceRound(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the edge that ends at a vertex is a whole parallel. */
  private boolean runsOnceRound(int vertex) {
    return y(vertex) == y(vertex - 1)
        && Math.abs(Math.abs(x(vertex) - x(vertex - 1)) - TURN) <= 2 * Outline.OVERHANG;
  }

  private void addTo(MapCopies map) {
    int first = MapCopies.firstTurn(east);
    int last = MapCopies.lastTurn(west);
    int laps = turns[turns.length - 1];
    if (laps == 0) {
      for (int turn = first; turn <= last; turn++) {
        addPath(map, turn);
        map.addVertex(x(0), turn, y(0));
        map.endRing();
      }
    }
    for (int lap = 0; lap < Math.abs(laps); lap++) {
      addCap(map, laps > 0 ? first + lap : last - lap, laps, first, last);
    }
  }

  /**
   * Repeats a ring that circles the globe from one side of the map to the other, and closes it
   * beyond the pole. The edges that close it are thus off the map, and no place is on them.
   */
  private void addCap(MapCopies map, int startTurn, int laps, int firstTurn, int lastTurn) {
    int turn = startTurn;
    for (; turn >= firstTurn && turn <= lastTurn; turn += laps) {
      addPath(map, turn);
    }
    double beyondPole = meanLatitude(laps) >= 0 ? POLE + 1 : -POLE - 1;
    map.addVertex(x(0), turn, y(0));
    map.addVertex(x(0), turn, beyondPole);
    map.addVertex(x(0), startTurn, beyondPole);
    map.addVertex(x(0), startTurn, y(0));
    map.endRing();
  }

  /** Adds every vertex but the last. */
  private void addPath(MapCopies map, int turn) {
    for (int i = 0; i + 1 < turns.length; i++) {
      map.addVertex(x(i), turns[i] + turn, y(i));
    }
  }

  /** Over longitude, so that a stretch with many vertices counts for no more than its length. */
  private double meanLatitude(int laps) {
    double area = 0;
    for (int i = 1; i < turns.length; i++) {
      area += (unrolledX(i) - unrolledX(i - 1)) * (y(i) + y(i - 1)) / 2;
    }
    return area / (laps * TURN);
  }

  private double unrolledX(int vertex) {
    return x(vertex) + turns[vertex] * TURN;
  }

  private double x(int vertex) {
    return ring[2 * vertex];
  }

  private double y(int vertex) {
    return ring[2 * vertex + 1];
  }
}
