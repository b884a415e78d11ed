package dev.gamut.internal.structure.grid;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.Segment;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/** One segment's grid: its groups, which share no color. Thread-safe. */
final class Grid {
  /** The grid knows this many axes at most. */
  static final int MAX_AXES = 2;

  static final int MAX_GROUP_COLORS = 1 << 16;

  final int axisCount;
  final Group[] groups;

  /** The predecessor structures of each group's axes. */
  final Section[] ranks;

  /** The points of the rarest color. */
  final long leastCount;

  Grid(Segment segment, int axisCount) {
    SectionSource sections = segment.sections();
    int colorCount = segment.palette().colorCount();
    int groupCount = sections.get(SectionKind.GRID_GROUPS, 0).getInt(0);
    if (groupCount < 1 || groupCount > colorCount) {
      throw LayoutException.corrupt(
          "section grid.groups", "1 to " + colorCount + " groups", groupCount);
    }
    this.axisCount = Math.min(axisCount, MAX_AXES);
    this.groups = new Group[groupCount];
    this.ranks = new Section[groupCount * this.axisCount];
    Arrays.setAll(
        ranks,
        i ->
            sections.get(
                SectionKind.GRID_RANKS,
                GroupLayout.axisPart(i / this.axisCount, i % this.axisCount)));
    int nextRank = 0;
    for (int i = 0; i < groupCount; i++) {
      Group group = new Group(sections, i, this.axisCount, segment.weighted());
      if (group.fromRank != nextRank || group.toRank <= nextRank || group.toRank > colorCount) {
        throw LayoutException.corrupt(
            "section grid.groups",
            "a group from rank " + nextRank,
            group.fromRank + ".." + group.toRank);
      }
      groups[i] = group;
      nextRank = group.toRank;
    }
    this.leastCount = groups[groupCount - 1].leastCount();
  }

  /** The expected nanoseconds for a window that covers these shares of each axis's ranks. */
  double estimateNanos(double xShare, double yShare) {
    double nanos = GridCost.START_NANOS;
    for (Group group : groups) {
      nanos += GridCost.nanos(group.x, group.y, axisCount, group.colorCount(), xShare, yShare);
    }
    return nanos;
  }

  /** No query costs less than this. */
  double leastNanos() {
    return GridCost.START_NANOS + groups.length * GridCost.GROUP_NANOS;
  }

  /** The most colors in a group. */
  int rowLength() {
    return Arrays.stream(groups).mapToInt(Group::colorCount).max().orElseThrow();
  }

  /** How many groups have a color with at least this many points; they come first. */
  int groupsReaching(long count) {
    int reaching = 0;
    while (reaching < groups.length && groups[reaching].topCount >= count) {
      reaching++;
    }
    return reaching;
  }
}
