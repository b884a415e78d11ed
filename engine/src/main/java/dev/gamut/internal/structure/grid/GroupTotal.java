package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.Total;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.Steps;

/**
 * Counts a window's points in one group, whatever their colors. It splits the window as {@link
 * GroupSearch} does, but reads no row and no color: the starts of the cells give the middle, and
 * those of the chunks the edges. Not thread-safe.
 */
final class GroupTotal implements GroupQuery {
  private final Prefetcher prefetcher;
  private final Total total;
  private final Steps steps;
  private final Span[] spans = {new Span(), new Span()};
  private final Corner[] corners = {new Corner(), new Corner(), new Corner(), new Corner()};
  private int cornerCount;

  GroupTotal(Prefetcher prefetcher, Workspace work) {
    this.prefetcher = prefetcher;
    this.total = work.total;
    this.steps = work.steps;
  }

  @Override
  public void locate(Group group, int xFrom, int xTo, int yFrom, int yTo) {
    Cells cells = group.cells;
    if (cells == null) {
      total.add(xTo - xFrom, 0);
      return;
    }
    Span x = spans[0];
    Span y = spans[1];
    x.set(group.x, xFrom, xTo, 0);
    y.set(group.y, yFrom, yTo, 0);
    cornerCount = 0;
    for (int i = 0; i < corners.length; i++) {
      Span.Piece edge = spans[i >> 1].edges[i & 1];
      if (!edge.isEmpty() && spans[1 - (i >> 1)].hasWholeSlabs()) {
        group.chunks[i >> 1].prefetchStarts(prefetcher, edge, spans[1 - (i >> 1)]);
      }
      if (!x.edges[i >> 1].isEmpty() && !y.edges[i & 1].isEmpty()) {
        corners[cornerCount++].locate(prefetcher, cells, x.edges[i >> 1], y.edges[i & 1]);
      }
    }
  }

  @Override
  public int prefetchPoints(Group group) {
    Cells cells = group.cells;
    if (cells == null) {
      return 0;
    }
    for (int i = 0; i < corners.length; i++) {
      Span.Piece edge = spans[i >> 1].edges[i & 1];
      if (!edge.isEmpty() && spans[1 - (i >> 1)].hasWholeSlabs()) {
        group.chunks[i >> 1].prefetchEnds(prefetcher, edge, spans[1 - (i >> 1)]);
      }
    }
    for (int i = 0; i < cornerCount; i++) {
      corners[i].prefetchPoints(prefetcher, cells, false);
    }
    return 0;
  }

  @Override
  public void count(Group group) {
    Cells cells = group.cells;
    if (cells == null) {
      return;
    }
    for (int i = 0; i < corners.length; i++) {
      Span.Piece edge = spans[i >> 1].edges[i & 1];
      if (!edge.isEmpty() && spans[1 - (i >> 1)].hasWholeSlabs()) {
        group.chunks[i >> 1].total(edge, spans[1 - (i >> 1)], total, steps);
      }
    }
    for (int i = 0; i < cornerCount; i++) {
      corners[i].total(cells, total, steps);
    }
    Span y = spans[1];
    int middle = 0;
    for (int column = spans[0].fromSlab; column < spans[0].toSlab && y.hasWholeSlabs(); column++) {
      middle +=
          cells.start(cells.number(column, y.toSlab))
              - cells.start(cells.number(column, y.fromSlab));
      steps.add(1);
    }
    total.add(middle, 0);
  }
}
