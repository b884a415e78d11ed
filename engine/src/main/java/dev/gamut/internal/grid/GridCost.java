package dev.gamut.internal.grid;

/** What a query costs in one group. It steers both the choice of lines and the planner. */
final class GridCost {
  /** Reducing the window to rank space, and the first miss of each scan. */
  static final double GROUP_NANOS = 2500;

  private static final double FILTER_NANOS = 0.7;
  private static final double HIT_NANOS = 2;
  private static final double COUNTER_NANOS = 1;
  private static final double CORNER_MISSES_NANOS = 3000;

  /** A window narrower than this touches fewer than four cells and rows. */
  private static final double THIN_SHARE = 0.01;

  private GridCost() {}

  static double nanos(
      Lines x, Lines y, int axisCount, int colorCount, double xShare, double yShare) {
    double points = x.pointCount();
    // Each side is a quarter of a strip from its line, and a quarter of a slab, on average.
    double xEdge = Math.min(xShare * points, x.stripPoints() / 2.0);
    double yEdge = Math.min(yShare * points, y.stripPoints() / 2.0);
    double xSpans = Math.min(1, xShare * x.slabCount());
    double ySpans = Math.min(1, yShare * y.slabCount());
    double nanos = GROUP_NANOS + xEdge * (ySpans * FILTER_NANOS + yShare * HIT_NANOS);
    if (axisCount > 1) {
      double cellPoints = points / x.slabCount() / y.slabCount();
      nanos +=
          yEdge * (xSpans * FILTER_NANOS + xShare * HIT_NANOS)
              + xSpans * cellPoints * (FILTER_NANOS + ySpans * HIT_NANOS / 4);
    }
    nanos +=
        Math.min(1, xShare / THIN_SHARE) * Math.min(1, yShare / THIN_SHARE) * CORNER_MISSES_NANOS;
    // The slab rows, and the sweep that any row calls for.
    double rows = 2 * xSpans * ySpans;
    if (x.stripsPerSlab() > 1) {
      rows +=
          2
              * (ySpans * Math.min(1, xShare * x.stripCount())
                  + xSpans * Math.min(1, yShare * y.stripCount()));
    }
    nanos += rows * colorCount * COUNTER_NANOS;
    return axisCount == 1
        ? nanos
        : Math.min(nanos, cellScanNanos(x, y, colorCount, xShare, yShare));
  }

  private static double cellScanNanos(
      Lines x, Lines y, int colorCount, double xShare, double yShare) {
    double hits = xShare * yShare * x.pointCount();
    double scanned = xShare * Math.min(1, yShare + 1.0 / y.slabCount()) * x.pointCount();
    return GROUP_NANOS
        + 3 * CORNER_MISSES_NANOS
        + scanned * FILTER_NANOS
        + hits * HIT_NANOS
        + Math.min(colorCount, 3 * hits) * COUNTER_NANOS;
  }

  /** Scanning a cell's points, of which about half are hits. */
  static double scanNanos(double points) {
    return points * (FILTER_NANOS + HIT_NANOS / 2);
  }

  /** Rows of counters, and strips of which few points are hits. */
  static double rowsAndStripsNanos(double counters, double stripPoints) {
    return counters * COUNTER_NANOS + stripPoints * FILTER_NANOS;
  }
}
