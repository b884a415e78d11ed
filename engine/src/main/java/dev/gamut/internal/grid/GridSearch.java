package dev.gamut.internal.grid;

import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;

/**
 * Answers a box from a {@link Grid}. Not thread-safe.
 *
 * <p>With each axis split into whole slabs and edges (see {@link Span}), the window is: slabs ×
 * slabs, from four rows; edges × slabs, from two rows and one strip scan each; and edges × edges,
 * from scans of four cells.
 */
public final class GridSearch {
  private final Box box;
  private final Steps steps;
  private final Tally tally;
  private final Span[] spans = {new Span(), new Span()};
  private final long[] combination;

  public GridSearch(Box box, Steps steps, Tally tally, int rankCapacity) {
    this.box = box;
    this.steps = steps;
    this.tally = tally;
    this.combination = new long[Math.min(rankCapacity, Grid.MAX_GROUP_COLORS)];
  }

  /** Appends the box's histogram to the result; stops after one row's group if asked. */
  public void run(Grid grid, Palette palette, Result result, boolean anyRowWillDo) {
    long loaded = 0;
    for (Group group : grid.groups) {
      for (int axis = 0; axis < group.axisCount; axis++) {
        loaded +=
            Predecessor.touch(group.ranks[axis], 0, box.low(axis))
                + Predecessor.touch(group.ranks[axis], 0, box.high(axis));
      }
    }
    steps.keep(loaded);
    for (Group group : grid.groups) {
      if (reduce(group, 0) && reduce(group, 1)) {
        tally.begin(group.fromRank, group.toRank);
        count(group);
        tally.drain(palette, result);
      }
      if (anyRowWillDo && result.size() > 0) {
        return;
      }
    }
  }

  /** Reduces one axis of the box to the group's rank space; false if no point is in range. */
  private boolean reduce(Group group, int axis) {
    int from = 0;
    int to = group.lines[axis].pointCount();
    if (axis < group.axisCount) {
      from = Predecessor.rank(group.ranks[axis], 0, box.low(axis), steps);
      to = Predecessor.rankAfter(group.ranks[axis], 0, box.high(axis), steps);
    }
    if (from >= to) {
      return false;
    }
    // An axis that is not bounded has no edges to scan.
    spans[axis].set(
        group.lines[axis],
        from,
        to,
        to - from == group.lines[axis].pointCount() ? 0 : group.colorCount());
    return true;
  }

  private void count(Group group) {
    steps.keep(touch(group));
    Span x = spans[0];
    Span y = spans[1];
    if (x.hasWholeSlabs() && y.hasWholeSlabs()) {
      addSlabRows(group.tables[GroupLayout.SLAB_TABLE], group.lines[1], x, y);
    }
    for (int axis = 0; axis < group.axisCount; axis++) {
      if (spans[1 - axis].hasWholeSlabs()) {
        addEdge(group, axis, 0);
        addEdge(group, axis, 1);
      }
    }
    Section cells = group.cells;
    for (int corner = 0; corner < 4 && cells != null; corner++) {
      if (!x.edges[corner >> 1].isEmpty() && !y.edges[corner & 1].isEmpty()) {
        scanCell(group, cells, x.edges[corner >> 1], y.edges[corner & 1]);
      }
    }
  }

  /** Starts every independent cache miss of the query before anything waits for one. */
  private long touch(Group group) {
    long loaded = 0;
    for (int axis = 0; axis < group.axisCount; axis++) {
      Span span = spans[axis];
      Span other = spans[1 - axis];
      Lines otherLines = group.lines[1 - axis];
      for (int edge = 0; edge < 2 && other.hasWholeSlabs(); edge++) {
        int first = span.strips[edge].from;
        loaded +=
            group.strips[axis].getLong(first / BitSlices.BLOCK * otherLines.slabBits() * Long.BYTES)
                + group.colors[axis].rank(first);
        if (span.rowSigns[edge] != 0) {
          PackedRows rows = group.tables[axis].counts();
          loaded +=
              rows.touch(otherLines.row(span.innerLines[edge], other.fromSlab))
                  + rows.touch(otherLines.row(span.innerLines[edge], other.toSlab));
        }
      }
    }
    return loaded;
  }

