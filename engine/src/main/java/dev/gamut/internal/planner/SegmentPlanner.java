package dev.gamut.internal.planner;

import dev.gamut.internal.capped.Capped;
import dev.gamut.internal.capped.CappedSearch;
import dev.gamut.internal.grid.Grid;
import dev.gamut.internal.grid.GridSearch;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.Schema;
import dev.gamut.internal.index.Segment;
import dev.gamut.internal.index.StructureKind;
import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.shape.Region;
import dev.gamut.internal.strips.StripSearch;
import dev.gamut.internal.strips.Strips;
import dev.gamut.internal.tree.Tree;
import dev.gamut.internal.tree.TreeSearch;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a structure for one segment at a time and runs it, with hand-overs. Not thread-safe. */
final class SegmentPlanner {
  /** Reporting tries the tree before the grid for this long, if it may soon have every color. */
  private static final long TRIAL_STEPS = 150;

  /** A color is all but sure to appear where this many of its points are expected. */
  private static final double SURE_POINTS = 16;

  private static final double FEW_LEAVES = 16;

  /**
   * With {@code capped} in the file, other structures may take this many steps, and as many again
   * for each color found, before they hand over. Both are about what {@code capped} itself takes.
   */
  private static final long FIXED_STEPS = 4500;

  private static final long STEPS_PER_COLOR = 150;

  /** The grid's steps are cheaper, and so it may take more. */
  private static final long FIXED_GRID_STEPS = 4 * FIXED_STEPS;

  /** One scan of the strips takes this many points in the time of a step of the tree. */
  private static final long STRIP_STEP_ADVANTAGE = 4;

  private final Region region;
  private final Box box;
  private final Result result;
  private final Tally tally;
  private final ColorSet colorSet;
  private final TreeSearch treeSearch;
  private final GridSearch gridSearch;
  private final CappedSearch cappedSearch;
  private final Reporters reporters;
  private final StripSearch stripSearch;
  private final Budget budget;

  SegmentPlanner(IndexReader index, int rankCapacity, Region region, Steps steps, Result result) {
    Schema schema = index.schema();
    Segment[] segments = index.segments().toArray(Segment[]::new);
    this.region = region;
    this.box = region.piece();
    this.result = result;
    this.budget = new Budget(steps);
    this.tally =
        new Tally(
            rankCapacity,
            segments.length == 1 ? segments[0].palette()::id : rank -> rank,
            schema.weighted(),
            steps);
    this.colorSet = new ColorSet(rankCapacity, steps);
    this.reporters = new Reporters(region, schema.settings(), colorSet, steps);
    this.stripSearch = new StripSearch(box, steps);
    this.treeSearch = new TreeSearch(region, steps);
    this.gridSearch =
        new GridSearch(
            box,
            steps,
            tally,
            Arrays.stream(segments)
                .flatMap(s -> Stream.ofNullable(s.grid()))
                .mapToInt(Grid::rowLength)
                .max()
                .orElse(0));
    this.cappedSearch =
        new CappedSearch(
            Arrays.stream(segments).flatMap(s -> Stream.ofNullable(s.capped())).toList(),
            box,
            steps,
            tally);
  }

  /** Why a structure cannot answer the present range, or null if it can. */
  @Nullable String obstacle(StructureKind kind, Goal goal) {
    if (kind.onlyReports()) {
      return reporters.obstacle(kind, goal);
    }
    if (kind != StructureKind.TREE && region.shape() != null) {
      return Reporters.BOXES_ONLY;
    }
    return (kind == StructureKind.GRID || kind == StructureKind.CAPPED) && !box.boundsOnlyFirst(2)
        ? "it takes bounds on the first two axes only"
        : null;
  }

  /**
   * Appends the segment's answer to the result, and returns the structure that gave it. It may
   * leave out counts that are not among the first {@code topRows}.
   */
  StructureKind run(Segment segment, Goal goal, int topRows, @Nullable StructureKind forced) {
    StructureKind reporter = goal == Goal.COUNTS ? null : reporters.choose(segment, forced);
    if (reporter == null) {
      return runCounting(segment, goal, topRows, forced);
    }
    if (forced == null) {
      long fixedSteps = Reporters.fixedSteps(reporter, box.axisCount());
      Strips strips = region.shape() == null ? segment.strips() : null;
      if (strips != null
          && runStrips(
              segment,
              strips,
              goal,
              Math.min(
                  STRIP_STEP_ADVANTAGE * fixedSteps,
                  CostModel.stripPointLimit(box, segment.tree())))) {
        return StructureKind.STRIPS;
      }
      if (runTree(segment, goal, budget.allow(fixedSteps, Reporters.stepsPerColor(reporter)))) {
        return StructureKind.TREE;
      }
    }
    reporters.run(reporter, segment, goal, result);
    return reporter;
  }

