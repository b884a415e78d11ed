package dev.gamut.internal.planner;

import dev.gamut.internal.grid.Grid;
import dev.gamut.internal.query.Box;
import dev.gamut.internal.tree.Tree;

/**
 * Estimates, from each axis's quantiles, whether another structure answers a box sooner than the
 * tree.
 */
final class CostModel {
  private static final double ROOT_NANOS = 700;

  /** A leaf on the border, in a tree that fits the cache and in one that does not. */
  private static final double CACHED_LEAF_NANOS = 150;

  private static final double LEAF_NANOS = 210;
  private static final int CACHED_LEAVES = 8192;
  private static final double ENTRY_NANOS = 1.5;
  private static final double LEAF_POINTS = 128;

  private static final double STRIP_START_NANOS = 1500;
  private static final double STRIP_POINT_NANOS = 1.2;

  private static final double GRID_STEP_NANOS = 0.75;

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

  /** The leaves that lie wholly inside the box. */
  static double leavesInside(Box box, Tree tree) {
    double side = side(tree, box.axisCount());
    double leaves = 1;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      leaves *= inside(share(box, tree, axis), side);
    }
    return leaves;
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
    double side = side(tree, box.axisCount());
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
        (ROOT_NANOS + (met - inside) * leafNanos(tree) - STRIP_START_NANOS) / STRIP_POINT_NANOS;
    return leastShare * leaves * LEAF_POINTS < limit ? (long) limit : -1;
  }

  private static double share(Box box, Tree tree, int axis) {
    return tree.quantiles().share(axis, box.low(axis), box.high(axis));
  }

  /** Treats the leaves as an even lattice in rank space. */
  private static double treeNanos(
      Box box, Tree tree, double xShare, double yShare, int colorCount) {
    if (xShare == 0 || yShare == 0) {
      return 0;
    }
    int axisCount = box.axisCount();
    double leaves = tree.leafCount();
    double side = side(tree, axisCount);
    double depth = axisCount == 1 ? 1 : leaves / (side * side);
    double met = depth * met(xShare, side) * (axisCount == 1 ? 1 : met(yShare, side));
    double inside = depth * inside(xShare, side) * (axisCount == 1 ? 1 : inside(yShare, side));
    // Inside, the tree takes each leaf's colors, or else a few lists for each leaf on the border.
    double lists = axisCount == 1 ? 12 : met - inside + 1;
    double entries =
        Math.min(
            inside * tree.meanLeafRuns(),
            lists * Math.min(colorCount, axisCount == 1 ? colorCount : 3000));
    double borderLeaves = xShare * yShare * leaves - inside;
    return ROOT_NANOS
        + (met - inside) * leafNanos(tree)
        + (entries + borderLeaves * tree.meanLeafRuns()) * ENTRY_NANOS;
  }

  /** The leaves along one axis. */
  private static double side(Tree tree, int axisCount) {
    double leaves = tree.leafCount();
    return switch (axisCount) {
      case 1 -> leaves;
      case 2 -> Math.sqrt(leaves);
      default -> Math.pow(leaves, 1.0 / axisCount);
    };
  }

  private static double leafNanos(Tree tree) {
    return tree.leafCount() < CACHED_LEAVES ? CACHED_LEAF_NANOS : LEAF_NANOS;
  }

  private static double met(double share, double side) {
    return Math.min(side, share * side + 1);
  }

  private static double inside(double share, double side) {
    return share == 1 ? side : Math.max(0, share * side - 1);
  }
}
