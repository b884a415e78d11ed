package dev.gamut.internal.structure.groups;

import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.Counters;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.PackedRows;
import org.jspecify.annotations.Nullable;

/** Counts one group at a time, in the counters that suit it. Not thread-safe. */
public final class GroupCounters {
  /** Scratch for a combination of rows. */
  public final long[] combination;

  private final Workspace work;
  private final ByteTally byteTally;

  /** While this is set, the counters are the workspace's total. */
  boolean sums;

  GroupCounters(Workspace work, int colorCapacity) {
    this.work = work;
    this.combination = new long[colorCapacity];
    this.byteTally = new ByteTally(work.tally, colorCapacity, work.steps);
  }

  public boolean sums() {
    return sums;
  }

  /** The counter of a group's rows that is wanted; see {@link PackedRows#ALL_COUNTERS}. */
  public int counter(ColorGroup group) {
    return sums ? work.total.counter(group.fromRank()) : PackedRows.ALL_COUNTERS;
  }

  /** A table's weights, if it has them and they are wanted. */
  public @Nullable PackedRows weights(CountRows table) {
    return sums && !work.total.weighs() ? null : table.weights();
  }

  /** Empty counters for about this many additions. */
  public Counters begin(ColorGroup group, int additions) {
    if (sums) {
      work.total.takeRowsFrom(group.fromRank());
      return work.total;
    }
    if (!work.tally.isWeighted()
        && group.topCount() <= ByteTally.MAX_COUNT
        && additions > group.colorCount() / ByteTally.SWEEP_ADVANTAGE) {
      return byteTally;
    }
    work.tally.begin(group.fromRank(), group.toRank());
    work.tally.expect(additions);
    return work.tally;
  }

  /** Counts one row of a table less another, once or minus once. */
  public void addDifference(
      Counters counters, CountRows table, int plus, int minus, int counter, int sign) {
    table.counts().difference(plus, minus, counter, combination);
    counters.addCounts(table.counts(), combination, sign);
    PackedRows weights = weights(table);
    if (weights != null) {
      weights.difference(plus, minus, counter, combination);
      counters.addWeights(weights, combination, sign);
    }
  }

  /** Appends the counters' rows to the result, and empties them. */
  public void drain(ColorGroup group, Counters counters) {
    if (counters instanceof ByteTally bytes) {
      bytes.drain(group.fromRank(), group.toRank(), work.result);
    } else if (!sums) {
      work.tally.drain(work.palette(), work.result);
    }
  }
}
