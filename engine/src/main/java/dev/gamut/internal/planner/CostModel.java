package dev.gamut.internal.planner;

import dev.gamut.internal.grid.Grid;
import dev.gamut.internal.query.Box;
import dev.gamut.internal.tree.Tree;

/**
 * Estimates, from each axis's quantiles, whether another structure answers a box sooner than the
 * tree.
 */
final class CostModel {
  private static final double ROOT_NANOS = 1500;
  private static final double LEAF_NANOS = 480;
  private static final double ENTRY_NANOS = 4;
  private static final double LEAF_POINTS = 128;
  private static final double STRIP_START_NANOS = 4000;
  private static final double STRIP_POINT_NANOS = 2;

  /** What a step of the tree takes, for turning time into a budget. */
  static final double TREE_STEP_NANOS = 3.5;

  private static final double GRID_STEP_NANOS = 1.5;

  private CostModel() {}

  /** The grid's expected nanoseconds if it is the faster, else -1. */
  static double gridNanosIfFaster(Box box, Tree tree, Grid grid, int colorCount) {
    double xShare = share(box, tree, 0);
    double yShare = box.axisCount() == 1 ? 1 : share(box, tree, 1);
    double treeNanos = treeNanos(box, tree, xShare, yShare, colorCount);
    if (treeNanos <= grid.leastNanos()) {
      return -1;
    }
    double gridNanos = grid.estimateNanos(xShare, yShare);
    return gridNanos < treeNanos ? gridNanos : -1;
  }

  /** The steps in a grid query of this time, which also holds each group's first cache misses. */
  static long gridSteps(Grid grid, double nanos) {
    return (long) ((nanos - 2 * grid.leastNanos()) / GRID_STEP_NANOS);
  }

  /**
   * The longest scan of the strips that would beat the tree, or -1 if the box's is surely longer.
   */
  static long stripPointLimit(Box box, Tree tree) {
    double leaves = tree.leafCount();
    double side = Math.pow(leaves, 1.0 / box.axisCount());
    double met = 1;
    double inside = 1;
    double leastShare = 1;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      double share = share(box, tree, axis);
      met *= met(share, side);
      inside *= inside(share, side);
      leastShare = Math.min(leastShare, share);
    }
    double limit =
        (ROOT_NANOS + (met - inside) * LEAF_NANOS - STRIP_START_NANOS) / STRIP_POINT_NANOS;
    return leastShare * leaves * LEAF_POINTS < limit ? (long) limit : -1;
  }

  private static double share(Box box, Tree tree, int axis) {
    long high = box.high(axis);
    return (high == Long.MAX_VALUE ? 1 : tree.shareBelow(axis, high + 1))
        - tree.shareBelow(axis, box.low(axis));
  }

  /** Treats the leaves as an even lattice in rank space. */
  private static double treeNanos(
      Box box, Tree tree, double xShare, double yShare, int colorCount) {
    if (xShare == 0 || yShare == 0) {
      return 0;
    }
    int axisCount = box.axisCount();
    double leaves = tree.leafCount();
    double side =
        axisCount == 1
            ? leaves
            : axisCount == 2 ? Math.sqrt(leaves) : Math.pow(leaves, 1.0 / axisCount);
    double depth = axisCount == 1 ? 1 : leaves / (side * side);
    double met = depth * met(xShare, side) * (axisCount == 1 ? 1 : met(yShare, side));
    double inside = depth * inside(xShare, side) * (axisCount == 1 ? 1 : inside(yShare, side));
    // Inside, the tree takes points one by one, or else a few lists for each leaf on the border.
    double lists = axisCount == 1 ? 12 : met - inside + 1;
    double entries =
        Math.min(
            inside * LEAF_POINTS,
            lists * 0.5 * Math.min(colorCount, axisCount == 1 ? colorCount : 3000));
    return ROOT_NANOS + (met - inside) * LEAF_NANOS + entries * ENTRY_NANOS;
  }

  private static double met(double share, double side) {
    return Math.min(side, share * side + 1);
  }

  private static double inside(double share, double side) {
    return share == 1 ? side : Math.max(0, share * side - 1);
  }
}
