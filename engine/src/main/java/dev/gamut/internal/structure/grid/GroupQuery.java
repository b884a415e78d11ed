package dev.gamut.internal.structure.grid;

/**
 * The three stages of a window in one group. Each needs the cache lines that the one before has
 * queued.
 */
interface GroupQuery {
  /** Takes ranges of positions that are not empty. */
  void locate(Group group, int xFrom, int xTo, int yFrom, int yTo);

  /** Returns the points in the corners. */
  int prefetchPoints(Group group);

  void count(Group group);
}
