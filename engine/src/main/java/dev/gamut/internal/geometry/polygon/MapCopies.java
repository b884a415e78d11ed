package dev.gamut.internal.geometry.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Builds one member from rings that are moved by whole turns of 360 degrees, so that a query need
 * not know of wrapping. Not thread-safe.
 *
 * <p>A moved longitude is kept exactly, as the nearest double and a rest. It has a rest only if it
 * has moved away from 0 into a coarser binade, which puts it over 50 degrees off the map. So
 * comparing it with a place's longitude needs no rest, and the rest is under 5 roundings of their
 * difference, which the filters' error bounds have room for. Only the exact test reads it.
 */
final class MapCopies {
  static final double TURN = 360;
  static final double HALF_TURN = 180;

  private final List<double[]> rings = new ArrayList<>();
  private final DoubleStream.Builder xRests = DoubleStream.builder();
  private DoubleStream.Builder ring = DoubleStream.builder();

  /** A copy of a member for each turn that brings a part of it onto the map. */
  static List<Edges> of(Edges member) {
    return IntStream.rangeClosed(
            firstTurn(member.maxX(Edges.ROOT)), lastTurn(member.minX(Edges.ROOT)))
        .mapToObj(turn -> turn == 0 ? member : moved(member, turn))
        .toList();
  }

  private static Edges moved(Edges member, int turn) {
    MapCopies copy = new MapCopies();
    for (double[] ring : member.rings()) {
      for (int at = 0; at < ring.length; at += 2) {
        copy.addVertex(ring[at], turn, ring[at + 1]);
      }
      copy.endRing();
    }
    return copy.toEdges();
  }

  /** With fewer turns than this, what ends at this longitude stays west of the map. */
  static int firstTurn(double east) {
    return (int) Math.ceil((-HALF_TURN - east) / TURN);
  }

  /** With more turns than this, what starts at this longitude stays east of the map. */
  static int lastTurn(double west) {
    return (int) Math.floor((HALF_TURN - west) / TURN);
  }

  void addVertex(double x, int turns, double y) {
    double shift = turns * TURN;
    double sum = x + shift;
    ring.add(sum).add(y);
    // What the sum lost (Dekker).
    xRests.add(Math.abs(x) >= Math.abs(shift) ? shift - (sum - x) : x - (sum - shift));
  }

  /** Ends a ring, whose last vertex is its first again. */
  void endRing() {
    rings.add(ring.build().toArray());
    ring = DoubleStream.builder();
  }

  Edges toEdges() {
    return new Edges(rings, xRests.build().toArray());
  }
}
