package dev.gamut;

import java.math.BigDecimal;
import java.util.List;

/**
 * What a polygon means, edge by edge in {@link BigDecimal}. Unlike the engine it casts its ray
 * upward, and moves the point round the globe rather than the rings.
 */
final class RingScan {
  enum Surface {
    PLANE,
    GLOBE,
    GLOBE_WITH_SHORT_EDGES
  }

  private static final int ON_RING = 2;
  private static final int TURNS = 4;

  private RingScan() {}

  static boolean holds(List<List<double[]>> members, Surface surface, double x, double y) {
    int turns = surface == Surface.GLOBE ? TURNS : 0;
    boolean shortEdges = surface == Surface.GLOBE_WITH_SHORT_EDGES;
    for (List<double[]> rings : members) {
      for (int turn = -turns; turn <= turns; turn++) {
        int parity = 0;
        for (double[] ring : rings) {
          int place = shortEdges ? locateOnGlobe(ring, x, y) : locate(ring, x, turn, y);
          if (place == ON_RING) {
            return true;
          }
          parity ^= place;
        }
        if (parity == 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static int locate(double[] ring, double x, int turn, double y) {
    int parity = 0;
    for (int at = 0; at + 2 < ring.length; at += 2) {
      int hit = hit(ring, at, 0, x, turn, y);
      if (hit == ON_RING) {
        return ON_RING;
      }
      parity ^= hit;
    }
    return parity;
  }

  private static int locateOnGlobe(double[] ring, double x, double y) {
    int parity = 0;
    int laps = 0;
    double area = 0;
    for (int at = 0; at + 2 < ring.length; at += 2) {
      double run = ring[at + 2] - ring[at];
      int endTurn = run > 180 ? -1 : run < -180 ? 1 : 0;
      laps += endTurn;
      area += (run + 360 * endTurn) * (ring[at + 1] + ring[at + 3]);
      for (int turn = -TURNS; turn <= TURNS; turn++) {
        int hit = hit(ring, at, endTurn, x, turn, y);
        if (hit == ON_RING) {
          return ON_RING;
        }
        parity ^= hit;
      }
    }
    boolean holdsNorthPole = laps % 2 != 0 && area * laps >= 0;
    return holdsNorthPole ? 1 - parity : parity;
  }

  /** {@link #ON_RING} if the point is on an edge, 1 if it is under it, else 0. */
  private static int hit(double[] ring, int at, int endTurn, double x, int turn, double y) {
    double roughEnd = ring[at + 2] + 360 * endTurn;
    if (x + 360 * turn < Math.min(ring[at], roughEnd) - 1
        || x + 360 * turn > Math.max(ring[at], roughEnd) + 1) {
      return 0;
    }
    BigDecimal x1 = turned(ring[at], 0).subtract(turned(x, turn));
    BigDecimal x2 = turned(ring[at + 2], endTurn).subtract(turned(x, turn));
    BigDecimal y1 = new BigDecimal(ring[at + 1]).subtract(new BigDecimal(y));
    BigDecimal y2 = new BigDecimal(ring[at + 3]).subtract(new BigDecimal(y));
    int side = x1.multiply(y2).compareTo(x2.multiply(y1));
    if (side == 0 && x1.signum() * x2.signum() <= 0 && y1.signum() * y2.signum() <= 0) {
      return ON_RING;
    }
    boolean spans = (x1.signum() > 0) != (x2.signum() > 0);
    return spans && (side < 0) == (x2.signum() > 0) ? 1 : 0;
  }

  private static BigDecimal turned(double x, int turns) {
    return new BigDecimal(x).add(BigDecimal.valueOf(360L * turns));
  }
}
