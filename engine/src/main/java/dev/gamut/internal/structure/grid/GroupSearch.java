package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.CountRows;
import dev.gamut.internal.structure.groups.GroupCounters;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.Steps;

/**
 * Answers a window in one group. Not thread-safe.
 *
 * <p>With each axis split into whole slabs and edges (see {@link Span}), the window is: slabs ×
 * slabs, the <i>middle</i>, from four rows; edges × slabs, from two rows and one strip each; and
 * edges × edges, from scans of four cells.
 */
final class GroupSearch implements GroupQuery {
  private final Prefetcher prefetcher;

  private final GroupCounters groupCounters;
  private final Steps steps;
  private final long[] combination;
  private final Span x = new Span();
  private final Span y = new Span();
  private final Corner[] corners = {new Corner(), new Corner(), new Corner(), new Corner()};
  private int cornerCount;

  /** Among rare colors the middle can hold fewer points than a row has counters. */
  private boolean scansMiddle;

  private int additions;

  /** The counter that is wanted of each row, and how many colors that makes. */
  private int counter;

  private int colorCount;

  GroupSearch(Prefetcher prefetcher, Workspace work, GroupCounters groupCounters) {
    this.prefetcher = prefetcher;

    this.groupCounters = groupCounters;
    this.combination = groupCounters.combination;
    this.steps = work.steps;
  }

  @Override
  public void locate(Group group, int xFrom, int xTo, int yFrom, int yTo) {
    counter = groupCounters.counter(group.colors);
    colorCount = counter == PackedRows.ALL_COUNTERS ? group.colorCount() : 1;
    x.set(group.x, xFrom, xTo, colorCount);
    y.set(group.y, yFrom, yTo, colorCount);
    cornerCount = 0;
    Cells cells = group.cells;
    for (int i = 0; i < corners.length && cells != null; i++) {
      if (!x.edges[i >> 1].isEmpty() && !y.edges[i & 1].isEmpty()) {
        corners[cornerCount++].locate(prefetcher, cells, x.edges[i >> 1], y.edges[i & 1]);
      }
    }
    for (int axis = 0; axis < group.chunks.length; axis++) {
      Span other = span(1 - axis);
      for (int edge = 0; edge < 2 && other.hasWholeSlabs(); edge++) {
        if (!span(axis).strips[edge].isEmpty()) {
          group.chunks[axis].prefetchStarts(prefetcher, span(axis).strips[edge], other);
        }
      }
    }
  }

  private Span span(int axis) {
    return axis == 0 ? x : y;
  }

  @Override
  public int prefetchPoints(Group group) {
    int cornerPoints = 0;
    Cells cells = group.cells;
    for (int i = 0; i < cornerCount && cells != null; i++) {
      cornerPoints += corners[i].prefetchPoints(prefetcher, cells, true);
    }
    additions = 0;
    for (int axis = 0; axis < group.chunks.length; axis++) {
      for (int edge = 0; edge < 2 && span(1 - axis).hasWholeSlabs(); edge++) {
        prefetchEdge(group, axis, edge);
      }
    }
    if (x.hasWholeSlabs() && y.hasWholeSlabs()) {
      prefetchMiddle(group);
    }
    return cornerPoints;
  }

  private void prefetchEdge(Group group, int axis, int edge) {
    Span span = span(axis);
    Span other = span(1 - axis);
    if (!span.strips[edge].isEmpty()) {
      additions += group.chunks[axis].prefetchPoints(prefetcher, span.strips[edge], other);
    }
    if (span.rowSigns[edge] != 0) {
      prefetchRows(group, axis, group.lines(1 - axis), span.innerLines[edge], other);
    }
  }

  private void prefetchMiddle(Group group) {
    Cells cells = group.cells;
    int points = cells == null ? Integer.MAX_VALUE : middlePoints(cells, colorCount);
    scansMiddle = points < colorCount;
    if (cells != null && scansMiddle) {
      additions += points;
      for (int column = x.fromSlab; column < x.toSlab; column++) {
        cells.colors.prefetch(prefetcher, middleStart(cells, column), middleEnd(cells, column));
      }
    } else {
      prefetchRows(group, GroupLayout.SLAB_TABLE, group.y, x.fromSlab, y);
      prefetchRows(group, GroupLayout.SLAB_TABLE, group.y, x.toSlab, y);
    }
  }

  /** The middle's points, and a few more for each column; or any number past the limit. */
  private int middlePoints(Cells cells, int limit) {
    int points = (x.toSlab - x.fromSlab) * GridCost.COLUMN_POINTS;
    for (int column = x.fromSlab; column < x.toSlab && points < limit; column++) {
      points += middleEnd(cells, column) - middleStart(cells, column);
    }
    return points;
  }

  private int middleStart(Cells cells, int column) {
    return cells.start(cells.number(column, y.fromSlab));
  }

  private int middleEnd(Cells cells, int column) {
    return cells.start(cells.number(column, y.toSlab));
  }

  private void prefetchRows(Group group, int table, Lines otherLines, int line, Span other) {
    group.tables[table].prefetch(prefetcher, otherLines.row(line, other.fromSlab), counter);
    group.tables[table].prefetch(prefetcher, otherLines.row(line, other.toSlab), counter);
    additions += group.colorCount();
  }

  /** Appends the group's answer to the result, or adds it to the total. */
  @Override
  public void count(Group group) {
    Counters counters = groupCounters.begin(group.colors, additions);
    Cells cells = group.cells;
    for (int i = 0; i < cornerCount && cells != null; i++) {
      corners[i].count(cells, counters, steps);
    }
    for (int axis = 0; axis < group.chunks.length; axis++) {
      for (int edge = 0; edge < 2 && span(1 - axis).hasWholeSlabs(); edge++) {
        countEdge(group, counters, axis, edge);
      }
    }
    if (x.hasWholeSlabs() && y.hasWholeSlabs()) {
      countMiddle(group, counters);
    }
    groupCounters.drain(group.colors, counters);
  }

  private void countEdge(Group group, Counters counters, int axis, int edge) {
    Span span = span(axis);
    Span other = span(1 - axis);
    if (!span.strips[edge].isEmpty()) {
      group.chunks[axis].count(span.strips[edge], other, counters, steps);
    }
    int sign = span.rowSigns[edge];
    if (sign != 0) {
      int plus = group.lines(1 - axis).row(span.innerLines[edge], other.toSlab);
      int minus = group.lines(1 - axis).row(span.innerLines[edge], other.fromSlab);
      groupCounters.addDifference(counters, group.tables[axis], plus, minus, counter, sign);
    }
  }

  private void countMiddle(Group group, Counters counters) {
    Cells cells = group.cells;
    if (cells != null && scansMiddle) {
      for (int column = x.fromSlab; column < x.toSlab; column++) {
        steps.add(1);
        counters.addAll(cells.colors, middleStart(cells, column), middleEnd(cells, column), 1);
      }
      return;
    }
    CountRows table = group.tables[GroupLayout.SLAB_TABLE];
    combineMiddle(table.counts(), group.y);
    counters.addCounts(table.counts(), combination, 1);
    PackedRows weights = groupCounters.weights(table);
    if (weights != null) {
      combineMiddle(weights, group.y);
      counters.addWeights(weights, combination, 1);
    }
  }

  private void combineMiddle(PackedRows rows, Lines yLines) {
    rows.secondDifference(
        yLines.row(x.toSlab, y.toSlab),
        yLines.row(x.toSlab, y.fromSlab),
        yLines.row(x.fromSlab, y.toSlab),
        yLines.row(x.fromSlab, y.fromSlab),
        counter,
        combination);
  }
}
