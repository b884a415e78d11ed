package dev.gamut.internal.geometry.polygon;

/**
 * Checks what makes counting crossings mean "in a shell and in none of its holes". No ring meets
 * itself, two rings at most touch at points, a hole lies in its shell, and parts do not overlap.
 */
final class Validity {
  private final Edges edges;
  private final int[] shellOf;
  private final int[] numberOf;
  private final Probe probe = new Probe();

  /** For each ring, the ring that is its shell and the number that messages give it. */
  Validity(Edges edges, int[] shellOf, int[] numberOf) {
    this.edges = edges;
    this.shellOf = shellOf;
    this.numberOf = numberOf;
  }

  void check() {
    if (edges.count() > 0) {
      checkWithin(Edges.ROOT, 0, edges.count());
    }
    for (int edge = 0; shellOf.length > 1 && edge < edges.count(); edge++) {
      // An edge may touch other rings at both ends and still run through the wrong place.
      if (!checkNesting(edge, probe.moveTo(edges.x1(edge), edges.y1(edge)))) {
        checkNesting(edge, probe.moveToMiddle(edges, edge));
      }
    }
  }

  private void checkWithin(int node, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      checkWithin(2 * node, from, middle);
      checkWithin(2 * node + 1, middle, to);
      checkBetween(2 * node, from, middle, 2 * node + 1, middle, to);
    }
  }

  private void checkBetween(int a, int aFrom, int aTo, int b, int bFrom, int bTo) {
    if (edges.maxX(a) < edges.minX(b)
        || edges.maxX(b) < edges.minX(a)
        || edges.maxY(a) < edges.minY(b)
        || edges.maxY(b) < edges.minY(a)) {
      return;
    }
    if (aTo - aFrom < bTo - bFrom) {
      checkBetween(b, bFrom, bTo, a, aFrom, aTo);
    } else if (aTo - aFrom > 1) {
      int middle = (aFrom + aTo) >>> 1;
      checkBetween(2 * a, aFrom, middle, b, bFrom, bTo);
      checkBetween(2 * a + 1, middle, aTo, b, bFrom, bTo);
    } else {
      checkPair(Math.min(aFrom, bFrom), Math.max(aFrom, bFrom), overlapInLength(a, b));
    }
  }

  /** Whether two boxes that meet share more than a point. */
  private boolean overlapInLength(int a, int b) {
    return Math.max(edges.minX(a), edges.minX(b)) < Math.min(edges.maxX(a), edges.maxX(b))
        || Math.max(edges.minY(a), edges.minY(b)) < Math.min(edges.maxY(a), edges.maxY(b));
  }

  private void checkPair(int a, int b, boolean boxesOverlap) {
    int startSide = probe.moveTo(edges.x1(b), edges.y1(b)).side(edges, a);
    int endSide = probe.moveTo(edges.x2(b), edges.y2(b)).side(edges, a);
    if (startSide * endSide > 0) {
      return;
    }
    int otherSides =
        probe.moveTo(edges.x1(a), edges.y1(a)).side(edges, b)
            * probe.moveTo(edges.x2(a), edges.y2(a)).side(edges, b);
    int ring = edges.ringOf(a);
    if (startSide == 0 && endSide == 0 && boxesOverlap) {
      throw clash(a, b, "runs along");
    } else if (startSide * endSide < 0 && otherSides < 0) {
      throw clash(a, b, "crosses");
    } else if (otherSides <= 0
        && edges.ringOf(b) == ring
        && b != a + 1
        && b - a != edges.ringStart(ring + 1) - edges.ringStart(ring) - 1) {
      throw clash(a, b, "crosses or touches");
    }
  }

  private IllegalArgumentException clash(int a, int b, String verb) {
    String other =
        edges.ringOf(a) == edges.ringOf(b) ? "itself" : "ring " + numberOf[edges.ringOf(b)];
    return Rings.invalid(
        numberOf[edges.ringOf(a)],
        verb
            + " "
            + other
            + ", at the edges from "
            + Rings.place(edges.x1(a), edges.y1(a))
            + " and from "
            + Rings.place(edges.x1(b), edges.y1(b)));
  }

  /** Checks one point of an edge against the other rings; false if it lies on one of them. */
  private boolean checkNesting(int edge, Probe point) {
    int ring = edges.ringOf(edge);
    int shell = shellOf[ring];
    int others =
        Probe.combine(
            point.locate(edges, 0, edges.ringStart(ring)),
            point.locate(edges, edges.ringStart(ring + 1), edges.count()));
    if (others == Probe.ON_AN_EDGE) {
      return false;
    }
    if (ring != shell
        && point.locate(edges, edges.ringStart(shell), edges.ringStart(shell + 1)) == Probe.EVEN) {
      throw Rings.invalid(
          numberOf[ring], "is a hole, but is outside its shell at " + point.place());
    }
    if (others != (ring == shell ? Probe.EVEN : Probe.ODD)) {
      throw Rings.invalid(
          numberOf[ring],
          "lies within another "
              + (ring == shell ? "part" : "hole or part")
              + " at "
              + point.place());
    }
    return true;
  }
}
