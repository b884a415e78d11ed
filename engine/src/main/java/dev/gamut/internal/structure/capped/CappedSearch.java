package dev.gamut.internal.structure.capped;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The general case: descends the range tree on colors until the {@link Estimator} says yes, and
 * asks the capped query there. Not thread-safe.
 */
final class CappedSearch implements Searcher {
  private static final Allowance ALLOWANCE = new Allowance(4500, 150);

  /** One capped query, at the root of the color tree. */
  private static final double ROOT_NANOS = ALLOWANCE.fixedSteps() * Budget.STEP_NANOS;

  private final List<Capped> structures;
  private final Workspace work;
  private final Box box;
  private final Steps steps;
  private final Tally tally;
  private final Range range = new Range();
  private final Estimator estimator;
  private final CappedCount count;

  CappedSearch(List<Capped> structures, Workspace work) {
    int depth = structures.stream().mapToInt(capped -> capped.depth).max().orElse(0);
    int slabColors = structures.stream().mapToInt(capped -> capped.slabColorCount).max().orElse(0);
    this.structures = structures;
    this.work = work;
    this.box = work.box;
    this.steps = work.steps;
    this.tally = work.tally;
    this.estimator = new Estimator(depth, steps);
    this.count = new CappedCount(depth, slabColors, tally, steps);
  }

  @Override
  public @Nullable String obstacle() {
    return work.obstacleToBoxes(Capped.AXES);
  }

  @Override
  public Allowance allowance() {
    return ALLOWANCE;
  }

  /** Only a count is bid for, since a tree that reports few colors prunes nearly all. */
  @Override
  public double estimateNanos(double nanosToBeat) {
    boolean isQuick =
        work.goal() == Goal.COUNTS
            && nanosToBeat > ROOT_NANOS
            && hasFewColors(structures.get(work.segment()));
    return isQuick ? ROOT_NANOS : NEVER;
  }

  @Override
  public boolean run(Budget budget) {
    Capped capped = structures.get(work.segment());
    if (reduce(capped)) {
      visit(capped, 0, 0, work.palette().colorCount());
    }
    return true;
  }

  /** Whether one capped query, at the root of the color tree, will answer the box. */
  private boolean hasFewColors(Capped capped) {
    Section tree = capped.colorTree;
    return !reduce(capped)
        || estimator.walk(capped.pages, tree.getLong(Capped.NODES + Capped.GRID_LINK), range);
  }

  /** Reduces the box to rank space; false if that shows it to be empty. */
  private boolean reduce(Capped capped) {
    for (int axis = 0; axis < Capped.AXES; axis++) {
      Section ranks = capped.ranks[axis];
      range.set(
          axis,
          Predecessor.rank(ranks, 0, box.low(axis), steps),
          Predecessor.rankAfter(ranks, 0, box.high(axis), steps));
    }
    return range.from(0) < range.to(0) && range.from(1) < range.to(1);
  }

  /** Returns the end of the node's ranks, which start at {@code fromRank}. */
  private int visit(Capped capped, int node, int fromRank, int limit) {
    Section tree = capped.colorTree;
    int at = Capped.NODES + node * Capped.NODE_BYTES;
    int toRank = tree.getInt(at + Capped.TO_RANK);
    Objects.checkFromToIndex(fromRank + 1, toRank, limit);
    long grid = tree.getLong(at + Capped.GRID_LINK);
    int childCount = tree.getInt(at + Capped.CHILD_COUNT);
    if (childCount == 0 || estimator.walk(capped.pages, grid, range)) {
      tally.begin(fromRank, toRank);
      count.walk(capped.pages, grid, range);
      tally.drain(work.palette(), work.result);
      return toRank;
    }
    int firstChild = tree.getInt(at + Capped.FIRST_CHILD);
    Objects.checkIndex(node, firstChild); // children come later, which is what ends the descent
    for (int i = 0, from = fromRank; i < childCount && !work.hasEnough(); i++) {
      from = visit(capped, firstChild + i, from, toRank);
    }
    return toRank;
  }
}
