package dev.gamut.internal.structure.tree;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import org.jspecify.annotations.Nullable;

/** What a query costs in the tree, whose leaves are taken for an even lattice in rank space. */
final class TreeSearcher implements Searcher {
  // Fitted to the benchmark's cells.
  private static final double ROOT_NANOS = 700;
  private static final double ENTRY_NANOS = 1.5;

  /** A leaf on the border, in a tree that fits the cache and in one that does not. */
  private static final double CACHED_LEAF_NANOS = 150;

  private static final double LEAF_NANOS = 210;
  private static final int CACHED_LEAVES = 8192;

  /** The lists that cover a range on one axis, and the entries of a typical list on more. */
  private static final int LINE_LISTS = 12;

  private static final int LIST_ENTRIES = 3000;

  /** With fewer leaves inside there is little to prune, and counters are quicker than a bitmap. */
  private static final double FEW_LEAVES = 16;

  private final Tree[] trees;
  private final Workspace work;
  private final TreeSearch search;
  private boolean prunesLittle;

  TreeSearcher(Tree[] trees, Workspace work) {
    this.trees = trees;
    this.work = work;
    this.search = new TreeSearch(work.region, work.steps);
  }

  @Override
  public @Nullable String obstacle() {
    return null;
  }

  @Override
  public double estimateNanos(double nanosToBeat) {
    Tree tree = trees[work.segment()];
    int axisCount = work.box.axisCount();
    int colorCount = work.palette().colorCount();
    double side = tree.leavesAcross;
    double met = 1;
    double inside = 1;
    double hit = tree.leafCount();
    for (int axis = 0; axis < axisCount; axis++) {
      double share = work.share(axis);
      met *= Math.min(side, share * side + 1);
      inside *= share == 1 ? side : Math.max(0, share * side - 1);
      hit *= share;
    }
    prunesLittle =
        axisCount <= 2
            && inside < FEW_LEAVES
            && inside * TreeShape.LEAF_POINTS
                < Workspace.SURE_POINTS * Math.min(work.wantedRows(), colorCount);
    if (hit == 0) {
      return 0;
    }
    // Inside, the tree takes each leaf's colors, or else a few lists for each leaf on the border.
    double listEntries =
        axisCount == 1
            ? (double) LINE_LISTS * colorCount
            : (met - inside + 1) * Math.min(colorCount, LIST_ENTRIES);
    double entries =
        Math.min(inside * tree.meanLeafRuns, listEntries) + (hit - inside) * tree.meanLeafRuns;
    double leafNanos = tree.leafCount() < CACHED_LEAVES ? CACHED_LEAF_NANOS : LEAF_NANOS;
    return ROOT_NANOS + (met - inside) * leafNanos + entries * ENTRY_NANOS;
  }

  @Override
  public void prepare() {
    prunesLittle = false;
  }

  @Override
  public boolean run(Budget budget) {
    boolean counts =
        work.goal() == Goal.COUNTS
            || (prunesLittle && work.wantedRows() > 1 && budget.isUnlimited());
    Collector collector = counts ? work.beginTally() : work.beginColorSet();
    if (counts && budget.isUnlimited()) {
      work.tally.expect(0);
    }
    boolean finished = search.run(trees[work.segment()], collector, budget);
    if (counts) {
      work.tally.endRows();
    }
    if (finished) {
      collector.drain(work.palette(), work.result);
    } else {
      collector.discard();
    }
    return finished;
  }
}
