package dev.gamut.internal.grid;

import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;
import java.util.stream.Stream;

/**
 * Counts a window point by point, from the cells that it meets. In a group of rare colors a window
 * can hold fewer points than a row has counters, and this is then the cheaper way. Not thread-safe.
 */
final class CellScan {
  private static final int TOUCHED_POINTS = 4096;

  /** Testing all the byte counters pays from one point for this many colors. */
  private static final int MIN_BYTE_SHARE = 16;

  private final Tally tally;
  private final ByteTally byteTally;
  private final Corner.Sink wideSink;
  private final Corner.Sink byteSink;
  private final Steps steps;
  private final Corner[] batch = Stream.generate(Corner::new).limit(8).toArray(Corner[]::new);
  private final Span.Piece xPart = new Span.Piece();
  private final Span.Piece yPart = new Span.Piece();
  private int cellPoints;

  CellScan(Tally tally, ByteTally byteTally, Steps steps) {
    this.byteTally = byteTally;
    this.wideSink = tally::addPoints;
    this.byteSink =
        (points, firstPoint, mask, sign) -> byteTally.addPoints(points, firstPoint, mask);
    this.tally = tally;
    this.steps = steps;
  }

  /** Goes by the cells' true sizes, so the cost never exceeds that of rows and strips. */
  boolean isCheaper(Group group, Section cells, Span x, Span y) {
    double limit =
        GridCost.rowsAndStripsNanos(counters(group, x, y), stripPoints(x, y) + stripPoints(y, x));
    Lines columns = group.lines[0];
    Lines rows = group.lines[1];
    int firstColumn = x.whole.from / columns.slabPoints();
    int lastColumn = (x.whole.to - 1) / columns.slabPoints();
    int firstRow = y.whole.from / rows.slabPoints();
    int endRow = (y.whole.to - 1) / rows.slabPoints() + 1;
    // Most windows are ruled out by the size of an average cell, without reading anything.
    double share = (double) x.whole.length() * (endRow - firstRow) / rows.slabCount();
    if (GridCost.scanNanos(share) >= limit
        || endRow - firstRow > x.whole.length() / BitSlices.BLOCK) {
      return false;
    }
    double points = 0;
    for (int column = firstColumn; column <= lastColumn; column++) {
      clip(xPart, x, columns, column);
      int inCells = start(group, cells, column, endRow) - start(group, cells, column, firstRow);
      points += (double) inCells * xPart.length() / columns.slabPoints();
    }
    cellPoints = (int) points;
    return GridCost.scanNanos(points) < limit;
  }

  private static int counters(Group group, Span x, Span y) {
    return (x.hasWholeSlabs() && y.hasWholeSlabs() ? group.colorCount() : 0)
        + edgeCounters(group, x, y)
        + edgeCounters(group, y, x);
  }

  private static int edgeCounters(Group group, Span span, Span other) {
    return other.hasWholeSlabs()
        ? group.colorCount() * (Math.abs(span.rowSigns[0]) + Math.abs(span.rowSigns[1]))
        : 0;
  }

  private static int stripPoints(Span span, Span other) {
    return other.hasWholeSlabs() ? span.strips[0].length() + span.strips[1].length() : 0;
  }

  /** Follows a true answer from {@link #isCheaper}. */
  void run(Group group, Section cells, Span x, Span y, Palette palette, Result result) {
    Group.Table totals = group.tables[GroupLayout.SLAB_TABLE];
    if (totals.weights() == null
        && totals.counts().laneBits() <= ByteTally.MAX_COUNT_BITS
        && ByteTally.canRead(group.colors[GroupLayout.CELL_ORDER])
        && cellPoints > group.colorCount() / MIN_BYTE_SHARE) {
      scan(group, cells, x, y, byteSink);
      byteTally.drain(group.fromRank, group.toRank, result);
    } else {
      tally.expect(cellPoints / 2);
      scan(group, cells, x, y, wideSink);
      tally.drain(palette, result);
    }
  }

  private void scan(Group group, Section cells, Span x, Span y, Corner.Sink sink) {
    Lines columns = group.lines[0];
    Lines rows = group.lines[1];
    int firstRow = y.whole.from / rows.slabPoints();
    int rowCount = (y.whole.to - 1) / rows.slabPoints() + 1 - firstRow;
    for (int column = x.whole.from / columns.slabPoints();
        columns.slabLineRank(column) < x.whole.to;
        column++) {
      clip(xPart, x, columns, column);
      boolean wholeColumn = xPart.length() == columns.slabPoints();
      // In a whole column only the end cells need filtering, and those between are one run.
      int runRows = wholeColumn ? Math.max(0, rowCount - 2) : 0;
      int from = start(group, cells, column, firstRow + 1);
      int to = start(group, cells, column, firstRow + 1 + runRows);
      steps.keep(
          group.colors[GroupLayout.CELL_ORDER].touch(from, Math.min(to, from + TOUCHED_POINTS)));
      for (int done = 0, filtered = rowCount - runRows; done < filtered; done += batch.length) {
        int size = Math.min(batch.length, filtered - done);
        for (int i = 0; i < size; i++) {
          clip(yPart, y, rows, firstRow + done + i + (done + i == 0 ? 0 : runRows));
          batch[i].findCell(group, cells, xPart, yPart);
        }
        Corner.fetch(batch, size, group, cells, steps);
        for (int i = 0; i < size; i++) {
          batch[i].scan(group, cells, sink, steps);
        }
      }
      for (int first = from; first < to; first += Long.SIZE) {
        sink.addPoints(
            group.colors[GroupLayout.CELL_ORDER],
            first,
            Bits.mask(Math.min(Long.SIZE, to - first)),
            1);
      }
    }
  }

  private static void clip(Span.Piece part, Span span, Lines lines, int slab) {
    part.set(
        Math.max(span.whole.from, lines.slabLineRank(slab)),
        Math.min(span.whole.to, lines.slabLineRank(slab + 1)));
  }

  private static int start(Group group, Section cells, int column, int row) {
    return cells.getInt((column * group.lines[1].slabCount() + row) * Integer.BYTES);
  }
}
