package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.RankList;
import java.util.Arrays;

/** A capped histogram during a build: ascending ranks with counts and weights, or the mark. */
final class ColorList {
  static final ColorList EMPTY = new ColorList(0, false);

  /** Stands for any list with more colors than the cap; the paper's NULL. */
  static final ColorList MARKED = new ColorList(0, false);

  private final int[] ranks;
  private final int[] counts;
  private final long[] weights;
  private int size;

  /** Where the list was written, from the start of its node, or 0. */
  private int nodeOffset;

  private ColorList(int capacity, boolean weighted) {
    this.ranks = new int[capacity];
    this.counts = new int[capacity];
    this.weights = new long[weighted ? capacity : 0];
  }

  /** The list of the points {@code (int) colorThenPoint[from..to)}, which it sorts. */
  static ColorList of(RankedPoints points, long[] colorThenPoint, int from, int to, int cap) {
    Arrays.sort(colorThenPoint, from, to);
    ColorList list = new ColorList(Math.min(cap, to - from), points.weights().length > 0);
    for (int i = from; i < to; i++) {
      int point = (int) colorThenPoint[i];
      if (!list.add(points.colors()[point], 1, points.weights(), point)) {
        return MARKED;
      }
    }
    return from == to ? EMPTY : list;
  }

  ColorList plus(ColorList other, int cap) {
    if (this == MARKED || other == EMPTY) {
      return this;
    }
    if (other == MARKED || this == EMPTY) {
      return other;
    }
    ColorList sum = new ColorList(Math.min(cap, size + other.size), weights.length > 0);
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      boolean mine = j == other.size || (i < size && ranks[i] <= other.ranks[j]);
      ColorList source = mine ? this : other;
      int entry = mine ? i++ : j++;
      if (!sum.add(source.ranks[entry], source.counts[entry], source.weights, entry)) {
        return MARKED;
      }
    }
    return sum;
  }

  /** Adds to the last rank or to a greater one; false if there is no room for that. */
  private boolean add(int rank, int count, long[] weightSource, int weightIndex) {
    if (size == 0 || ranks[size - 1] != rank) {
      if (size == ranks.length) {
        return false;
      }
      ranks[size++] = rank;
    }
    counts[size - 1] += count;
    if (weights.length > 0) {
      weights[size - 1] += weightSource[weightIndex];
    }
    return true;
  }

  /** Writes the list, unless it has been, and returns what the node's table stores for it. */
  int write(SectionBuffer out, int node) {
    if (size == 0) {
      return this == MARKED ? MiddleLists.MARKED : MiddleLists.EMPTY;
    }
    if (nodeOffset == 0) {
      nodeOffset = out.byteLength() - node;
      RankList.append(out, size, ranks, counts, weights);
    }
    return nodeOffset;
  }
}
