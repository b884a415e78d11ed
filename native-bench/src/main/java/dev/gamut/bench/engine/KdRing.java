package dev.gamut.bench.engine;

import dev.gamut.bench.query.GeoRing;

/**
 * A ring under a binary tree of boxes. Each bounds a run of consecutive edges, and its children the
 * two halves of that run. Runs are numbered in preorder, so run 0 is the whole ring.
 */
final class KdRing {
  private static final int SOUTH = 0;
  private static final int NORTH = 1;
  private static final int WEST = 2;
  private static final int EAST = 3;
  private static final int SIDES = 4;

  private final GeoRing vertices;
  private final int[] boxes;

  KdRing(GeoRing vertices) {
    this.vertices = vertices;
    boxes = new int[SIDES * (2 * vertices.edgeCount() - 1)];
    bound(0, 0, vertices.edgeCount());
  }

  private void bound(int run, int from, int to) {
    int at = SIDES * run;
    if (to - from == 1) {
      boxes[at + SOUTH] = Math.min(vertices.lat(from), vertices.lat(to));
      boxes[at + NORTH] = Math.max(vertices.lat(from), vertices.lat(to));
      boxes[at + WEST] = Math.min(vertices.lon(from), vertices.lon(to));
      boxes[at + EAST] = Math.max(vertices.lon(from), vertices.lon(to));
      return;
    }
    int middle = (from + to) >>> 1;
    int second = secondHalf(run, middle - from);
    bound(run + 1, from, middle);
    bound(second, middle, to);
    boxes[at + SOUTH] = Math.min(south(run + 1), south(second));
    boxes[at + NORTH] = Math.max(north(run + 1), north(second));
    boxes[at + WEST] = Math.min(west(run + 1), west(second));
    boxes[at + EAST] = Math.max(east(run + 1), east(second));
  }

  /** Skips the first half's subtree, which has 2 × edges − 1 runs. */
  static int secondHalf(int run, int firstHalfEdges) {
    return run + 2 * firstHalfEdges;
  }

  GeoRing vertices() {
    return vertices;
  }

  int south(int run) {
    return boxes[SIDES * run + SOUTH];
  }

  int north(int run) {
    return boxes[SIDES * run + NORTH];
  }

  int west(int run) {
    return boxes[SIDES * run + WEST];
  }

  int east(int run) {
    return boxes[SIDES * run + EAST];
  }
}
