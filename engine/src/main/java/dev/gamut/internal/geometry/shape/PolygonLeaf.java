package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.geometry.polygon.Clue;
import dev.gamut.internal.geometry.polygon.Edges;
import dev.gamut.internal.geometry.polygon.NearEdges;
import dev.gamut.internal.geometry.polygon.Probe;
import dev.gamut.internal.geometry.polygon.Raster;

/**
 * Sorts a leaf's points by one member of a polygon. Not thread-safe.
 *
 * <p>The lines of the few edges that meet a leaf cut it into convex parts, and one point tells the
 * side of all its part. Where edges are many, each point is looked up in the member's raster.
 */
final class PolygonLeaf {
  /** A larger leaf has most of its points in cells that no edge crosses. */
  private static final int MAX_SPLIT_CELLS = 200;

  private static final int MAX_EDGES = 10;

  /** A split costs about what locating this many points does. */
  private static final int POINTS_PER_SPLIT = 4;

  /** And looking up all the points. */
  private static final int POINTS_PER_LOOK_UP = 16;

  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final int xAxis;
  private final int yAxis;
  private final Probe probe;
  private final NearEdges near;

  // The line at hand.
  private double perFirst;
  private double perSecond;
  private double underLimit;
  private double overLimit;

  private final int[] cells = new int[Sketch.POINTS];

  PolygonLeaf(int xAxis, Probe probe, NearEdges near) {
    this.xAxis = xAxis;
    this.yAxis = 1 - xAxis;
    this.probe = probe;
    this.near = near;
  }

  /** About how many of a member's cells a box covers. */
  double cellsIn(Extent box, Edges edges) {
    return (edges.raster().columnsIn(box.high[xAxis] - box.low[xAxis]) + 1)
        * (edges.raster().rowsIn(box.high[yAxis] - box.low[yAxis]) + 1);
  }

  /**
   * Adds the open points that are surely in the member that a clue names, and leaves open the
   * unsure.
   */
  void classify(LeafPoints leaf, Edges edges, long clue) {
    if (Clue.isSole(clue)) {
      setLine(leaf.box, edges.vertices(), Clue.firstEdge(clue), Clue.firstEdge(clue) + 2);
      leaf.sieve().splitFlat(perFirst, perSecond, 0, underLimit, overLimit);
      leaf.takeSplit(Clue.leftIsInside(clue) - 1L);
      return;
    }
    near.recall(clue);
    settleByCrossings(leaf, edges);
  }

  /** The same with no clue. The {@link NearEdges} must have their focus on the leaf. */
  void classify(LeafPoints leaf, Edges edges) {
    leaf.limit(xAxis, edges.minX(Edges.ROOT), edges.maxX(Edges.ROOT));
    leaf.limit(yAxis, edges.minY(Edges.ROOT), edges.maxY(Edges.ROOT));
    if (leaf.clip() == 0) {
      return;
    }
    if (cellsIn(leaf.box, edges) <= MAX_SPLIT_CELLS
        && near.gather(edges, Math.min(MAX_EDGES, leaf.openCount() / POINTS_PER_SPLIT))) {
      settleByCrossings(leaf, edges);
    } else {
      settleByRaster(leaf, edges);
    }
  }

  /**
   * Counts the near edges that a ray from each point crosses. The other edges change that count
   * only at the heights of the vertices that they share with these, to the right of the leaf, and
   * else by the same for all points. So one probe tells whether odd is inside.
   */
  private void settleByCrossings(LeafPoints leaf, Edges edges) {
    Sketch sketch = leaf.sketch();
    Sieve sieve = leaf.sieve();
    double[] vertices = edges.vertices();
    double right = leaf.box.high[xAxis];
    sieve.beginCrossings();
    for (int i = 0; i < near.count(); i++) {
      int edge = near.get(i);
      int rises = 2 * Shape.isNegative(vertices[edge + 1] - vertices[edge + 3]);
      int from = edge + 2 - rises;
      int to = edge + rises;
      setLine(leaf.box, vertices, from, to);
      sieve.cross(
          perFirst,
          perSecond,
          underLimit,
          overLimit,
          yAxis,
          vertices[from + 1],
          vertices[from] > right,
          vertices[to + 1],
          vertices[to] > right);
    }
    sieve.endCrossings();
    int half = (leaf.open[0] & ~sieve.unsure[0]) != 0 ? 0 : 1;
    long sure = leaf.open[half] & ~sieve.unsure[half];
    if (sure != 0) {
      int point = Long.numberOfTrailingZeros(sure);
      probe.moveTo(sketch.valueInBox(xAxis, half, point), sketch.valueInBox(yAxis, half, point));
      leaf.takeSplit(-((sieve.under[half] >>> point) & 1) ^ (probe.isIn(edges) ? -1 : 0));
    }
  }

  /**
   * Sets the flat split that has under it the points to the left of the way from one vertex to
   * another.
   */
  private void setLine(Extent box, double[] vertices, int from, int to) {
    double run = vertices[to] - vertices[from];
    double rise = vertices[to + 1] - vertices[from + 1];
    double plus = run * (box.middle(yAxis) - vertices[from + 1]);
    double minus = rise * (box.middle(xAxis) - vertices[from]);
    double error = Rounding.of(Math.abs(plus) + Math.abs(minus));
    perFirst = xAxis == 0 ? rise : -run;
    perSecond = xAxis == 0 ? -run : rise;
    underLimit = plus - minus - error;
    overLimit = plus - minus + error;
  }

  private void settleByRaster(LeafPoints leaf, Edges edges) {
    Sketch sketch = leaf.sketch();
    Raster raster = edges.raster();
    if (!raster.tolerates(sketch.error[xAxis], sketch.error[yAxis])) {
      return;
    }
    if (leaf.openCount() > POINTS_PER_LOOK_UP
        && raster.spans(sketch.step[xAxis] * Sketch.LARGEST, sketch.step[yAxis] * Sketch.LARGEST)) {
      lookUp(leaf, sketch, raster);
    }
    for (int half = 0; half < 2; half++) {
      long inside = 0;
      long unsure = 0;
      for (long rest = leaf.open[half]; rest != 0; rest &= rest - 1) {
        int point = Long.numberOfTrailingZeros(rest);
        long side =
            raster.locate(
                edges.vertices(),
                sketch.value(xAxis, half, point),
                sketch.value(yAxis, half, point),
                sketch.error[xAxis],
                sketch.error[yAxis]);
        inside |= (side & Raster.INSIDE) << point;
        unsure |= (side >>> 1) << point;
      }
      leaf.inside[half] |= inside;
      leaf.open[half] = unsure;
    }
  }

  /** Settles the points in cells that no edge crosses. */
  private void lookUp(LeafPoints leaf, Sketch sketch, Raster raster) {
    raster.findCells(
        sketch.plane,
        xAxis * Sketch.BITS,
        leaf.box.low[xAxis],
        leaf.box.low[yAxis],
        sketch.step[xAxis],
        sketch.step[yAxis],
        cells);
    for (int half = 0; half < 2; half++) {
      long first = raster.lookUp(cells, half * Long.SIZE);
      long second = raster.lookUp(cells, half * Long.SIZE + Integer.SIZE);
      long filled = (first & LOW_HALF) | (second << Integer.SIZE);
      long crossed = (first >>> Integer.SIZE) | (second & ~LOW_HALF);
      leaf.inside[half] |= leaf.open[half] & filled & ~crossed;
      leaf.open[half] &= crossed;
    }
  }
}
