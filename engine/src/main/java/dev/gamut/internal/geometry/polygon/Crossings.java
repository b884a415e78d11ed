package dev.gamut.internal.geometry.polygon;

import org.jspecify.annotations.Nullable;

/**
 * Looks for a point at which a member's outline passes through itself. Rings that only touch or run
 * along each other do not, and neither do members that overlap. Not thread-safe.
 */
public final class Crossings {
  /**
   * The pairs of boxes to look at, for each edge and besides. Real outlines need far fewer; a star
   * of long spikes needs all pairs, which a warning is not worth.
   */
  private static final long PAIRS_PER_EDGE = 64;

  private static final long SPARE_PAIRS = 1 << 23;

  private final Probe probe = new Probe();
  private final double reachX;
  private long pairsLeft = SPARE_PAIRS;
  private Edges edges = Edges.NONE;
  private @Nullable String found;

  private Crossings(double reachX) {
    this.reachX = reachX;
  }

  /** Describes two edges that cross, as they are written. Null if none are found. */
  public static @Nullable String describeInPlane(Members members) {
    return new Crossings(Double.POSITIVE_INFINITY).search(members);
  }

  /** The same for members that are laid on the map, where what lies off it does not count. */
  public static @Nullable String describeOnMap(Members members) {
    return new Crossings(MapCopies.HALF_TURN).search(members);
  }

  private @Nullable String search(Members members) {
    for (Edges member : members.all()) {
      edges = member;
      pairsLeft += PAIRS_PER_EDGE * edges.count();
      searchWithin(Edges.ROOT, 0, edges.count());
    }
    return found;
  }

  private void searchWithin(int node, int from, int to) {
    if (to - from > 1 && found == null) {
      int middle = (from + to) >>> 1;
      searchWithin(2 * node, from, middle);
      searchWithin(2 * node + 1, middle, to);
      searchBetween(2 * node, from, middle, 2 * node + 1, middle, to);
    }
  }

  private void searchBetween(int a, int aFrom, int aTo, int b, int bFrom, int bTo) {
    if (found != null || pairsLeft == 0) {
      return;
    }
    pairsLeft--;
    if (!boxesMeet(a, b)) {
      return;
    }
    if (aTo - aFrom < bTo - bFrom) {
      searchBetween(b, bFrom, bTo, a, aFrom, aTo);
    } else if (aTo - aFrom > 1) {
      int middle = (aFrom + aTo) >>> 1;
      searchBetween(2 * a, aFrom, middle, b, bFrom, bTo);
      searchBetween(2 * a + 1, middle, aTo, b, bFrom, bTo);
    } else if ((separates(aFrom, bFrom) && separates(bFrom, aFrom))
        || crossesAtStart(aFrom, bFrom)
        || crossesAtStart(bFrom, aFrom)) {
      found = edges.describe(aFrom) + " crosses " + edges.describe(bFrom);
    }
  }

  private boolean boxesMeet(int a, int b) {
    return Math.max(-reachX, Math.max(edges.minX(a), edges.minX(b)))
            <= Math.min(reachX, Math.min(edges.maxX(a), edges.maxX(b)))
        && Math.max(edges.minY(a), edges.minY(b)) <= Math.min(edges.maxY(a), edges.maxY(b));
  }

  /** Whether an edge's line has the other edge's ends strictly on its two sides. */
  private boolean separates(int edge, int other) {
    return !startsAtEnd(edge, other)
        && !startsAtEnd(other, edge)
        && side(edge, edges.x1(other), edges.y1(other))
                * side(edge, edges.x2(other), edges.y2(other))
            < 0;
  }

  private boolean startsAtEnd(int edge, int other) {
    return edges.x1(edge) == edges.x2(other) && edges.y1(edge) == edges.y2(other);
  }

  /** Whether an edge starts on another, where its ring passes from one side to the other. */
  private boolean crossesAtStart(int edge, int other) {
    double x = edges.x1(edge);
    double y = edges.y1(edge);
    if (startsAtEnd(edge, other)
        || !isBetween(x, edges.x1(other), edges.x2(other))
        || !isBetween(y, edges.y1(other), edges.y2(other))
        || side(other, x, y) != 0) {
      return false;
    }
    int arriving = x == edges.x1(other) && y == edges.y1(other) ? edges.previous(other) : other;
    int before = edges.previous(edge);
    return sideOfCorner(arriving, other, edges.x1(before), edges.y1(before))
            * sideOfCorner(arriving, other, edges.x2(edge), edges.y2(edge))
        < 0;
  }

  private static boolean isBetween(double value, double a, double b) {
    return Math.min(a, b) <= value && value <= Math.max(a, b);
  }

  /** 1 if a point is left of the path along two edges, -1 if right, 0 if on it or it is a spike. */
  private int sideOfCorner(int arriving, int leaving, double x, double y) {
    int bend = side(arriving, edges.x2(leaving), edges.y2(leaving));
    int first = side(arriving, x, y);
    int second = side(leaving, x, y);
    if (bend == 0) {
      return first == second ? first : 0;
    }
    return bend > 0 ? Math.min(first, second) : Math.max(first, second);
  }

  private int side(int edge, double x, double y) {
    return probe.moveTo(x, y).side(edges, edge, 0, 0);
  }
}