  private void addSlabRows(Group.Table table, Lines yLines, Span x, Span y) {
    combineSlabRows(table.counts(), yLines, x, y);
    tally.addCounts(table.counts(), combination, 1);
    PackedRows weights = table.weights();
    if (weights != null) {
      combineSlabRows(weights, yLines, x, y);
      tally.addWeights(weights, combination, 1);
    }
  }

  private void combineSlabRows(PackedRows rows, Lines yLines, Span x, Span y) {
    rows.difference(yLines.row(x.toSlab, y.toSlab), yLines.row(x.toSlab, y.fromSlab), combination);
    rows.subtractDifference(
        yLines.row(x.fromSlab, y.toSlab), yLines.row(x.fromSlab, y.fromSlab), combination);
  }

  private void addEdge(Group group, int axis, int edge) {
    Span span = spans[axis];
    Span other = spans[1 - axis];
    Lines otherLines = group.lines[1 - axis];
    int sign = span.rowSigns[edge];
    if (sign != 0) {
      int plus = otherLines.row(span.innerLines[edge], other.toSlab);
      int minus = otherLines.row(span.innerLines[edge], other.fromSlab);
      Group.Table table = group.tables[axis];
      table.counts().difference(plus, minus, combination);
      tally.addCounts(table.counts(), combination, sign);
      PackedRows weights = table.weights();
      if (weights != null) {
        weights.difference(plus, minus, combination);
        tally.addWeights(weights, combination, sign);
      }
    }
    if (!span.strips[edge].isEmpty()) {
      scanStrip(
          group.strips[axis], group.colors[axis], span.strips[edge], otherLines.slabBits(), other);
    }
  }

  private void scanStrip(
      Section slabs, PointColors colors, Span.Piece strip, int slabBits, Span other) {
    for (int block = strip.from / BitSlices.BLOCK; block * BitSlices.BLOCK < strip.to; block++) {
      long lanes = BitSlices.lanes(block, strip.from, strip.to);
      long mask =
          lanes
              & BitSlices.within(
                  slabs, block * slabBits * Long.BYTES, slabBits, other.fromSlab, other.toSlab);
      steps.add(Long.bitCount(lanes ^ mask));
      tally.addPoints(colors, block * BitSlices.BLOCK, mask, strip.sign);
    }
  }

  /** A cell is in x order, so the blocks' heads narrow the scan and spare most x comparisons. */
  private void scanCell(Group group, Section cells, Span.Piece xEdge, Span.Piece yEdge) {
    Lines x = group.lines[0];
    Lines y = group.lines[1];
    int column = xEdge.from / x.slabPoints();
    int row = yEdge.from / y.slabPoints();
    int cell = (column * y.slabCount() + row) * Integer.BYTES;
    int from = cells.getInt(cell);
    int to = cells.getInt(cell + Integer.BYTES);
    if (from >= to) {
      return;
    }
    int xFrom = xEdge.from - column * x.slabPoints();
    int xTo = xEdge.to - column * x.slabPoints();
    int yFrom = yEdge.from - row * y.slabPoints();
    int yTo = yEdge.to - row * y.slabPoints();
    int heads = GroupLayout.blockHeadsOffset(x, y);
    int first =
        lastBlockBelow(cells, heads, from / BitSlices.BLOCK, (to - 1) / BitSlices.BLOCK, xFrom);
    int last = lastBlockBelow(cells, heads, first, (to - 1) / BitSlices.BLOCK, xTo);
    int blockBytes = GroupLayout.cellBlockBytes(x, y);
    int blocks = GroupLayout.cellBlocksOffset(x, y);
    int yBits = y.offsetBits();
    PointColors colors = group.colors[GroupLayout.CELL_ORDER];
    for (int block = first; block <= last; block++) {
      int at = blocks + block * blockBytes;
      long lanes = BitSlices.lanes(block, from, to);
      long mask = lanes & BitSlices.within(cells, at, yBits, yFrom, yTo);
      if (block == first || block == last) {
        mask &= BitSlices.within(cells, at + yBits * Long.BYTES, x.offsetBits(), xFrom, xTo);
      }
      steps.add(Long.bitCount(lanes ^ mask));
      tally.addPoints(colors, block * BitSlices.BLOCK, mask, xEdge.sign * yEdge.sign);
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
