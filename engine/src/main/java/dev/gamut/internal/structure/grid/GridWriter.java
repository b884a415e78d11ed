package dev.gamut.internal.structure.grid;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.groups.Grouping;
import dev.gamut.layout.SectionKind;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;

/** Splits a segment's colors into groups and builds the sections that {@link Grid} reads. */
final class GridWriter {
  private final GridTuning tuning;
  private final int pointCount;
  private final Deque<GroupWriter> groups;

  /**
   * Copies what it needs from points that are sorted on axis 0, so that the caller may go on to
   * reorder them. {@code frequencies} is by rank.
   */
  GridWriter(Points points, int[] frequencies, GridTuning tuning) {
    this.tuning = tuning;
    this.pointCount = points.size();
    int[] starts = Grouping.starts(frequencies, tuning.firstGroupColors());
    int[][] members = members(points.colors(), frequencies, starts);
    LongSummaryStatistics ySpan =
        Points.span(points.keys(Math.min(1, points.axisCount() - 1)), 0, pointCount);
    GroupWriter[] writers = new GroupWriter[members.length];
    Parallel.each(
        writers.length,
        pointCount,
        i ->
            writers[i] =
                new GroupWriter(
                    i, new GroupPoints(points, starts[i], starts[i + 1], members[i], ySpan)));
    this.groups = new ArrayDeque<>(List.of(writers));
  }

  /** Each group's points. */
  private static int[][] members(int[] ranks, int[] frequencies, int[] starts) {
    int[][] members = new int[starts.length - 1][];
    int[] groupOfRank = new int[frequencies.length];
    for (int group = 0; group < members.length; group++) {
      Arrays.fill(groupOfRank, starts[group], starts[group + 1], group);
      members[group] = new int[Arrays.stream(frequencies, starts[group], starts[group + 1]).sum()];
    }
    int[] sizes = new int[members.length];
    for (int i = 0; i < ranks.length; i++) {
      int group = groupOfRank[ranks[i]];
      members[group][sizes[group]++] = i;
    }
    return members;
  }

  /** Gives the sections a group at a time, and lets go of each group. */
  void write(int rowBytesPerPoint, Consumer<SectionSet> sink) {
    double[] budgets =
        LinePlanner.share(
            groups.stream().map(GroupWriter::planner).toList(),
            pointCount,
            (double) rowBytesPerPoint * pointCount);
    SectionBuffer directory = new SectionBuffer().appendInt(groups.size());
    for (double budget : budgets) {
      sink.accept(groups.remove().build(tuning, budget, directory));
    }
    sink.accept(new SectionSet().add(SectionKind.GRID_GROUPS, 0, directory));
  }
}
