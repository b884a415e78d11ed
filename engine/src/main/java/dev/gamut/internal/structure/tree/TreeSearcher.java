package dev.gamut.internal.structure.tree;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.PointSource;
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

  /**
   * For a total: a leaf on the border with its colors unread, and a rare color's point near the
   * border.
   */
  private static final double BARE_LEAF_NANOS = 100;

  private static final double POSTING_NANOS = 30;

  private final Tree[] trees;
  private final Workspace work;
  private final TreeSearch search;
  private final PostingSearch postingSearch;
  private final PointWalk walk;
  private final @Nullable LineWalk lineWalk;
  private final Budget noLimit;
  private boolean prunesLittle;
  private int expectedAdditions;

  // The leaves that the last estimate took the box to meet, and to hold.
  private double met;
  private double inside;

  TreeSearcher(Tree[] trees, Workspace work) {
    this.trees = trees;
    this.work = work;
    this.search = new TreeSearch(work.region, work.steps);
    LeafTester tester = new LeafTester(work.region, work.steps);
    this.postingSearch = new PostingSearch(tester, work.total, work.steps);
    this.walk = new PointWalk(trees, work, tester);
    this.lineWalk =
        work.box.axisCount() == 1 ? new LineWalk(work.box, work.tally, work.steps) : null;
    this.noLimit = new Budget(work.steps);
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
    double hit = countLeaves(tree);
    prunesLittle =
        axisCount <= 2
            && inside < FEW_LEAVES
            && inside * TreeShape.LEAF_POINTS
                < Workspace.SURE_POINTS * Math.min(work.wantedRows(), colorCount);
    expectedAdditions = (int) Math.min(hit * tree.meanLeafRuns, Tally.SOME_ADDITIONS);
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

  /** Sets {@link #met} and {@link #inside}, and returns the leaves' worth of points in the box. */
  private double countLeaves(Tree tree) {
    double side = tree.leavesAcross;
    double hit = tree.leafCount();
    met = 1;
    inside = 1;
    for (int axis = 0; axis < work.box.axisCount(); axis++) {
      double share = work.share(axis);
      met *= Math.min(side, share * side + 1);
      inside *= share == 1 ? side : Math.max(0, share * side - 1);
      hit *= share;
    }
    return hit;
  }

  @Override
  public void prepare() {
    prunesLittle = false;
    expectedAdditions = Tally.SOME_ADDITIONS;
  }

  @Override
  public boolean run(Budget budget) {
    Tree tree = trees[work.segment()];
    boolean counts =
        work.goal() == Goal.COUNTS
            || (prunesLittle && work.wantedRows() > 1 && budget.isUnlimited());
    Collector collector = counts ? work.beginTally() : work.beginColorSet();
    boolean countsAll = counts && budget.isUnlimited();
    if (countsAll) {
      work.tally.expect(expectedAdditions);
    }
    boolean finished = true;
    if (countsAll && lineWalk != null && tree.line != null) {
      lineWalk.run(tree, tree.line);
    } else {
      finished = search.run(tree, collector, budget);
    }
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

  @Override
  public double estimateSumNanos() {
    Tree tree = trees[work.segment()];
    Total total = work.total;
    if (total.isOfAllRanks() && total.weighs() && !canWeigh(tree)) {
      return NEVER;
    }
    countLeaves(tree);
    Postings postings = tree.aids.postings;
    if (postings != null && postings.lists(total.rank())) {
      int points = postings.start(total.rank() + 1) - postings.start(total.rank());
      return ROOT_NANOS
          + POSTING_NANOS
              * Math.min(
                  points,
                  TreeShape.FAN_OUT
                      * (met - inside + 1)
                      * Math.sqrt((double) points / tree.leafCount()));
    }
    if (work.region.shape() != null) {
      return Workspace.SHAPE_NANOS * 0.75;
    }
    if (total.isOfAllRanks() && !total.weighs() && tree.aids.repeats != null) {
      return 0;
    }
    double leafNanos = total.isOfAllRanks() ? BARE_LEAF_NANOS : LEAF_NANOS;
    // The more colors, the higher the first lists, and the more leaves inside that are read.
    double unlisted =
        total.isOfAllRanks()
            ? 0
            : Math.min(
                inside,
                (met - inside) * Math.sqrt(work.palette().colorCount()) / TreeShape.FAN_OUT);
    return 2 * ROOT_NANOS
        + (met - inside) * (total.weighs() ? LEAF_NANOS : leafNanos)
        + unlisted * BARE_LEAF_NANOS;
  }

  /** Whether the weight of any of the points fits a long, stored or not. */
  private boolean canWeigh(Tree tree) {
    Palette palette = work.palette();
    return tree.aids.hasWeights()
        && Math.abs((double) palette.leastWeight()) * palette.pointCount() < 0x1p62;
  }

  @Override
  public boolean sum() {
    Tree tree = trees[work.segment()];
    Total total = work.total;
    Postings postings = tree.aids.postings;
    Repeats repeats = tree.aids.repeats;
    if (total.isOfAllRanks() && total.weighs() && !canWeigh(tree)) {
      return false;
    }
    if (postings != null && postings.lists(total.rank())) {
      postingSearch.run(tree, postings);
    } else if (repeats != null && total.isOfAllRanks() && !total.weighs()) {
      total.add(repeats.countPoints(work.box, work.steps), 0);
    } else {
      search.run(tree, total, noLimit.unlimited());
    }
    return true;
  }

  @Override
  public int countColors() {
    Repeats repeats = trees[work.segment()].aids.repeats;
    return repeats == null ? -1 : repeats.countColors(work.box, work.steps);
  }

  @Override
  public PointSource points() {
    return walk;
  }
}
