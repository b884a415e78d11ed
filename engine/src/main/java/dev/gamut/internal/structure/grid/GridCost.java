package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.ByteTally;

/** What a query costs in one group. It steers both the choice of lines and the planner. */
final class GridCost {
  /** The rounds of cache misses, which the groups share. */
  static final double START_NANOS = 1000;

  /** Reducing the window to a group's positions. */
  static final double GROUP_NANOS = 300;

  /** Starting on a column of cells takes as long as counting this many points. */
  static final int COLUMN_POINTS = 64;

  /** Counters of a byte are taken a word at a time: this many in the time of one point. */
  private static final int BYTE_COUNTERS_PER_POINT = 4;

  private static final double CHUNK_NANOS = 28;
  private static final double PARTIAL_CHUNK_NANOS = 70;
  private static final double POINT_NANOS = 0.55;
  private static final double CORNER_NANOS = 200;
  static final double CORNER_POINT_NANOS = 0.9;
  private static final double COUNTER_NANOS = 0.75;
  private static final double SWEEP_NANOS = 0.5;

  /**
   * A corner's point whose color is not read, and what matching one color takes beside counting
   * all.
   */
  private static final double BARE_POINT_NANOS = 0.4;

  private static final double MATCHING_SHARE = 0.7;

  private GridCost() {}

  static double nanos(
      Lines x, Lines y, int axisCount, int colorCount, double xShare, double yShare) {
    // The chance that the window has whole slabs on each axis.
    double xSpans = Math.min(1, xShare * x.slabCount());
    double ySpans = Math.min(1, yShare * y.slabCount());
    double hits = xShare * yShare * x.pointCount();
    double nanos = GROUP_NANOS + edgeNanos(x, colorCount, xShare, yShare, ySpans);
    if (axisCount == 1) {
      return nanos + colorCount * (COUNTER_NANOS + SWEEP_NANOS) * xSpans;
    }
    double cellPoints = (double) x.slabPoints() / y.slabCount();
    return nanos
        + edgeNanos(y, colorCount, yShare, xShare, xSpans)
        // Each of the four corners takes a quarter of a cell's width, on average.
        + (1 + xSpans) * (1 + ySpans) * CORNER_NANOS
        + xSpans * (1 + ySpans) / 2 * cellPoints * CORNER_POINT_NANOS
        + xSpans * ySpans * Math.min(colorCount * COUNTER_NANOS, hits * POINT_NANOS)
        + Math.min(colorCount, 3 * hits) * SWEEP_NANOS;
  }

  /** On one axis, the points that are scanned in the time of two rows and their edges. */
  static int pointsWorthRows(Group group) {
    int counters =
        group.colors.topCount() <= ByteTally.MAX_COUNT
            ? group.colorCount() / BYTE_COUNTERS_PER_POINT
            : group.colorCount();
    return group.x.stripPoints() / 2 + counters;
  }

  /** A histogram on one axis. */
  static double lineNanos(Group group, double share) {
    return GROUP_NANOS
        + Math.min(share * group.x.pointCount(), pointsWorthRows(group)) * COUNTER_NANOS;
  }

  /** The time to count one color of a group, or all its points. */
  static double sumNanos(Group group, boolean isColorBlind, double xShare, double yShare) {
    int axisCount = group.chunks.length;
    if (!isColorBlind) {
      return nanos(group.x, group.y, axisCount, 1, xShare, yShare) * MATCHING_SHARE;
    }
    if (axisCount == 1) {
      return GROUP_NANOS;
    }
    double xSpans = Math.min(1, xShare * group.x.slabCount());
    double ySpans = Math.min(1, yShare * group.y.slabCount());
    double cellPoints = (double) group.x.slabPoints() / group.y.slabCount();
    return GROUP_NANOS
        + (1 + xSpans) * (1 + ySpans) * CORNER_NANOS
        + xSpans * (1 + ySpans) / 2 * cellPoints * BARE_POINT_NANOS;
  }

  /** Both edges of one axis. Each is a quarter of a strip from its line, on average. */
  private static double edgeNanos(
      Lines lines, int colorCount, double share, double otherShare, double otherSpans) {
    double positions = Math.min(share * lines.pointCount(), lines.stripPoints() / 2.0);
    double rows = lines.stripsPerSlab() == 1 ? 0 : 2 * Math.min(1, share * lines.stripCount());
    return positions * otherShare * POINT_NANOS
        + otherSpans
            * (2 * PARTIAL_CHUNK_NANOS
                + positions * (CHUNK_NANOS / Chunks.POINTS)
                + rows * colorCount * COUNTER_NANOS);
  }
}
