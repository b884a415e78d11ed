package dev.gamut.internal.query;

import dev.gamut.internal.wordram.PackedRows;

/** A count for each color rank, to which a sign of 1 adds and from which a sign of -1 takes. */
public sealed interface Counters permits Tally, ByteTally, Total {
  /** Counts point {@code firstPoint + i} for each set bit i of the mask. */
  void addPoints(PointColors points, int firstPoint, long mask, int sign);

  /** Counts all the points {@code [from, to)}. */
  void addAll(PointColors points, int from, int to, int sign);

  /** Counts the points from {@code start} to {@code end}, negated if they run backwards. */
  default void addBetween(PointColors points, int start, int end) {
    addAll(points, Math.min(start, end), Math.max(start, end), start <= end ? 1 : -1);
  }

  /** Counts a combination of rows, which covers all the ranks in use. */
  void addCounts(PackedRows rows, long[] combination, int sign);

  /** Takes the weights that go with {@link #addCounts}. */
  void addWeights(PackedRows rows, long[] combination, int sign);
}
