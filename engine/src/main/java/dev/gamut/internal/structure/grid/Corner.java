package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/** The scan of one cell, where an edge of each axis meets one of the other. Not thread-safe. */
final class Corner {
  private static final int PREFETCHED_BLOCKS = 12;

  /** With no colors to count, a scan would outrun the hardware's prefetcher. */
  private static final int BARE_BLOCKS = 128;

  private int cell;
  private int sign;
  private int xFrom;
  private int xTo;
  private int yFrom;
  private int yTo;
  private int from;
  private int to;
  private int firstBlock;
  private int lastBlock;

  /** Takes two edges that are not empty, and queues what {@link #prefetchPoints} reads. */
  void locate(Prefetcher prefetcher, Cells cells, Span.Piece xEdge, Span.Piece yEdge) {
    int column = xEdge.from / cells.lines.slabPoints();
    int row = yEdge.from / cells.lines.slabPoints();
    cell = cells.number(column, row);
    sign = xEdge.sign * yEdge.sign;
    xFrom = xEdge.from - column * cells.lines.slabPoints();
    xTo = xEdge.to - column * cells.lines.slabPoints();
    yFrom = yEdge.from - row * cells.lines.slabPoints();
    yTo = yEdge.to - row * cells.lines.slabPoints();
    cells.prefetchIndex(prefetcher, column, row);
  }

  /**
   * Queues what {@link #count} reads, and returns the points to scan. A cell is in x order, so the
   * blocks' heads narrow the scan and spare most x comparisons.
   */
  int prefetchPoints(Prefetcher prefetcher, Cells cells, boolean withColors) {
    from = cells.start(cell);
    to = cells.start(cell + 1);
    if (from >= to) {
      firstBlock = 0;
      lastBlock = -1;
      return 0;
    }
    int end = (to - 1) / BitSlices.BLOCK;
    firstBlock = cells.lastBlockBelow(from / BitSlices.BLOCK, end, xFrom);
    lastBlock = cells.lastBlockBelow(firstBlock, end, xTo);
    if (withColors) {
      cells.colors.prefetch(
          prefetcher,
          Math.max(from, firstBlock * BitSlices.BLOCK),
          Math.min(to, (lastBlock + 1) * BitSlices.BLOCK));
    }
    int lastFetched =
        Math.min(lastBlock, firstBlock + (withColors ? PREFETCHED_BLOCKS : BARE_BLOCKS));
    for (int block = firstBlock; block <= lastFetched; block++) {
      BitSlices.prefetch(prefetcher, cells.section, cells.ySlices(block), cells.offsetBits, 1);
    }
    BitSlices.prefetch(
        prefetcher,
        cells.section,
        cells.xSlices(firstBlock),
        cells.offsetBits,
        Bits.nonZero(xFrom));
    BitSlices.prefetch(
        prefetcher,
        cells.section,
        cells.xSlices(lastBlock),
        cells.offsetBits,
        Bits.nonZero(xTo - cells.lines.slabPoints()));
    return (lastBlock + 1 - firstBlock) * BitSlices.BLOCK;
  }

  /**
   * As {@link #count} for all colors, where the blocks between the first and the last need one test
   * and no mask.
   */
  void total(Cells cells, Total total, Steps steps) {
    int inner = 0;
    for (int block = firstBlock + 1; block < lastBlock; block++) {
      int slices = cells.ySlices(block);
      inner +=
          yTo == cells.lines.slabPoints()
              ? BitSlices.BLOCK
              : BitSlices.countBelow(cells.section, slices, cells.offsetBits, yTo);
      inner -=
          yFrom == 0 ? 0 : BitSlices.countBelow(cells.section, slices, cells.offsetBits, yFrom);
    }
    total.add((long) sign * inner, 0);
    steps.add(Math.max(0, lastBlock - firstBlock - 1));
    count(cells, total, steps, Math.max(1, lastBlock - firstBlock));
  }

  void count(Cells cells, Counters counters, Steps steps) {
    count(cells, counters, steps, 1);
  }

  private void count(Cells cells, Counters counters, Steps steps, int stride) {
    int xEnd = xTo == cells.lines.slabPoints() ? Integer.MAX_VALUE : xTo;
    int yEnd = yTo == cells.lines.slabPoints() ? Integer.MAX_VALUE : yTo;
    for (int block = firstBlock; block <= lastBlock; block += stride) {
      long lanes = BitSlices.lanes(block, from, to);
      long mask =
          lanes
              & BitSlices.within(
                  cells.section, cells.ySlices(block), cells.offsetBits, yFrom, yEnd);
      if (block == firstBlock || block == lastBlock) {
        mask &=
            BitSlices.within(
                cells.section,
                cells.xSlices(block),
                cells.offsetBits,
                block == firstBlock ? xFrom : 0,
                block == lastBlock ? xEnd : Integer.MAX_VALUE);
      }
      steps.add(Long.bitCount(lanes ^ mask));
      counters.addPoints(cells.colors, block * BitSlices.BLOCK, mask, sign);
    }
  }
}
