package dev.gamut.internal.structure.groups;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.RankReach;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import java.util.Arrays;

/** Answers group after group, and leaves out those that cannot reach the wanted rows. */
public abstract class GroupedSearch implements Searcher {
  /** The most groups that wait for their cache misses together. */
  public static final int BATCH = 8;

  protected final Workspace work;
  protected final GroupCounters counters;
  private final ColorGroup[][] groupsOfSegment;
  private double expectedNanos;

  protected GroupedSearch(ColorGroup[][] groupsOfSegment, Workspace work) {
    this.work = work;
    this.groupsOfSegment = groupsOfSegment;
    this.counters =
        new GroupCounters(
            work,
            Arrays.stream(groupsOfSegment)
                .flatMap(Arrays::stream)
                .mapToInt(ColorGroup::colorCount)
                .max()
                .orElse(0));
  }

  /** As {@link #estimateNanos}, for all the groups. */
  protected abstract double estimateAll(double nanosToBeat);

  /** As {@link #estimateSumNanos}, for the groups {@code [from, to)}. */
  protected abstract double estimateSum(int from, int to);

  /** Does what all the groups share. */
  protected void beginBatches() {}

  /** Appends some groups' rows. Returns false rather than scan one's cells for longer than this. */
  protected abstract boolean runBatch(int first, int size, double maxCellNanos);

  @Override
  public final double estimateNanos(double nanosToBeat) {
    expectedNanos = estimateAll(nanosToBeat);
    return expectedNanos;
  }

  /**
   * Too long for HotSpot to inline, on purpose. It inlines 15 calls deep, and a read of the file
   * takes 7 of them; compiled as a part of the planner, the loops below would call for every read,
   * at half their speed.
   */
  @Override
  public final boolean run(Budget budget) {
    ColorGroup[] groups = groupsOfSegment[work.segment()];
    Result result = work.result;
    int wanted = work.wantedRows();
    assert wanted > 0 : "a query wants a row";
    // Correlated axes can crowd a cell far past what the estimate takes it to hold.
    double maxCellNanos =
        budget.isUnlimited() ? NEVER : Math.max(expectedNanos, budget.fixedNanos());
    counters.sums = false;
    beginBatches();
    int firstNew = result.size();
    RankReach reach = work.reach;
    int end = groups.length;
    while (end > 1 && groups[end - 1].topCount() < reach.leastPoints) {
      end--;
    }
    // Groups go by falling frequency, so the first alone may settle all that is asked.
    int size = wanted == Workspace.ALL_ROWS ? BATCH : 1;
    for (int first = groupOf(reach.firstRank);
        first < end && !work.hasEnough();
        first += size, size = BATCH) {
      size = Math.min(size, end - first);
      if (!runBatch(first, size, maxCellNanos)) {
        result.truncate(firstNew);
        return false;
      }
      if (first == 0 && end > 1 && work.goal() == Goal.COUNTS && result.size() >= wanted) {
        result.keepTop(wanted);
        while (end > 1 && groups[end - 1].topCount() < Result.count(result.rows()[wanted - 1])) {
          end--;
        }
      }
    }
    if (end < groups.length) {
      reach.endRank = groups[end].fromRank();
      reach.endPoints = groups[end].topCount();
    }
    return true;
  }

  @Override
  public final double estimateSumNanos() {
    if (!work.total.isOfAllRanks()) {
      int group = groupOf(work.total.rank());
      return estimateSum(group, group + 1);
    }
    return work.total.weighs() ? NEVER : estimateSum(0, groupsOfSegment[work.segment()].length);
  }

  /** The weight of all colors could overflow on the way, so that is left to a histogram. */
  @Override
  public final boolean sum() {
    if (work.total.isOfAllRanks() && work.total.weighs()) {
      return false;
    }
    counters.sums = true;
    beginBatches();
    int first = work.total.isOfAllRanks() ? 0 : groupOf(work.total.rank());
    int end = work.total.isOfAllRanks() ? groupsOfSegment[work.segment()].length : first + 1;
    for (; first < end; first += BATCH) {
      runBatch(first, Math.min(BATCH, end - first), NEVER);
    }
    return true;
  }

  private int groupOf(int rank) {
    int group = 0;
    while (groupsOfSegment[work.segment()][group].toRank() <= rank) {
      group++;
    }
    return group;
  }
}
