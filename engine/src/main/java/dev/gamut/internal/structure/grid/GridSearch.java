package dev.gamut.internal.structure.grid;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupedSearch;
import dev.gamut.internal.structure.groups.Grouping;
import dev.gamut.internal.wordram.RankBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Answers a box from a {@link Grid}. It takes each stage for a batch of groups before the next, so
 * that they wait for their cache misses together. Not thread-safe.
 */
final class GridSearch extends GroupedSearch {

  private final Grid[] grids;

  private final Box box;
  private final Prefetcher prefetcher = new Prefetcher();
  private final RankBatch ranks;
  private final LineSearch line;
  private final int[] ends = new int[2 * Grid.MAX_AXES * BATCH];
  private final GroupQuery[] byColor = new GroupQuery[BATCH];
  private final GroupQuery[] colorBlind = new GroupQuery[BATCH];

  /** The groups of the batch that have points in range on each axis. */
  private final int[] met = new int[BATCH];

  GridSearch(Grid[] grids, Workspace work) {
    super(Arrays.stream(grids).map(grid -> grid.colors).toArray(ColorGroup[][]::new), work);
    this.grids = grids;
    this.box = work.box;
    this.ranks = new RankBatch(prefetcher, work.steps);
    this.line = new LineSearch(work, counters, prefetcher, ranks);
    Arrays.setAll(byColor, i -> new GroupSearch(prefetcher, work, counters));
    Arrays.setAll(colorBlind, i -> new GroupTotal(prefetcher, work));
  }

  @Override
  public @Nullable String obstacle() {
    return work.obstacleToBoxes(Grid.MAX_AXES);
  }

  /** Rows this short take less time than choosing would save. */
  @Override
  public boolean needsNoEstimate() {
    return box.axisCount() == 1
        && work.goal() == Goal.COUNTS
        && work.palette().colorCount() <= Grouping.LEAST_COLORS;
  }

  @Override
  protected double estimateAll(double nanosToBeat) {
    Grid grid = grids[work.segment()];
    return nanosToBeat <= grid.leastNanos()
        ? NEVER
        : grid.estimateNanos(work.share(0), grid.axisCount == 1 ? 1 : work.share(1));
  }

  @Override
  protected double estimateSum(int from, int to) {
    Grid grid = grids[work.segment()];
    double yShare = grid.axisCount == 1 ? 1 : work.share(1);
    double nanos = GridCost.START_NANOS * grid.axisCount / Grid.MAX_AXES;
    for (int i = from; i < to; i++) {
      nanos += GridCost.sumNanos(grid.groups[i], work.total.isOfAllRanks(), work.share(0), yShare);
    }
    return nanos;
  }

  @Override
  public long leastColorPoints() {
    return grids[work.segment()].leastCount;
  }

  @Override
  protected boolean runBatch(int first, int size, double maxCellNanos) {
    Grid grid = grids[work.segment()];
    if (grid.axisCount == 1 && !counters.sums()) {
      line.run(grid, first, size);
      return true;
    }
    GroupQuery[] searches = counters.sums() && work.total.isOfAllRanks() ? colorBlind : byColor;
    int count = locate(grid, first, size, searches);
    prefetcher.load();
    int cornerPoints = 0;
    for (int i = 0; i < count; i++) {
      cornerPoints = Math.max(cornerPoints, searches[i].prefetchPoints(grid.groups[met[i]]));
    }
    prefetcher.load();
    if (cornerPoints * GridCost.CORNER_POINT_NANOS > maxCellNanos) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      searches[i].count(grid.groups[met[i]]);
    }
    return true;
  }

  /** Reduces the box to each group's positions, and returns the number of groups met. */
  private int locate(Grid grid, int first, int size, GroupQuery[] searches) {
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
