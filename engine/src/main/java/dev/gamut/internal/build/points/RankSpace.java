package dev.gamut.internal.build.points;

/** One axis of some points, reduced to ranks. Of equal keys, the earlier point's comes first. */
public final class RankSpace {
  private final long[] sortedKeys;
  private final int[] order;

  /** Leaves the points as they are. */
  public RankSpace(Points points, int axis) {
    this.sortedKeys = points.keys(axis).clone();
    this.order = RadixSort.sortWithOrder(sortedKeys);
  }

  /** The key at each rank. */
  public long[] sortedKeys() {
    return sortedKeys;
  }

  /** The point at each rank. */
  public int[] order() {
    return order;
  }

  /** Each point's rank, in a new array; no two are equal. */
  public int[] distinctRanks() {
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  /** For each point the number of smaller keys, in a new array; equal keys share a rank. */
  public int[] tiedRanks() {
    int[] ranks = distinctRanks();
    for (int rank = 1; rank < order.length; rank++) {
      if (sortedKeys[rank] == sortedKeys[rank - 1]) {
        ranks[order[rank]] = ranks[order[rank - 1]];
      }
    }
    return ranks;
  }
}
