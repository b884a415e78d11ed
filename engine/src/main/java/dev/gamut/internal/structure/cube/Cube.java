package dev.gamut.internal.structure.cube;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/** One segment's cube: its groups, which share no color. Thread-safe. */
final class Cube {
  final ColorGroup[] colors;
  final CubeGroup[] groups;

  /** The predecessor structure of each axis. */
  final Section[] ranks;

  /** By axis; empty if there is one group. */
  final Membership[] memberships;

  /** The points of the rarest color. */
  final int leastCount;

  Cube(Segment segment, int axisCount) {
    int recordBytes = CubeLayout.recordBytes(axisCount);
    this.colors = ColorGroup.readAll(segment, SectionKind.CUBE_GROUPS, recordBytes);
    this.groups = new CubeGroup[colors.length];
    this.ranks = new Section[axisCount];
    this.memberships = new Membership[colors.length == 1 ? 0 : axisCount];
    Arrays.setAll(groups, i -> new CubeGroup(segment, i, colors[i], axisCount));
    Arrays.setAll(ranks, axis -> segment.sections().get(SectionKind.CUBE_RANKS, axis));
    Arrays.setAll(
        memberships,
        axis ->
            new Membership(segment.sections().get(SectionKind.CUBE_MEMBERS, axis), colors.length));
    this.leastCount =
        segment
            .sections()
            .get(SectionKind.CUBE_GROUPS, 0)
            .getInt(
                ColorGroup.recordOffset(colors.length - 1, recordBytes) + CubeLayout.LEAST_COUNT);
  }
}
