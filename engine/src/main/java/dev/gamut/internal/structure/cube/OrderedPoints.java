package dev.gamut.internal.structure.cube;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupColors;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/** A group's points by position on one axis, during a build. */
final class OrderedPoints extends GroupColors {
  /** Each point's codes on the two sides of {@link Order}; empty past the third axis. */
  final int[][] codes;

  /** Takes the points in an order, with their codes on each side. */
  OrderedPoints(Points points, ColorGroup group, int[] order, int[]... sideCodes) {
    super(group.fromRank(), group.colorCount(), order.length, points.hasWeights());
    this.codes = new int[sideCodes.length][order.length];
    Parallel.ranges(order.length, (from, to) -> gather(points, order, sideCodes, from, to));
  }

  /** A loop for each array, so that many cache misses are under way at once. */
  private void gather(Points points, int[] order, int[][] sideCodes, int from, int to) {
    int[] ranks = points.colors();
    for (int i = from; i < to; i++) {
      colors[i] = (char) (ranks[order[i]] - fromRank);
    }
    for (int i = from; i < to && hasWeights(); i++) {
      weights[i] = points.weights()[order[i]];
    }
    for (int side = 0; side < codes.length; side++) {
      int[] source = sideCodes[side];
      int[] target = codes[side];
      for (int i = from; i < to; i++) {
        target[i] = source[order[i]];
      }
    }
  }

  /** The section of an {@link Order}'s colors. */
  SectionBuffer encodeColors() {
    PointColorsWriter out = newColors();
    Parallel.ranges(
        size(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            copy(i, out, i);
          }
        });
    return out.section();
  }

  /** The section of an {@link Order}'s codes. */
  SectionBuffer encodeCodes(Ruler ruler) {
    SectionBuffer out = new SectionBuffer();
    int shift = Ruler.DIGIT_BITS + Ruler.DIGIT_BITS + ruler.placeBits;
    for (int bitWidth : new int[] {Ruler.DIGIT_BITS, Ruler.DIGIT_BITS, ruler.placeBits}) {
      shift -= bitWidth;
      int run = out.reserve(Order.runBytes(ruler, bitWidth));
      int lowBit = shift;
      Parallel.ranges(size(), (from, to) -> slice(out, run, lowBit, bitWidth, from, to));
    }
    return out;
  }

  /** One field of both sides' codes, which side by side take one transposition. */
  private void slice(SectionBuffer out, int run, int lowBit, int bitWidth, int from, int to) {
    long[] block = new long[BitSlices.BLOCK];
    long mask = Bits.mask(bitWidth);
    for (int first = from; first < to; first += BitSlices.BLOCK) {
      int count = Math.min(BitSlices.BLOCK, to - first);
      for (int i = 0; i < count; i++) {
        block[i] =
            (((codes[0][first + i] >>> lowBit) & mask) << bitWidth)
                | ((codes[1][first + i] >>> lowBit) & mask);
      }
      Arrays.fill(block, count, BitSlices.BLOCK, 0);
      BitSlices.write(
          out,
          run + Order.offset(first / BitSlices.BLOCK, 0, bitWidth),
          Order.SIDES * bitWidth,
          block);
    }
  }
}
