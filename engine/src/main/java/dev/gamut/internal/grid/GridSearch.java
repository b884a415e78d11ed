package dev.gamut.internal.grid;

import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.RankBatch;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;

/**
 * Answers a box from a {@link Grid}. It takes each stage for a batch of groups before the next, so
 * that they wait for their cache misses together. Not thread-safe.
 */
public final class GridSearch {
  /** Asks {@link #run} for the whole histogram. */
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  /** Asks {@link #run} for any one row. */
  public static final int ANY_ROW = 0;

  private static final int BATCH = 8;

  private final Box box;
  private final Prefetcher prefetcher = new Prefetcher();
  private final RankBatch ranks;
  private final int[] ends = new int[2 * Grid.MAX_AXES * BATCH];
  private final GroupSearch[] searches = new GroupSearch[BATCH];

  /** The groups of the batch that have points in range on each axis. */
  private final int[] met = new int[BATCH];

  /** {@code rowCapacity} is the most colors in any group. */
  public GridSearch(Box box, Steps steps, Tally tally, int rowCapacity) {
    this.box = box;
    this.ranks = new RankBatch(prefetcher, steps);
    long[] combination = new long[rowCapacity];
    ByteTally byteTally = new ByteTally(tally, rowCapacity, steps);
    Arrays.setAll(searches, i -> new GroupSearch(prefetcher, tally, byteTally, combination, steps));
  }

  /**
   * Appends the box's histogram to the result, or a part that has its {@code topRows} most frequent
   * colors; that needs the result to be empty. Returns false, having appended nothing, rather than
   * scan more than {@code maxCellPoints} for a group's corners.
   */
  public boolean run(Grid grid, Palette palette, Result result, int topRows, long maxCellPoints) {
    int firstNew = result.size();
    int end = grid.groups.length;
    // Groups go by falling frequency, so the first alone may settle all that is asked.
    int size = topRows == ALL_ROWS ? BATCH : 1;
    for (int first = 0; first < end; first += size, size = BATCH) {
      size = Math.min(size, end - first);
      if (!runBatch(grid, first, size, palette, result, maxCellPoints)) {
        result.truncate(firstNew);
        return false;
      }
      if (topRows == ANY_ROW && result.size() > 0) {
        break;
      }
      if (first == 0 && end > 1 && topRows != ANY_ROW && result.size() >= topRows) {
        result.keepTop(topRows);
        end = grid.groupsReaching(Result.count(result.rows()[topRows - 1]));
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
