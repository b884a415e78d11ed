package dev.gamut.internal.grid;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Steps;

/** The scan of one cell, where an edge of each axis meets one of the other. Not thread-safe. */
final class Corner {
  private int sign;
  private int xFrom;
  private int xTo;
  private int yFrom;
  private int yTo;
  private int from;
  private int to;
  private int firstBlock;
  private int lastBlock;

  // A scan follows three dependent loads: the cell's range, its blocks' heads, the blocks. They
  // are separate steps so that the four corners can wait for each together.

  void findCell(Group group, Section cells, Span.Piece xEdge, Span.Piece yEdge) {
    if (xEdge.isEmpty() || yEdge.isEmpty()) {
      from = 0;
      to = 0;
      return;
    }
    Lines x = group.lines[0];
    Lines y = group.lines[1];
    int column = xEdge.from / x.slabPoints();
    int row = yEdge.from / y.slabPoints();
    int cell = (column * y.slabCount() + row) * Integer.BYTES;
    from = cells.getInt(cell);
    to = cells.getInt(cell + Integer.BYTES);
    sign = xEdge.sign * yEdge.sign;
    xFrom = xEdge.from - column * x.slabPoints();
    xTo = xEdge.to - column * x.slabPoints();
    yFrom = yEdge.from - row * y.slabPoints();
    yTo = yEdge.to - row * y.slabPoints();
  }

  long touchHeads(Group group, Section cells) {
    return cells.getInt(group.blockHeads + (from + to) / 2 / BitSlices.BLOCK * Integer.BYTES);
  }

  /** A cell is in x order, so the blocks' heads narrow the scan and spare most x comparisons. */
  long findBlocks(Group group, Section cells) {
    if (from >= to) {
      firstBlock = 0;
      lastBlock = -1;
      return 0;
    }
    int end = (to - 1) / BitSlices.BLOCK;
    firstBlock = lastBlockBelow(cells, group.blockHeads, from / BitSlices.BLOCK, end, xFrom);
    lastBlock = lastBlockBelow(cells, group.blockHeads, firstBlock, end, xTo);
    int touched = Math.min(lastBlock, firstBlock + GridSearch.TOUCHED_BLOCKS);
    long loaded =
        group.colors[GroupLayout.CELL_ORDER].touch(
            firstBlock * BitSlices.BLOCK, touched * BitSlices.BLOCK);
    for (int block = firstBlock; block <= touched; block++) {
      loaded += cells.getLong(group.cellBlocks + block * group.cellBlockBytes);
    }
    int xSlices = group.cellBlocks + group.lines[1].offsetBits() * Long.BYTES;
    return loaded
        + cells.getLong(xSlices + firstBlock * group.cellBlockBytes)
        + cells.getLong(xSlices + lastBlock * group.cellBlockBytes);
  }

  void scan(Group group, Section cells, Tally tally, Steps steps) {
    int xBits = group.lines[0].offsetBits();
    int yBits = group.lines[1].offsetBits();
    PointColors colors = group.colors[GroupLayout.CELL_ORDER];
    for (int block = firstBlock; block <= lastBlock; block++) {
      int at = group.cellBlocks + block * group.cellBlockBytes;
      long lanes = BitSlices.lanes(block, from, to);
      long mask =
          lanes
              & BitSlices.within(
                  cells,
                  at,
                  yBits,
                  yFrom,
                  yTo == group.lines[1].slabPoints() ? Integer.MAX_VALUE : yTo);
      if (block == firstBlock || block == lastBlock) {
        mask &=
            BitSlices.within(
                cells,
                at + yBits * Long.BYTES,
                xBits,
                xFrom,
                xTo == group.lines[0].slabPoints() ? Integer.MAX_VALUE : xTo);
      }
      steps.add(Long.bitCount(lanes ^ mask));
      tally.addPoints(colors, block * BitSlices.BLOCK, mask, sign);
    }
  }

  /** The last block after {@code first} whose head is below the bound, or else {@code first}. */
  private static int lastBlockBelow(Section cells, int heads, int first, int last, int bound) {
    int block = first;
    for (int size = last - first + 1; size > 1; size -= size >>> 1) {
      block +=
          (size >>> 1)
              & ((cells.getInt(heads + (block + (size >>> 1)) * Integer.BYTES) - bound) >> 31);
    }
    return block;
  }
}
