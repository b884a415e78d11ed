package dev.gamut.internal.structure.cube;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RankSpace;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.Grouping;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts a segment's points on each axis, and deals each order out to the groups. */
final class SegmentSorter {
  private final Points points;
  private final ColorGroup[] groups;
  private final Ruler[] rulers;
  private final int[] groupOfRank;

  /** By group and axis, the points in order. */
  private final int[][][] sorted;

  /** By axis, each point's code in its group. */
  private final int[][] codes = new int[CubeLayout.AXES][];

  private final SectionSet[] sectionsOfAxis;

  SegmentSorter(Points points, int[] frequencies, CubeTuning tuning) {
    int[] starts = Grouping.starts(frequencies, tuning.firstGroupColors());
    this.points = points;
    this.groups = new ColorGroup[starts.length - 1];
    this.rulers = new Ruler[groups.length];
    this.groupOfRank = new int[frequencies.length];
    for (int i = 0; i < groups.length; i++) {
      int size = Arrays.stream(frequencies, starts[i], starts[i + 1]).sum();
      groups[i] = new ColorGroup(starts[i], starts[i + 1], size, frequencies[starts[i]]);
      rulers[i] = Ruler.forCells(size, tuning.cellPoints());
      Arrays.fill(groupOfRank, starts[i], starts[i + 1], i);
    }
    this.sorted = new int[groups.length][points.axisCount()][];
    this.sectionsOfAxis = new SectionSet[points.axisCount()];
    // Two at a time whatever the cores, since each sort takes 24 bytes a point.
    for (int first = 0; first < points.axisCount(); first += 2) {
      int firstAxis = first;
      Parallel.each(
          Math.min(2, points.axisCount() - first), points.size(), i -> sort(firstAxis + i));
    }
  }

  private void sort(int axis) {
    RankSpace space = new RankSpace(points, axis);
    sectionsOfAxis[axis] =
        new SectionSet()
            .add(SectionKind.CUBE_RANKS, axis, PredecessorWriter.encode(space.sortedKeys()));
    if (groups.length == 1) {
      sorted[0][axis] = space.order();
    } else {
      deal(space.order(), axis);
    }
    if (axis < CubeLayout.AXES) {
      codes[axis] = new int[points.size()];
      for (int group = 0; group < groups.length; group++) {
        setCodes(sorted[group][axis], rulers[group], codes[axis]);
      }
    }
  }

  private void deal(int[] order, int axis) {
    int[] ranks = points.colors();
    int[] groupAt = new int[order.length];
    Parallel.ranges(
        order.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            groupAt[i] = groupOfRank[ranks[order[i]]];
          }
        });
    sectionsOfAxis[axis].add(
        SectionKind.CUBE_MEMBERS, axis, Membership.encode(groupAt, groups.length));
    int[][] members =
        Arrays.stream(groups).map(group -> new int[group.pointCount()]).toArray(int[][]::new);
    int[] sizes = new int[groups.length];
    for (int i = 0; i < order.length; i++) {
      members[groupAt[i]][sizes[groupAt[i]]++] = order[i];
    }
    for (int group = 0; group < groups.length; group++) {
      sorted[group][axis] = members[group];
    }
  }

  private static void setCodes(int[] order, Ruler ruler, int[] codes) {
    Parallel.ranges(
        order.length,
        (from, to) -> {
          for (int position = from; position < to; position++) {
            codes[order[position]] = ruler.code(position);
          }
        });
  }

  /** The sections that all the groups share. */
  SectionSet sections() {
    SectionSet sections = new SectionSet();
    Arrays.stream(sectionsOfAxis).forEach(sections::addAll);
    return sections;
  }

  /** Copies of the groups' points, so that the caller may go on to reorder the segment's. */
  List<SortedGroup> groups() {
    return IntStream.range(0, groups.length)
        .mapToObj(i -> new SortedGroup(points, groups[i], rulers[i], sorted[i], codes))
        .toList();
  }
}
