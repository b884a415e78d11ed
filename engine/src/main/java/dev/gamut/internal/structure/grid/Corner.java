package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.Counters;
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
    for (int block = firstBlock;
        block <= Math.min(lastBlock, firstBlock + (withColors ? PREFETCHED_BLOCKS : BARE_BLOCKS));
        block++) {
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

  void count(Cells cells, Counters counters, Steps steps) {
    int xEnd = xTo == cells.lines.slabPoints() ? Integer.MAX_VALUE : xTo;
    int yEnd = yTo == cells.lines.slabPoints() ? Integer.MAX_VALUE : yTo;
    for (int block = firstBlock; block <= lastBlock; block++) {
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
