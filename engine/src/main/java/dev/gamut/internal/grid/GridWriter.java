package dev.gamut.internal.grid;

import dev.gamut.internal.points.Parallel;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a segment's colors into groups and builds the sections that {@link Grid} reads. */
public final class GridWriter {
  /** A group ends where its colors have become this many times rarer than its first. */
  private static final int FREQUENCY_SPREAD = 4;

  private final GridTuning tuning;
  private final int pointCount;
  private final List<GroupWriter> groups = new ArrayList<>();

  /**
   * Copies what it needs from points that are sorted on axis 0, so that the caller may go on to
   * reorder them. {@code frequencies} is by rank.
   */
  public GridWriter(Points points, int[] frequencies, GridTuning tuning) {
    this.tuning = tuning;
    this.pointCount = points.size();
    int[] starts = groupStarts(frequencies, tuning.firstGroupColors());
    int[] groupOfRank = new int[frequencies.length];
    int[] next = new int[starts.length];
    for (int group = 0; group + 1 < starts.length; group++) {
      Arrays.fill(groupOfRank, starts[group], starts[group + 1], group);
      next[group + 1] =
          next[group] + Arrays.stream(frequencies, starts[group], starts[group + 1]).sum();
    }
    int[] firstPoint = next.clone();
    int[] order = new int[pointCount];
    for (int i = 0; i < pointCount; i++) {
      order[next[groupOfRank[points.colors()[i]]]++] = i;
    }
    int axisCount = Math.min(points.axisCount(), Grid.MAX_AXES);
    for (int group = 0; group + 1 < starts.length; group++) {
      groups.add(
          new GroupWriter(
              group,
              starts[group],
              starts[group + 1],
              points.gather(order, firstPoint[group], firstPoint[group + 1], axisCount)));
    }
  }

  /**
   * A row costs the same for a rare color as for a common one, so colors of like frequency go
   * together, and the common ones get the finer lines.
   */
  private static int[] groupStarts(int[] frequencies, int leastColors) {
    IntStream.Builder starts = IntStream.builder();
    int end;
    for (int start = 0; start < frequencies.length; start = end) {
      int limit = Math.min(frequencies.length, start + Grid.MAX_GROUP_COLORS);
      end = Math.min(limit, start + leastColors);
      while (end < limit && (long) frequencies[end] * FREQUENCY_SPREAD >= frequencies[start]) {
        end++;
      }
      // A small remainder is not worth the fixed cost of a group.
      if (start > 0 && limit - end < (end - start) / 2) {
        end = limit;
      }
      starts.add(start);
    }
    return starts.add(frequencies.length).build().toArray();
  }

  public SectionSet build() {
    double[] budgets =
        LinePlanner.share(
            groups.stream().map(GroupWriter::planner).toList(),
            pointCount,
            tuning.rowBytesPerPoint() * pointCount);
    SectionBuffer directory = new SectionBuffer().appendInt(groups.size());
    directory.reserve((long) groups.size() * GroupLayout.GROUP_BYTES);
    SectionSet[] parts = new SectionSet[groups.size()];
    Parallel.each(parts.length, i -> parts[i] = groups.get(i).build(tuning, budgets[i], directory));
    SectionSet sections = new SectionSet().add(SectionKind.GRID_GROUPS, 0, directory);
    for (SectionSet part : parts) {
      sections.addAll(part);
    }
    return sections;
  }
}
