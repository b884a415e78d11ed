package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.Bits;
import org.jspecify.annotations.Nullable;

/**
 * What a box costs in one group by each {@link Route}, were the axes independent. It steers the
 * choice of lattices, of structure and of route. Its times are rough, and matter only in
 * proportion. Not thread-safe.
 */
final class CubeCost {
  /** The rounds of cache misses, which the groups share. */
  static final double START_NANOS = 1000;

  /** Reducing the box to a group's positions. */
  static final double GROUP_NANOS = 400;

  /** A sliver of up to this many points is scanned without a look at the other routes. */
  static final int THIN_POINTS = 1500;

  /** Counting a point of a run that needs no test. */
  static final double POINT_NANOS = 0.6;

  /** Testing a point against layers or units. */
  static final double TEST_NANOS = 0.3;

  private static final double CODE_TEST_NANOS = 0.7;
  private static final double PICKED_POINT_NANOS = 1.0;
  private static final double COLUMN_NANOS = 70;
  private static final double SLIVER_NANOS = 150;
  private static final double ROW_NANOS = 40;
  private static final double WORD_NANOS = 0.9;
  private static final double COUNTER_NANOS = 0.5;
  private static final double DRAIN_NANOS = 0.5;

  /** What a lattice's rows cost for the middle, and for a face. */
  record RowNanos(Lattice lattice, double middle, double face) {
    static RowNanos of(Lattice lattice, int colorCount, int slabWords, int sheetWords) {
      int corners = 1 << Integer.bitCount(lattice.axes);
      // Counters of a byte are added a word at a time.
      double counters =
          slabWords <= Bits.ceilDiv(colorCount, Long.BYTES)
              ? slabWords
              : colorCount * COUNTER_NANOS;
      return new RowNanos(
          lattice,
          corners * (ROW_NANOS + slabWords * WORD_NANOS) + counters,
          corners / 2.0 * (ROW_NANOS + sheetWords * WORD_NANOS) + counters);
    }
  }

  /** The box's share of each axis, for the caller to set. */
  final double[] shares = new double[CubeLayout.AXES];

  private Route route = Route.SLIVER;
  private double points;
  private double layers;
  private double cellPoints;
  private int axes;

  static double thinNanos(double points) {
    return points * (CODE_TEST_NANOS + PICKED_POINT_NANOS / 2);
  }

  /** A span of one axis. */
  static double spanNanos(Ruler ruler, double share, @Nullable RowNanos rows) {
    double scan = share * ruler.pointCount * POINT_NANOS;
    // Each end is a quarter of a slab from its line, on average.
    return rows == null
        ? scan
        : Math.min(scan, rows.middle() + rows.lattice().slabPoints / 2.0 * POINT_NANOS);
  }

  /** Turning a group's counters into rows. */
  static double drainNanos(int colorCount, double hits) {
    return Math.min(colorCount, 3 * hits) * DRAIN_NANOS;
  }

  /** The time of the best {@link #route} for the {@link #shares} of two or three bounded axes. */
  double best(Ruler ruler, int boundedAxes, @Nullable RowNanos rows) {
    points = ruler.pointCount;
    layers = ruler.layerCount;
    cellPoints = points / ruler.cellCount();
    axes = boundedAxes;
    route = Route.SLIVER;
    double least = Math.min(shares[0], Math.min(shares[1], shares[2]));
    double best = SLIVER_NANOS + least * points * CODE_TEST_NANOS + hits() * PICKED_POINT_NANOS;
    double rounding = 0;
    for (int axis = 0; axis < CubeLayout.AXES; axis++) {
      rounding +=
          2
              * loose(axis)
              * (SLIVER_NANOS
                  + ruler.unitPoints / 4.0 * (CODE_TEST_NANOS + across(axis) * PICKED_POINT_NANOS));
    }
    if (best <= rounding) {
      return best;
    }
    best =
        better(
            best,
            Route.COLUMNS,
            rounding + columnsNanos(extent(0), loose(0), extent(1), loose(1), extent(2), loose(2)));
    if (rows != null && best > rounding + rows.middle()) {
      int sheets = rows.lattice().sheetsPerSlab;
      // An end is a quarter of a slab from its line, on average.
      double end = rows.lattice().slabUnits / 4.0 / Ruler.LAYER_UNITS;
      double common = rounding + rows.middle() + edgesNanos(end);
      best = better(best, Route.SLABS, common + facesNanos(end, 0));
      if (sheets > 1) {
        best =
            better(
                best,
                Route.SHEETS,
                common + facesNanos(end / sheets, rows.face() * (sheets - 1) / sheets));
      }
    }
    return best;
  }

  private double better(double best, Route other, double nanos) {
    route = nanos < best ? other : route;
    return Math.min(best, nanos);
  }

  Route route() {
    return route;
  }

  int hits() {
    return (int) (shares[0] * shares[1] * shares[2] * points);
  }

  /** Whether a face this many units thick is scanned sooner as a sliver than by columns. */
  boolean isFaceASliver(int axis, int units) {
    double thickness = (double) units / Ruler.LAYER_UNITS;
    return faceAsSliver(axis, thickness) < faceByColumns(axis, thickness);
  }

  private double facesNanos(double thickness, double rowNanos) {
    double nanos = 0;
    for (int axis = 0; axis < CubeLayout.AXES; axis++) {
      nanos +=
          2
              * loose(axis)
              * (rowNanos
                  + Math.min(faceAsSliver(axis, thickness), faceByColumns(axis, thickness)));
    }
    return nanos;
  }

  private double faceAsSliver(int axis, double thickness) {
    return SLIVER_NANOS
        + thickness * points / layers * (TEST_NANOS + across(axis) * PICKED_POINT_NANOS);
  }

  private double faceByColumns(int axis, double thickness) {
    return columnsNanos(
        thickness,
        rest(thickness),
        extent(CubeLayout.next(axis)),
        0,
        extent(CubeLayout.previous(axis)),
        0);
  }

  private double edgesNanos(double end) {
    double nanos = 0;
    for (int axis = 0; axis < CubeLayout.AXES; axis++) {
      double edges = 4 * loose(CubeLayout.next(axis)) * loose(CubeLayout.previous(axis));
      nanos += edges * columnsNanos(end, rest(end), end, rest(end), extent(axis), 0);
    }
    return nanos;
  }

  /** What an end of this thickness leaves of the last layer that it meets, on average. */
  private static double rest(double thickness) {
    return Math.max(0.5, 1 - thickness);
  }

  /** A box of these extents in layers, which on each axis meets so much more than it covers. */
  private double columnsNanos(
      double x, double xMore, double y, double yMore, double z, double zMore) {
    double met = (x + xMore) * (y + yMore) * (z + zMore);
    double inner = Math.max(0, x - xMore) * Math.max(0, y - yMore) * Math.max(0, z - zMore);
    double columns = met / Math.max(x + xMore, Math.max(y + yMore, z + zMore));
    return columns * COLUMN_NANOS
        + cellPoints
            * (inner * POINT_NANOS
                + (met - inner) * TEST_NANOS
                + (x * y * z - inner) * PICKED_POINT_NANOS);
  }

  private double extent(int axis) {
    return shares[axis] * layers;
  }

  /** The share of a sliver on an axis that is in the box. */
  private double across(int axis) {
    return shares[CubeLayout.next(axis)] * shares[CubeLayout.previous(axis)];
  }

  /** 1 if an axis is bounded, else 0. */
  private int loose(int axis) {
    return (axes >> axis) & 1;
  }
}
