package dev.gamut.internal.structure.capped;

/**
 * How a grid is cut, by the queries that it mostly gets. With q leaves' worth of points at the top,
 * the three shapes have q, √q and ∜q, so every leaf is about the same size whatever the point
 * count.
 */
enum GridShape {
  /** √q by √q, for 4-sided queries. */
  SQUARE,
  /** A column of a square grid: q thin columns, √q rows. A 3-sided query ends in the thin ones. */
  LOPSIDED_COLUMN,
  /** The same, turned over. */
  LOPSIDED_ROW,
  /** A thick slab of a lopsided grid, for 2-sided queries; cut straight into leaves if small. */
  CORNER;

  private static final int MAX_DIRECT_LEAVES = 12;

  /** The number of slabs on an axis. */
  int slabCount(int axis, double pointCount, CappedTuning tuning) {
    double leaves = pointCount / tuning.leafPoints();
    boolean direct = isThin(axis) || (this == CORNER && leaves <= MAX_DIRECT_LEAVES);
    return (int)
        Math.max(2, Math.min(tuning.maxSlabs(), Math.round(direct ? leaves : Math.sqrt(leaves))));
  }

  /** The shape of the slabs on an axis. */
  GridShape ofSlabs(int axis) {
    if (this == SQUARE) {
      return axis == 0 ? LOPSIDED_COLUMN : LOPSIDED_ROW;
    }
    return isThin(axis) ? this : CORNER;
  }

  private boolean isThin(int axis) {
    return this == (axis == 0 ? LOPSIDED_COLUMN : LOPSIDED_ROW);
  }
}
