package dev.gamut.internal.shape;

import dev.gamut.internal.exact.Rounding;
import dev.gamut.internal.polygon.Edges;
import dev.gamut.internal.polygon.Probe;
import java.util.Arrays;

/**
 * A polygon on the first two axes. A point is inside if the ray from it towards greater x crosses
 * an odd number of edges, or if it is on one.
 *
 * <p>For a box, only the edges that pass near it need a test for each point. A chain of edges that
 * is wholly to its right is crossed an odd number of times by exactly the rays between the heights
 * of its two ends, so it comes down to two <i>levels</i>, each of which flips the points below it.
 */
public final class PolygonShape extends Shape {
  /** Past this many near edges or levels, the exact test for each point is the faster. */
  private static final int MAX_PASSES = 24;

  private final boolean[] holdsDoubles;
  private final int xAxis;
  private final int yAxis;
  private final Probe probe = new Probe();
  private final int[] nearEdges = new int[MAX_PASSES];
  private final double[] levels = new double[MAX_PASSES];
  private final long[] odd = new long[2];
  private final long[] unsure = new long[2];
  private final long[] straddling = new long[2];
  private Edges edges = Edges.NONE;
  private double left;
  private double right;
  private double bottom;
  private double top;
  private int nearCount;
  private int nearLimit;
  private int levelCount;

  /** Whether an odd number of levels lie above the box, or above its bottom for {@link #relate}. */
  private boolean oddAbove;

  /** On a geo index x is the longitude, which is the second axis. */
  PolygonShape(boolean[] holdsDoubles, boolean geo) {
    this.holdsDoubles = holdsDoubles;
    this.xAxis = geo ? 1 : 0;
    this.yAxis = 1 - xAxis;
  }

  PolygonShape set(Edges edges) {
    this.edges = edges;
    return this;
  }

  @Override
  public int axisCount() {
    return 2;
  }

  @Override
  public boolean contains(long[] keys, Sketch point) {
    probe.moveTo(keys[xAxis], holdsDoubles[xAxis], keys[yAxis], holdsDoubles[yAxis]);
    return probe.locate(edges, 0, edges.count()) != Probe.EVEN;
  }

  @Override
  public int relate(Sketch sketch) {
    return !gather(sketch, 0) ? CROSSING : oddAbove ? INSIDE : OUTSIDE;
  }

  /** False if more than {@code limit} edges are near the box, or too many levels within it. */
  private boolean gather(Sketch sketch, int limit) {
    left = sketch.low[xAxis];
    right = sketch.high[xAxis];
    bottom = sketch.low[yAxis];
    top = sketch.high[yAxis];
    nearLimit = limit;
    nearCount = 0;
    levelCount = 0;
    oddAbove = false;
    return gather(Edges.ROOT, 0, edges.count());
  }

  private boolean gather(int node, int from, int to) {
    if (edges.maxY(node) < bottom || edges.minY(node) > top || edges.maxX(node) < left) {
      return true;
    }
    if (edges.minX(node) > right) {
      return addLevels(edges.y1(from), edges.y2(to - 1))
          && addLevels(edges.ringY(from), edges.ringY(to - 1));
    }
    if (to - from == 1) {
      return gatherEdge(from);
    }
    int middle = (from + to) >>> 1;
    return gather(2 * node, from, middle) && gather(2 * node + 1, middle, to);
  }

  private boolean gatherEdge(int edge) {
    double x = edges.x1(edge);
    double y = edges.y1(edge);
    double run = upwardRun(edge);
    double rise = Math.abs(edges.y2(edge) - y);
    double atBottom = run * (bottom - y);
    double atTop = run * (top - y);
    double error = rounding(edge);
    if (rise * (right - x) - Math.min(atBottom, atTop) < -error) {
      return addLevels(y, edges.y2(edge));
    }
    if (rise * (left - x) - Math.max(atBottom, atTop) > error) {
      return true;
    }
    if (nearCount == nearLimit) {
      return false;
    }
    nearEdges[nearCount++] = edge;
    return true;
  }

  /** The edge's extent in x, taken from its lower end to its upper. */
  private double upwardRun(int edge) {
    double run = edges.x2(edge) - edges.x1(edge);
    return edges.y2(edge) < edges.y1(edge) ? -run : run;
  }

  /** The error in an edge's side function anywhere in the box; not finite if it could overflow. */
  private double rounding(int edge) {
    double x = edges.x1(edge);
    double y = edges.y1(edge);
    return Rounding.of(
        2 * Math.abs(edges.y2(edge) - y) * (Math.abs(left - x) + Math.abs(right - x))
            + 2 * Math.abs(edges.x2(edge) - x) * (Math.abs(bottom - y) + Math.abs(top - y)));
  }

  private boolean addLevels(double first, double second) {
    if (nearLimit == 0) {
      oddAbove ^= (first > bottom) ^ (second > bottom);
      return true;
    }
    return first == second || (addLevel(first) && addLevel(second));
  }

  private boolean addLevel(double y) {
    if (y > top || y <= bottom) {
      oddAbove ^= y > top;
      return true;
    }
    // Chains that follow one another share an end, and the two levels cancel.
    for (int i = 0; i < levelCount; i++) {
      if (levels[i] == y) {
        levels[i] = levels[--levelCount];
        return true;
      }
    }
    if (levelCount == MAX_PASSES) {
      return false;
    }
    levels[levelCount++] = y;
    return true;
  }

  @Override
  public void classify(Sketch sketch) {
    if (!gather(sketch, MAX_PASSES)) {
      sketch.giveUp();
      return;
    }
    Arrays.fill(odd, oddAbove ? -1 : 0);
    Arrays.fill(unsure, 0);
    for (int i = 0; i < levelCount; i++) {
      flipBelow(sketch, levels[i], odd);
    }
    for (int i = 0; i < nearCount; i++) {
      int edge = nearEdges[i];
      Arrays.fill(straddling, 0);
      flipBelow(sketch, edges.y1(edge), straddling);
      flipBelow(sketch, edges.y2(edge), straddling);
      splitAt(sketch, edge);
      for (int half = 0; half < 2; half++) {
        odd[half] ^= straddling[half] & sketch.inside[half];
        unsure[half] |= sketch.unsure[half];
      }
    }
    System.arraycopy(odd, 0, sketch.inside, 0, 2);
    System.arraycopy(unsure, 0, sketch.unsure, 0, 2);
  }

  private void flipBelow(Sketch sketch, double y, long[] mask) {
    if (y > top) {
      mask[0] = ~mask[0];
      mask[1] = ~mask[1];
    } else if (y > bottom) {
      double error = sketch.error[yAxis] + Math.ulp(y);
      sketch.split(sketch.values[yAxis], y - error, y + error);
      for (int half = 0; half < 2; half++) {
        mask[half] ^= sketch.inside[half];
        unsure[half] |= sketch.unsure[half];
      }
    }
  }

  /** Marks the points to the left of an edge's line as inside. */
  private void splitAt(Sketch sketch, int edge) {
    double[] xs = sketch.values[xAxis];
    double[] ys = sketch.values[yAxis];
    double[] sides = sketch.measures;
    double x = edges.x1(edge);
    double y = edges.y1(edge);
    double run = upwardRun(edge);
    double rise = Math.abs(edges.y2(edge) - y);
    for (int i = 0; i < Sketch.POINTS; i++) {
      sides[i] = rise * (xs[i] - x) - run * (ys[i] - y);
    }
    double error =
        rounding(edge) + rise * sketch.error[xAxis] + Math.abs(run) * sketch.error[yAxis];
    sketch.split(sides, -error, error);
  }
}
