package dev.gamut.internal.capped;

import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;
import java.util.List;
import java.util.Objects;

/**
 * The general case: descends the range tree on colors until the {@link Estimator} says yes, and
 * asks the capped query there. Not thread-safe.
 */
public final class CappedSearch {
  private final Box box;
  private final Steps steps;
  private final Tally tally;
  private final Range range = new Range();
  private final Estimator estimator;
  private final CappedCount count;

  /** Scratch for any of these segments' structures. */
  public CappedSearch(List<Capped> structures, Box box, Steps steps, Tally tally) {
    int depth = structures.stream().mapToInt(capped -> capped.depth).max().orElse(0);
    int slabColors = structures.stream().mapToInt(capped -> capped.slabColorCount).max().orElse(0);
    this.box = box;
    this.steps = steps;
    this.tally = tally;
    this.estimator = new Estimator(depth, steps);
    this.count = new CappedCount(depth, slabColors, tally, steps);
  }

  /** Appends the box's histogram to the result; stops soon after the first row if asked. */
  public void run(Capped capped, Palette palette, Result result, boolean anyRowWillDo) {
    if (reduce(capped)) {
      visit(capped, 0, 0, palette.colorCount(), palette, result, anyRowWillDo);
    }
  }

  /** Whether one capped query, at the root of the color tree, will answer the box. */
  public boolean hasFewColors(Capped capped) {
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
  private int visit(
      Capped capped,
      int node,
      int fromRank,
      int limit,
      Palette palette,
      Result result,
      boolean anyRowWillDo) {
    Section tree = capped.colorTree;
    int at = Capped.NODES + node * Capped.NODE_BYTES;
    int toRank = tree.getInt(at + Capped.TO_RANK);
    Objects.checkFromToIndex(fromRank + 1, toRank, limit);
    long grid = tree.getLong(at + Capped.GRID_LINK);
    int childCount = tree.getInt(at + Capped.CHILD_COUNT);
    if (childCount == 0 || estimator.walk(capped.pages, grid, range)) {
      tally.begin(fromRank, toRank);
      count.walk(capped.pages, grid, range);
      tally.drain(palette, result);
      return toRank;
    }
    int firstChild = tree.getInt(at + Capped.FIRST_CHILD);
    Objects.checkIndex(node, firstChild); // children come later, which is what ends the descent
    for (int i = 0, from = fromRank; i < childCount && !(anyRowWillDo && result.size() > 0); i++) {
      from = visit(capped, firstChild + i, from, toRank, palette, result, anyRowWillDo);
    }
    return toRank;
  }
}
