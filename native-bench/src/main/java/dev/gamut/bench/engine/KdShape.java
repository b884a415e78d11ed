package dev.gamut.bench.engine;

import org.apache.lucene.index.PointValues.Relation;

/** A shape on the globe, as the kd-tree asks about it. */
interface KdShape {
  Relation relate(int node);

  /** Moves the rows of {@code selection[0..size)} that lie inside to its front, and counts them. */
  int narrow(int leaf, int[] selection, int size);
}
