package dev.gamut.internal.structure.grid;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.RankBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Answers a box from a {@link Grid}. It takes each stage for a batch of groups before the next, so
 * that they wait for their cache misses together. Not thread-safe.
 */
final class GridSearch implements Searcher {
  private static final int BATCH = 8;

  private final Grid[] grids;
  private final Workspace work;
  private final Box box;
  private final Prefetcher prefetcher = new Prefetcher();
  private final RankBatch ranks;
  private final int[] ends = new int[2 * Grid.MAX_AXES * BATCH];
  private final GroupSearch[] searches = new GroupSearch[BATCH];

  /** The groups of the batch that have points in range on each axis. */
  private final int[] met = new int[BATCH];

  private double expectedNanos;

  GridSearch(Grid[] grids, Workspace work) {
    int rowCapacity = Arrays.stream(grids).mapToInt(Grid::rowLength).max().orElse(0);
    this.grids = grids;
    this.work = work;
    this.box = work.box;
    this.ranks = new RankBatch(prefetcher, work.steps);
    long[] combination = new long[rowCapacity];
    ByteTally byteTally = new ByteTally(work.tally, rowCapacity, work.steps);
    Arrays.setAll(
        searches, i -> new GroupSearch(prefetcher, work.tally, byteTally, combination, work.steps));
  }

  @Override
  public @Nullable String obstacle() {
    return work.obstacleToBoxes(Grid.MAX_AXES);
  }

  @Override
  public double estimateNanos(double nanosToBeat) {
    Grid grid = grids[work.segment()];
    expectedNanos =
        nanosToBeat <= grid.leastNanos()
            ? NEVER
            : grid.estimateNanos(work.share(0), grid.axisCount == 1 ? 1 : work.share(1));
    return expectedNanos;
  }

  @Override
  public long leastColorPoints() {
    return grids[work.segment()].leastCount;
  }

  @Override
  public boolean run(Budget budget) {
    Grid grid = grids[work.segment()];
    Result result = work.result;
    int wanted = work.wantedRows();
    // Correlated axes can crowd a cell far past what the estimate takes it to hold.
    long maxCellPoints =
        budget.isUnlimited()
            ? Long.MAX_VALUE
            : (long) (Math.max(expectedNanos, budget.fixedNanos()) / GridCost.CORNER_POINT_NANOS);
    int firstNew = result.size();
    int end = grid.groups.length;
    // Groups go by falling frequency, so the first alone may settle all that is asked.
    int size = wanted == Workspace.ALL_ROWS ? BATCH : 1;
    for (int first = 0; first < end && !work.hasEnough(); first += size, size = BATCH) {
      size = Math.min(size, end - first);
      if (!runBatch(grid, first, size, work.palette(), result, maxCellPoints)) {
        result.truncate(firstNew);
        return false;
      }
      if (first == 0 && end > 1 && work.goal() == Goal.COUNTS && result.size() >= wanted) {
        result.keepTop(wanted);
        end = grid.groupsReaching(Result.count(result.rows()[wanted - 1]));
      }
    }
    return true;
  }

  private boolean runBatch(
      Grid grid, int first, int size, Palette palette, Result result, long maxCellPoints) {
    int count = locate(grid, first, size);
    prefetcher.load();
    int cornerPoints = 0;
    for (int i = 0; i < count; i++) {
      cornerPoints = Math.max(cornerPoints, searches[i].prefetchPoints(grid.groups[met[i]]));
    }
    prefetcher.load();
    if (cornerPoints > maxCellPoints) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      searches[i].count(grid.groups[met[i]], palette, result);
    }
    return true;
  }

  /** Reduces the box to each group's positions, and returns the number of groups met. */
  private int locate(Grid grid, int first, int size) {
    int axisCount = grid.axisCount;
    ranks.find(
        grid.ranks, first * axisCount, size * axisCount, axisCount, box.lows(), box.highs(), ends);
    int count = 0;
    for (int i = 0; i < size; i++) {
      Group group = grid.groups[first + i];
      int at = 2 * axisCount * i;
      int yFrom = axisCount == 1 ? 0 : ends[at + 2];
      int yTo = axisCount == 1 ? group.y.pointCount() : ends[at + 3];
      if (ends[at] < ends[at + 1] && yFrom < yTo) {
        searches[count].locate(group, ends[at], ends[at + 1], yFrom, yTo);
        met[count++] = first + i;
      }
    }
    return count;
  }
}
