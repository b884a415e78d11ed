package dev.gamut.internal.grid;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.SortedInts;
import dev.gamut.internal.wordram.Steps;

/** The scan of one cell, where an edge of each axis meets one of the other. Not thread-safe. */
final class Corner {
  /** Takes the points of a block that lie in the corner. */
  interface Sink {
    void addPoints(PointColors points, int firstPoint, long mask, int sign);
  }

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

  /** Follows {@link #findCell} for several cells at once, and returns the points to scan. */
  static int fetch(Corner[] corners, int count, Group group, Section cells, Steps steps) {
    for (int i = 0; i < count; i++) {
      steps.keep(corners[i].touchHeads(group, cells));
    }
    int blocks = 0;
    for (int i = 0; i < count; i++) {
      steps.keep(corners[i].findBlocks(group, cells));
      blocks += corners[i].lastBlock - corners[i].firstBlock + 1;
    }
    return blocks * BitSlices.BLOCK;
  }

  private long touchHeads(Group group, Section cells) {
    return cells.getInt(group.blockHeads + (from + to) / 2 / BitSlices.BLOCK * Integer.BYTES);
  }

  /** A cell is in x order, so the blocks' heads narrow the scan and spare most x comparisons. */
  private long findBlocks(Group group, Section cells) {
    if (from >= to) {
      firstBlock = 0;
      lastBlock = -1;
      return 0;
    }
    int end = (to - 1) / BitSlices.BLOCK;
    firstBlock = SortedInts.lastBelow(cells, group.blockHeads, from / BitSlices.BLOCK, end, xFrom);
    lastBlock = SortedInts.lastBelow(cells, group.blockHeads, firstBlock, end, xTo);
    int touched = Math.min(lastBlock, firstBlock + GridSearch.TOUCHED_BLOCKS);
    long loaded =
        group.colors[GroupLayout.CELL_ORDER].touch(
            firstBlock * BitSlices.BLOCK, touched * BitSlices.BLOCK);
    boolean filtersY = yFrom > 0 || yTo < group.lines[1].slabPoints();
    for (int block = firstBlock; block <= touched && filtersY; block++) {
      loaded +=
          BitSlices.touch(
              cells, group.cellBlocks + block * group.cellBlockBytes, group.lines[1].offsetBits());
    }
    int xSlices = group.cellBlocks + group.lines[1].offsetBits() * Long.BYTES;
    int xBits = group.lines[0].offsetBits();
    return loaded
        + BitSlices.touch(
            cells, xSlices + (xFrom > 0 ? firstBlock : lastBlock) * group.cellBlockBytes, xBits);
  }

  void scan(Group group, Section cells, Sink sink, Steps steps) {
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
      sink.addPoints(colors, block * BitSlices.BLOCK, mask, sign);
    }
  }
}
