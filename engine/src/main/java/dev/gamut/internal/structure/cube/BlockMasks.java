package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * The points still wanted in a run of blocks. Each test is a flat loop over the whole run, with its
 * bound in registers. Not thread-safe.
 */
final class BlockMasks {
  static final int MAX_BLOCKS = 64;

  private final long[] masks = new long[MAX_BLOCKS];
  private final Steps steps;
  private int firstBlock;
  private int blockCount;
  private int pointCount;

  BlockMasks(Steps steps) {
    this.steps = steps;
  }

  /**
   * Takes the points from {@code from} toward {@code to}, as many as fit, and returns their end.
   */
  int take(int from, int to) {
    firstBlock = from / BitSlices.BLOCK;
    int end = Math.min(to, (firstBlock + MAX_BLOCKS) * BitSlices.BLOCK);
    blockCount = (end - 1) / BitSlices.BLOCK + 1 - firstBlock;
    pointCount = end - from;
    for (int i = 0; i < blockCount; i++) {
      masks[i] = -1;
    }
    // A shift takes its count modulo 64, which gives a point's lane.
    masks[0] = -1L << from;
    masks[blockCount - 1] &= -1L >>> -end;
    return end;
  }

  /**
   * Keeps the points whose digit is in {@code [from, to)}; block b's is at {@code at + b * stride}.
   */
  void keepDigits(Section section, int at, int stride, int from, int to) {
    if (from > 0) {
      keep(section, at + firstBlock * stride, stride, from, 0);
    }
    if (to < Ruler.DIGIT_VALUES) {
      keep(section, at + firstBlock * stride, stride, to, -1);
    }
  }

  private void keep(Section section, int at, int stride, int bound, long flip) {
    for (int i = 0; i < blockCount; i++) {
      masks[i] &= atLeast(section, at + i * stride, bound) ^ flip;
    }
  }

  /**
   * Of the points {@code [from, to)}, drops those whose digit is below a bound, or else the others.
   */
  void dropDigits(Section section, int at, int stride, int from, int to, int bound, boolean below) {
    int end = Math.min(firstBlock + blockCount, Bits.ceilDiv(to, BitSlices.BLOCK));
    for (int block = Math.max(firstBlock, from / BitSlices.BLOCK);
        block < end && from < to;
        block++) {
      long dropped = atLeast(section, at + block * stride, bound) ^ (below ? -1 : 0);
      masks[block - firstBlock] &= ~(dropped & BitSlices.lanes(block, from, to));
    }
  }

  /** The points of a block whose digit is at least a bound. */
  private static long atLeast(Section section, int at, int bound) {
    long atLeast = -1;
    // From the lowest bit up, where a higher bit that differs from the bound's overrules all before
    // it.
    for (int bit = 0; bit < Ruler.DIGIT_BITS; bit++) {
      long slice = section.getLong(at + (Ruler.DIGIT_BITS - 1 - bit) * Long.BYTES);
      long boundIsZero = ((bound >>> bit) & 1) - 1L;
      atLeast = (slice & atLeast) | ((slice | atLeast) & boundIsZero);
    }
    return atLeast;
  }

  /** Keeps the points whose code on a side is from {@code first} to {@code last}. */
  void keepCodes(Order order, int side, int first, int last) {
    for (int i = 0; i < blockCount; i++) {
      masks[i] = order.inCodes(firstBlock + i, side, masks[i], first, last);
    }
  }

  void count(PointColors colors, int sign, Counters counters) {
    int dropped = pointCount;
    for (int i = 0; i < blockCount; i++) {
      dropped -= Long.bitCount(masks[i]);
      counters.addPoints(colors, (firstBlock + i) * BitSlices.BLOCK, masks[i], sign);
    }
    // The counters take a step for each point that they are given.
    steps.add(dropped);
  }
}
