package dev.gamut.internal.grid;

import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.ByteTally;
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
  /** How much of a scan is loaded ahead; the hardware's prefetcher takes over from there. */
  static final int TOUCHED_BLOCKS = 12;

  private final Box box;
  private final Steps steps;
  private final Tally tally;
  private final Span[] spans = {new Span(), new Span()};
  private final Corner[] corners = {new Corner(), new Corner(), new Corner(), new Corner()};
  private final CellScan cellScan;
  private final Corner.Sink cornerSink;
  private final long[] combination;

  public GridSearch(Box box, Steps steps, Tally tally, int rankCapacity) {
    this.box = box;
    this.steps = steps;
    this.tally = tally;
    this.cornerSink = tally::addPoints;
    this.cellScan = new CellScan(tally, new ByteTally(tally, rankCapacity, steps), steps);
    this.combination = new long[Math.min(rankCapacity, Grid.MAX_GROUP_COLORS)];
  }

  /**
   * Appends the box's histogram to the result; stops after one row's group if asked. Returns false,
   * having appended nothing, rather than scan more than {@code maxCellPoints} for a group's
   * corners.
   */
  public boolean run(
      Grid grid, Palette palette, Result result, boolean anyRowWillDo, long maxCellPoints) {
    int firstNew = result.size();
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
        Section cells = group.cells;
        if (cells != null && cellScan.isCheaper(group, cells, spans[0], spans[1])) {
          cellScan.run(group, cells, spans[0], spans[1], palette, result);
        } else if (fetch(group) <= maxCellPoints) {
          count(group);
          tally.drain(palette, result);
        } else {
          result.truncate(firstNew);
          return false;
        }
      }
      if (anyRowWillDo && result.size() > 0) {
        break;
      }
    }
    return true;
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

  /** Finds and starts to load all that {@link #count} reads; returns the points in the corners. */
  private int fetch(Group group) {
    Section cells = group.cells;
    for (int i = 0; i < corners.length && cells != null; i++) {
      corners[i].findCell(group, cells, spans[0].edges[i >> 1], spans[1].edges[i & 1]);
    }
    steps.keep(touch(group));
    return cells == null ? 0 : Corner.fetch(corners, corners.length, group, cells, steps);
  }

  private void count(Group group) {
    Span x = spans[0];
    Span y = spans[1];
    Section cells = group.cells;
    if (x.hasWholeSlabs() && y.hasWholeSlabs()) {
      tally.expect(group.colorCount());
    }
    for (int i = 0; i < corners.length && cells != null; i++) {
      corners[i].scan(group, cells, cornerSink, steps);
    }
    for (int axis = 0; axis < group.axisCount; axis++) {
      if (spans[1 - axis].hasWholeSlabs()) {
        addEdge(group, axis, 0);
        addEdge(group, axis, 1);
      }
    }
    if (x.hasWholeSlabs() && y.hasWholeSlabs()) {
      addSlabRows(group.tables[GroupLayout.SLAB_TABLE], group.lines[1], x, y);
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
        loaded +=
            touchStrip(
                group.strips[axis], group.colors[axis], span.strips[edge], otherLines.slabBits());
        if (span.rowSigns[edge] != 0) {
          loaded += touchRows(group.tables[axis], otherLines, span.innerLines[edge], other);
        }
      }
    }
    if (spans[0].hasWholeSlabs() && spans[1].hasWholeSlabs()) {
      Group.Table table = group.tables[GroupLayout.SLAB_TABLE];
      loaded +=
          touchRows(table, group.lines[1], spans[0].fromSlab, spans[1])
              + touchRows(table, group.lines[1], spans[0].toSlab, spans[1]);
    }
    return loaded;
  }

  private static long touchStrip(
      Section slabs, PointColors colors, Span.Piece strip, int slabBits) {
    int to = Math.min(strip.to, strip.from + TOUCHED_BLOCKS * BitSlices.BLOCK);
    long loaded = colors.touch(strip.from, to);
    for (int block = strip.from / BitSlices.BLOCK; block <= to / BitSlices.BLOCK; block++) {
      loaded += slabs.getLong(block * slabBits * Long.BYTES);
    }
    return loaded;
  }

  private static long touchRows(Group.Table table, Lines otherLines, int line, Span other) {
    return table.counts().touch(otherLines.row(line, other.fromSlab))
        + table.counts().touch(otherLines.row(line, other.toSlab));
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
              & BitSlices.withinNarrow(
                  slabs, block * slabBits * Long.BYTES, slabBits, other.fromSlab, other.toSlab);
      steps.add(Long.bitCount(lanes ^ mask));
      tally.addPoints(colors, block * BitSlices.BLOCK, mask, strip.sign);
    }
  }
}
