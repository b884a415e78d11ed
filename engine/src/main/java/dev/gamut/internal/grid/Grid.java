package dev.gamut.internal.grid;

import dev.gamut.internal.storage.SectionSource;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;

/** One segment's grid: its groups, which share no color. Thread-safe. */
public final class Grid {
  /** The grid knows this many axes at most. */
  public static final int MAX_AXES = 2;

  static final int MAX_GROUP_COLORS = 1 << 16;

  final Group[] groups;

  public Grid(SectionSource sections, int axisCount, int colorCount, boolean weighted) {
    int groupCount = sections.get(SectionKind.GRID_GROUPS, 0).getInt(0);
    if (groupCount < 1 || groupCount > colorCount) {
      throw LayoutException.corrupt(
          "section grid.groups", "1 to " + colorCount + " groups", groupCount);
    }
    this.groups = new Group[groupCount];
    int nextRank = 0;
    for (int i = 0; i < groupCount; i++) {
      Group group = new Group(sections, i, Math.min(axisCount, MAX_AXES), weighted);
      if (group.fromRank != nextRank || group.toRank <= nextRank || group.toRank > colorCount) {
        throw LayoutException.corrupt(
            "section grid.groups",
            "a group from rank " + nextRank,
            group.fromRank + ".." + group.toRank);
      }
      groups[i] = group;
      nextRank = group.toRank;
    }
  }

  /** The expected nanoseconds for a window that covers these shares of each axis's ranks. */
  public double estimateNanos(double xShare, double yShare) {
    double nanos = 0;
    for (Group group : groups) {
      nanos +=
          GridCost.nanos(
              group.lines[0], group.lines[1], group.axisCount, group.colorCount(), xShare, yShare);
    }
    return nanos;
  }

  /** No query costs less than this. */
  public double leastNanos() {
    return groups.length * GridCost.GROUP_NANOS;
  }
}
