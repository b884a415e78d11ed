package dev.gamut.internal.structure.grid;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/** One segment's grid: its groups, which share no color. Thread-safe. */
final class Grid {
  /** The grid knows this many axes at most. */
  static final int MAX_AXES = 2;

  final int axisCount;
  final ColorGroup[] colors;
  final Group[] groups;

  /** The predecessor structures of each group's axes. */
  final Section[] ranks;

  /** The points of the rarest color. */
  final long leastCount;

  Grid(Segment segment, int axisCount) {
    SectionSource sections = segment.sections();
    this.colors = ColorGroup.readAll(segment, SectionKind.GRID_GROUPS, GroupLayout.GROUP_BYTES);
    int groupCount = colors.length;
    this.axisCount = Math.min(axisCount, MAX_AXES);
    this.groups = new Group[groupCount];
    this.ranks = new Section[groupCount * this.axisCount];
    Arrays.setAll(
        ranks,
        i ->
            sections.get(
                SectionKind.GRID_RANKS,
                GroupLayout.axisPart(i / this.axisCount, i % this.axisCount)));
    Arrays.setAll(groups, i -> new Group(segment, i, colors[i], this.axisCount));
    this.leastCount = groups[groupCount - 1].leastCount();
  }

  /** The expected nanoseconds for a window that covers these shares of each axis's ranks. */
  double estimateNanos(double xShare, double yShare) {
    double nanos = GridCost.START_NANOS;
    for (Group group : groups) {
      nanos +=
          axisCount == 1
              ? GridCost.lineNanos(group, xShare)
              : GridCost.nanos(group.x, group.y, axisCount, group.colorCount(), xShare, yShare);
    }
    return nanos;
  }

  /** No query costs less than this. */
  double leastNanos() {
    return GridCost.START_NANOS + groups.length * GridCost.GROUP_NANOS;
  }
}
