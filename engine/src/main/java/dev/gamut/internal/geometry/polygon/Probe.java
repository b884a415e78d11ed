package dev.gamut.internal.geometry.polygon;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.exact.Rounding;

/** A point to be located among edges, exactly and without allocating. Not thread-safe. */
public final class Probe {
  /** The ray from the point towards greater x crosses an even number of the edges. */
  private static final int EVEN = 0;

  private static final int ODD = 1;
  private static final int ON_AN_EDGE = 2;

  private final ExactPoint first = new ExactPoint(2);
  private final ExactPoint second = new ExactPoint(2);
  private final ExactNumber term = new ExactNumber(2);

  // A coordinate is the nearest double plus what that leaves of a long.
  private double x;
  private double xRest;
  private double y;
  private double yRest;

  public void moveTo(long xKey, boolean xIsDouble, long yKey, boolean yIsDouble) {
    moveTo(Keys.toDouble(xKey, xIsDouble), Keys.toDouble(yKey, yIsDouble));
    xRest = xIsDouble ? 0 : Keys.roundingRest(xKey);
    yRest = yIsDouble ? 0 : Keys.roundingRest(yKey);
  }

  public Probe moveTo(double x, double y) {
    this.x = x;
    this.y = y;
    xRest = 0;
    yRest = 0;
    return this;
  }

  // These differences are rounded, but never to the wrong sign.

  private double toX(double otherX) {
    return otherX - x - xRest;
  }

  private double toY(double otherY) {
    return otherY - y - yRest;
  }

  /** Whether the point is on a ring or inside an odd number of them. */
  public boolean isIn(Edges edges) {
    Raster raster = edges.raster();
    int side =
        xRest == 0 && yRest == 0 ? raster.locate(edges.vertices(), x, y, 0, 0) : Raster.UNSURE;
    return side == Raster.UNSURE
        ? locate(edges, Edges.ROOT, 0, edges.count()) != EVEN
        : side == Raster.INSIDE;
  }

  private int locate(Edges edges, int node, int from, int to) {
    if (toY(edges.maxY(node)) < 0 || toY(edges.minY(node)) > 0 || toX(edges.maxX(node)) < 0) {
      return EVEN;
    }
    if (toX(edges.minX(node)) > 0) {
      // Whole rings in between are crossed an even number of times.
      return straddles(edges.y1(from), edges.ringY(from))
          ^ straddles(edges.ringY(to - 1), edges.y2(to - 1));
    }
    if (to - from == 1) {
      int side = side(edges, from, edges.xRest(from, 0), edges.xRest(from, 1));
      if (side == 0) {
        return ON_AN_EDGE;
      }
      return (side > 0) == (edges.y2(from) > edges.y1(from))
          ? straddles(edges.y1(from), edges.y2(from))
          : EVEN;
    }
    int middle = (from + to) >>> 1;
    return combine(locate(edges, 2 * node, from, middle), locate(edges, 2 * node + 1, middle, to));
  }

  /** Where the point is among two sets of edges together. */
  private static int combine(int a, int b) {
    return a == ON_AN_EDGE || b == ON_AN_EDGE ? ON_AN_EDGE : a ^ b;
  }

  private int straddles(double y1, double y2) {
    return (toY(y1) > 0) != (toY(y2) > 0) ? ODD : EVEN;
  }

  /**
   * 1 if the point is to the left of the edge's line, -1 if to the right, 0 if on it. The rests add
   * to the x of its ends; {@link MapCopies} says why the filter can do without them.
   */
  int side(Edges edges, int edge, double startRest, double endRest) {
    double plus = toX(edges.x1(edge)) * toY(edges.y2(edge));
    double minus = toY(edges.y1(edge)) * toX(edges.x2(edge));
    if (Math.abs(plus - minus) > Rounding.of(Math.abs(plus) + Math.abs(minus))) {
      return plus > minus ? 1 : -1;
    }
    reach(first, edges.x1(edge), startRest, edges.y1(edge));
    reach(second, edges.x2(edge), endRest, edges.y2(edge));
    return first
        .z
        .setProduct(first.x, second.y)
        .subtract(term.setProduct(first.y, second.x))
        .signum();
  }

  private void reach(ExactPoint vector, double otherX, double otherXRest, double otherY) {
    vector.x.set(otherX).add(term.set(otherXRest)).subtract(term.set(x)).subtract(term.set(xRest));
    vector.y.set(otherY).subtract(term.set(y)).subtract(term.set(yRest));
  }
}
