package dev.gamut.internal.structure.strips;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RankSpace;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/**
 * One segment's strips. For each axis it has the sorted keys, and for the points in that order
 * their colors and, in {@link BitSlices}, their positions on every other axis. Thread-safe.
 */
final class Strips {
  final int positionBits;
  final Section[] ranks;
  final Section[] positions;
  final PointColors[] colors;

  Strips(SectionSource sections, int pointCount, int axisCount) {
    this.positionBits = Bits.width(pointCount - 1);
    this.ranks = new Section[axisCount];
    this.positions = new Section[axisCount];
    this.colors = new PointColors[axisCount];
    for (int axis = 0; axis < axisCount; axis++) {
      ranks[axis] = sections.get(SectionKind.STRIPS_RANKS, axis);
      positions[axis] = sections.get(SectionKind.STRIPS_POSITIONS, axis);
      colors[axis] = new PointColors(sections.get(SectionKind.STRIPS_COLORS, axis));
    }
  }

  /** Reads the points and leaves them as they are. */
  static SectionSet build(Points points) {
    int axisCount = points.axisCount();
    int[][] orders = new int[axisCount][];
    int[][] positions = new int[axisCount][];
    SectionSet[] parts = new SectionSet[axisCount];
    Parallel.each(
        axisCount,
        axis -> {
          RankSpace space = new RankSpace(points, axis);
          orders[axis] = space.order();
          positions[axis] = space.distinctRanks();
          SectionBuffer ranks = PredecessorWriter.encode(space.sortedKeys());
          parts[axis] =
              new SectionSet()
                  .add(SectionKind.STRIPS_RANKS, axis, ranks)
                  .add(
                      SectionKind.STRIPS_COLORS,
                      axis,
                      PointColorsWriter.encode(
                          points.gather(orders[axis], 0, points.size(), 0), 0));
        });
    Parallel.each(
        axisCount,
        axis ->
            parts[axis].add(
                SectionKind.STRIPS_POSITIONS, axis, slice(positions, axis, orders[axis])));
    SectionSet sections = new SectionSet();
    Arrays.stream(parts).forEach(sections::addAll);
    return sections;
  }

  /** Each block of 64 points has the slices of the other axes one after another. */
  private static SectionBuffer slice(int[][] positions, int axis, int[] order) {
    int bitWidth = Bits.width(order.length - 1);
    int blockBytes = (positions.length - 1) * bitWidth * Long.BYTES;
    SectionBuffer out = new SectionBuffer();
    out.reserve((long) Bits.ceilDiv(order.length, BitSlices.BLOCK) * blockBytes);
    int[] values = new int[order.length];
    for (int other = 0, at = 0; other < positions.length; other++) {
      if (other != axis) {
        for (int i = 0; i < values.length; i++) {
          values[i] = positions[other][order[i]];
        }
        BitSlices.writeAll(out, at, blockBytes, bitWidth, values);
        at += bitWidth * Long.BYTES;
      }
    }
    return out;
  }
}
