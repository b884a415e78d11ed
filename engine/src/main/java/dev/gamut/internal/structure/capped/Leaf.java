package dev.gamut.internal.structure.capped;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.SortedInts;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set of a few hundred points, scanned. They are sorted on the axis across which the parent cut
 * them, so only the blocks of 64 that the range meets on that axis are read.
 */
final class Leaf {
  private static final int SIZE = 4;
  private static final int SORT_AXIS = 8;

  /** For each axis, the least coordinate and the width of the others' distance from it. */
  private static final int AXES = 12;

  /**
   * Which of 64 equal bins of the other axis hold a point. The color tree visits many nodes with
   * nothing in range, and this spares most of their scans.
   */
  private static final int BINS = 28;

  private static final int HEADS = 36;

  private Leaf() {}

  static void write(SectionBuffer out, RankedPoints points, int sortAxis) {
    int size = points.size();
    int[] order = IntStream.range(0, size).map(i -> points.at(sortAxis, i)).toArray();
    out.appendInt(Node.LEAF).appendInt(size).appendInt(sortAxis);
    int[][] offsets = new int[2][size];
    int[] bitWidths = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      int[] coordinates = points.coordinates()[axis];
      int least = coordinates[points.at(axis, 0)];
      Arrays.setAll(offsets[axis], i -> coordinates[order[i]] - least);
      bitWidths[axis] = Bits.width(coordinates[points.at(axis, size - 1)] - least);
      out.appendInt(least).appendInt(bitWidths[axis]);
    }
    long bins = 0;
    for (int offset : offsets[1 - sortAxis]) {
      bins |= 1L << (offset >>> binShift(bitWidths[1 - sortAxis]));
    }
    out.appendLong(bins);
    for (int i = 0; i < size; i += BitSlices.BLOCK) {
      out.appendInt(points.coordinates()[sortAxis][order[i]]);
    }
    for (int axis = 0; axis < 2; axis++) {
      int blockBytes = bitWidths[axis] * Long.BYTES;
      int start = out.reserve((long) Bits.ceilDiv(size, BitSlices.BLOCK) * blockBytes);
      BitSlices.writeAll(out, start, blockBytes, bitWidths[axis], offsets[axis]);
    }
    out.append(points.encodeColors(order));
  }

  /** Adds the points in the range to the tally; {@code colors} is scratch. */
  static void count(
      Section section, int node, Range range, PointColors colors, Tally tally, Steps steps) {
    int size = section.getInt(node + SIZE);
    int sortAxis = section.getInt(node + SORT_AXIS);
    if (!meetsBins(section, node, 1 - sortAxis, range)) {
      return;
    }
    int blockCount = Bits.ceilDiv(size, BitSlices.BLOCK);
    int first =
        SortedInts.lastBelow(section, node + HEADS, 0, blockCount - 1, range.from(sortAxis));
    int last =
        SortedInts.lastBelow(section, node + HEADS, first, blockCount - 1, range.to(sortAxis));
    int xSlices = node + HEADS + blockCount * Integer.BYTES;
    int ySlices = xSlices + blockCount * bitWidth(section, node, 0) * Long.BYTES;
    colors.pointAt(section, ySlices + blockCount * bitWidth(section, node, 1) * Long.BYTES);
    for (int block = first; block <= last; block++) {
      long lanes = BitSlices.lanes(block, 0, size);
      long mask =
          lanes
              & within(
                  section, node, sortAxis == 0 ? ySlices : xSlices, block, 1 - sortAxis, range);
      if (block == first || block == last) {
        mask &= within(section, node, sortAxis == 0 ? xSlices : ySlices, block, sortAxis, range);
      }
      steps.add(Long.bitCount(lanes ^ mask));
      tally.addPoints(colors, block * BitSlices.BLOCK, mask);
    }
  }

  private static boolean meetsBins(Section section, int node, int axis, Range range) {
    int least = least(section, node, axis);
    int shift = binShift(bitWidth(section, node, axis));
    int firstBin = Math.max(0, range.from(axis) - least) >> shift;
    int lastBin = Math.min(Long.SIZE - 1, (range.to(axis) - 1 - least) >> shift);
    return firstBin <= lastBin
        && (section.getLong(node + BINS) & Bits.mask(lastBin + 1)) >>> firstBin != 0;
  }

  private static int binShift(int bitWidth) {
    return Math.max(0, bitWidth - 6);
  }

  private static long within(
      Section section, int node, int slices, int block, int axis, Range range) {
    int least = least(section, node, axis);
    int bitWidth = bitWidth(section, node, axis);
    int from = Math.max(0, range.from(axis) - least);
    int to = range.to(axis) - least;
    return to <= from || from >= 1 << bitWidth
        ? 0
        : BitSlices.within(section, slices + block * bitWidth * Long.BYTES, bitWidth, from, to);
  }

  private static int bitWidth(Section section, int node, int axis) {
    return section.getInt(node + AXES + (axis * 2 + 1) * Integer.BYTES);
  }

  private static int least(Section section, int node, int axis) {
    return section.getInt(node + AXES + axis * 2 * Integer.BYTES);
  }
}
