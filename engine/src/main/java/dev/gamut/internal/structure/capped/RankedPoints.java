package dev.gamut.internal.structure.capped;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;

/**
 * Points with distinct coordinates, in x order, with their y order beside them.
 *
 * @param coordinates each point's x, and each point's y
 * @param weights empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RankedPoints(int[][] coordinates, int[] colors, long[] weights, int[] byY) {

  int size() {
    return colors.length;
  }

  /** The point at a position in an axis's order. */
  int at(int axis, int position) {
    return axis == 0 ? position : byY[position];
  }

  /** The first position of one of {@code slabCount} equal slabs. */
  int slabStart(int slab, int slabCount) {
    return (int) ((long) slab * size() / slabCount);
  }

  /** Each point's slab on an axis. */
  int[] slabs(int axis, int slabCount) {
    int[] slabs = new int[size()];
    for (int slab = 0; slab < slabCount; slab++) {
      for (int i = slabStart(slab, slabCount), end = slabStart(slab + 1, slabCount); i < end; i++) {
        slabs[at(axis, i)] = slab;
      }
    }
    return slabs;
  }

  /** Deals the points out to their parts, keeping both orders. */
  RankedPoints[] split(int[] partOfPoint, int partCount) {
    int[] sizes = new int[partCount];
    int[] indexInPart = new int[size()];
    for (int i = 0; i < indexInPart.length; i++) {
      indexInPart[i] = sizes[partOfPoint[i]]++;
    }
    RankedPoints[] parts = new RankedPoints[partCount];
    Arrays.setAll(parts, part -> allocate(sizes[part]));
    Arrays.fill(sizes, 0);
    for (int i = 0; i < indexInPart.length; i++) {
      RankedPoints part = parts[partOfPoint[i]];
      part.coordinates[0][indexInPart[i]] = coordinates[0][i];
      part.coordinates[1][indexInPart[i]] = coordinates[1][i];
      part.colors[indexInPart[i]] = colors[i];
      if (weights.length > 0) {
        part.weights[indexInPart[i]] = weights[i];
      }
      int yPart = partOfPoint[byY[i]];
      parts[yPart].byY[sizes[yPart]++] = indexInPart[byY[i]];
    }
    return parts;
  }

  private RankedPoints allocate(int size) {
    return new RankedPoints(
        new int[2][size], new int[size], new long[weights.length > 0 ? size : 0], new int[size]);
  }

  /** Renames the colors by their rank among these points, and returns each rank's old name. */
  int[] toOwnRankSpace() {
    int least = Arrays.stream(colors).min().orElseThrow();
    long[] present = new long[(Arrays.stream(colors).max().orElseThrow() - least) / Long.SIZE + 1];
    for (int color : colors) {
      present[(color - least) / Long.SIZE] |= 1L << (color - least);
    }
    int[] before = new int[present.length + 1];
    for (int word = 0; word < present.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(present[word]);
    }
    int[] oldNames = new int[before[present.length]];
    for (int i = 0; i < colors.length; i++) {
      int bit = colors[i] - least;
      int rank =
          before[bit / Long.SIZE] + Long.bitCount(present[bit / Long.SIZE] & ((1L << bit) - 1));
      oldNames[rank] = colors[i];
      colors[i] = rank;
    }
    return oldNames;
  }

  /** The colors and weights of the points in a given order. */
  SectionBuffer encodeColors(int[] order) {
    Points points = new Points(new long[0][], colors, weights).gather(order, 0, order.length, 0);
    return PointColorsWriter.encode(points, Arrays.stream(colors).min().orElseThrow());
  }
}