  /** Chooses among the structures that can count, which answer reporting too. */
  private StructureKind runCounting(
      Segment segment, Goal goal, int topRows, @Nullable StructureKind forced) {
    Grid grid = isAllowed(StructureKind.GRID, forced) ? segment.grid() : null;
    Capped capped = isAllowed(StructureKind.CAPPED, forced) ? segment.capped() : null;
    if (grid != null) {
      double gridNanos =
          forced != null
              ? 0
              : CostModel.gridNanosIfFaster(
                  box, segment.tree(), grid, segment.palette().colorCount());
      long gridSteps = CostModel.gridSteps(grid, gridNanos);
      if (forced == null
          && goal != Goal.COUNTS
          && reportsFromTree(segment, grid, goal, gridNanos > 0)) {
        return StructureKind.TREE;
      }
      if (capped != null
          && gridSteps > FIXED_GRID_STEPS
          && (cappedSearch.hasFewColors(capped)
              || !hasColors(segment, (gridSteps - FIXED_GRID_STEPS) / STEPS_PER_COLOR + 1))) {
        return runCapped(segment, capped, goal);
      }
      long maxCellPoints = capped == null ? Long.MAX_VALUE : Math.max(gridSteps, FIXED_GRID_STEPS);
      if (gridNanos >= 0
          && gridSearch.run(
              grid,
              segment.palette(),
              result,
              goal == Goal.ANY_COLOR ? GridSearch.ANY_ROW : topRows,
              maxCellPoints)) {
        return StructureKind.GRID;
      }
    }
    Strips strips =
        capped == null && isAllowed(StructureKind.STRIPS, forced) ? segment.strips() : null;
    if (strips != null
        && runStrips(
            segment,
            strips,
            goal,
            forced != null ? Long.MAX_VALUE : CostModel.stripPointLimit(box, segment.tree()))) {
      return StructureKind.STRIPS;
    }
    if (capped == null) {
      runTree(segment, goal, budget.unlimited());
      return StructureKind.TREE;
    }
    return forced == null && runTree(segment, goal, budget.allow(FIXED_STEPS, STEPS_PER_COLOR))
        ? StructureKind.TREE
        : runCapped(segment, capped, goal);
  }

  /**
   * Takes the two short cuts of reporting. Returns false, having added nothing, if neither does.
   */
  private boolean reportsFromTree(Segment segment, Grid grid, Goal goal, boolean gridIsFaster) {
    Tree tree = segment.tree();
    double leavesInside = CostModel.leavesInside(box, tree);
    long rarestPoints = goal == Goal.ANY_COLOR ? tree.pointCount() : grid.leastCount();
    if (leavesInside * rarestPoints >= SURE_POINTS * tree.leafCount()) {
      return gridIsFaster && runTree(segment, goal, budget.allow(TRIAL_STEPS, 0));
    }
    // With so little to prune, counters take the points sooner than a bitmap does.
    return !gridIsFaster
        && goal == Goal.COLORS
        && leavesInside < FEW_LEAVES
        && segment.capped() == null
        && runTree(segment, Goal.COUNTS, budget.unlimited());
  }

  private boolean isAllowed(StructureKind kind, @Nullable StructureKind forced) {
    return forced == null ? obstacle(kind, Goal.COUNTS) == null : forced == kind;
  }

  /** Whether the tree, within its budget, finds enough colors to pay for a costly grid query. */
  private boolean hasColors(Segment segment, long colorCount) {
    colorSet.begin((int) Math.min(Integer.MAX_VALUE, colorCount));
    treeSearch.run(segment.tree(), colorSet, budget.allow(FIXED_STEPS, STEPS_PER_COLOR));
    boolean found = colorSet.isComplete();
    colorSet.discard();
    return found;
  }

  private StructureKind runCapped(Segment segment, Capped capped, Goal goal) {
    cappedSearch.run(capped, segment.palette(), result, goal == Goal.ANY_COLOR);
    return StructureKind.CAPPED;
  }

  /** Returns false, having added nothing, if the budget runs out. */
  private boolean runTree(Segment segment, Goal goal, Budget limit) {
    Collector collector = begin(segment, goal);
    if (limit.isUnlimited()) {
      tally.expect(0);
    }
    boolean finished = treeSearch.run(segment.tree(), collector, limit);
    if (finished) {
      collector.drain(segment.palette(), result);
    } else {
      collector.discard();
    }
    return finished;
  }

  /** Returns false, having added nothing, if it would scan more points than the limit. */
  private boolean runStrips(Segment segment, Strips strips, Goal goal, long pointLimit) {
    if (pointLimit < 0 || stripSearch.prepare(strips) > pointLimit) {
      return false;
    }
    Collector collector = begin(segment, goal);
    tally.expect(0);
    stripSearch.scan(strips, collector);
    collector.drain(segment.palette(), result);
    return true;
  }

  private Collector begin(Segment segment, Goal goal) {
    int colorCount = segment.palette().colorCount();
    tally.begin(0, colorCount);
    colorSet.begin(goal == Goal.ANY_COLOR ? 1 : colorCount);
    return goal == Goal.COUNTS ? tally : colorSet;
  }
}
