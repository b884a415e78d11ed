package dev.gamut.internal.structure;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Palette;

/** The points of one segment, as its {@link BaseFormat} holds them. Thread-safe. */
public interface StoredPoints {
  /** Receives a point with its color rank and stored weight; {@code keys} is reused. */
  interface Visitor {
    void accept(long[] keys, int rank, long weight);
  }

  /** Whether the box misses the points' own box. */
  boolean isOutside(Box box);

  /** Whether the box holds all the points. */
  boolean isInside(Box box);

  /** About what share of the points have a key from {@code low} to {@code high} on an axis. */
  double share(int axis, long low, long high);

  /** The share of an axis that a box loses at its ends to points that must be tested one by one. */
  double borderShare();

  /** The least key on an axis. */
  long least(int axis);

  long greatest(int axis);

  /** A color's rank, or -1 if the segment lacks it. */
  int rankOf(int colorId, Palette palette);

  /** Whether {@link #rankOf} has to scan the palette. */
  boolean scansForRanks();

  /** No stored weight has more bits. */
  int weightBits();

  void forEachPoint(Visitor visitor);

  /** The keys of one point, by its position in {@link #forEachPoint}. */
  long[] readKeys(int position);
}
