package dev.gamut.internal.query;

import dev.gamut.internal.wordram.Bits;

/**
 * The ranks that a {@link Tally} has added to, so that draining it costs what filling it did. A
 * rank may be there more than once. Once they are many, a sweep of all its ranks is cheaper, and
 * the log is <i>dropped</i>. Not thread-safe.
 */
final class RankLog {
  /** The most ranks that may be appended before {@link #grow}. */
  static final int MAX_APPEND = 256;

  /** A sweep costs about a third as much a rank as an entry does. */
  private static final int SWEEP_ADVANTAGE = 3;

  /** A log whose length bounds the answer's is dropped only at one distinct rank in this many. */
  static final int BOUNDED_SHARE = 5;

  /** Up to this many ranks are swept from the start. */
  static final int ALWAYS_SWEEP = 64;

  final int[] ranks;
  int size;

  /** The first {@code distinctCount} entries differ, and have their bits set in {@code listed}. */
  private int distinctCount;

  private final long[] listed;
  private int rankCount;
  private int limit;
  private boolean bounded;

  RankLog(int rankCapacity) {
    this.ranks = new int[rankCapacity / SWEEP_ADVANTAGE + MAX_APPEND];
    this.listed = new long[Bits.ceilDiv(rankCapacity, Long.SIZE)];
  }

  /** Adds to a rank's count, and logs it if it had none. Returns the log's new size. */
  static int add(int rank, int amount, int[] counts, int[] log, int logSize) {
    int count = counts[rank];
    counts[rank] = count + amount;
    log[logSize] = rank;
    return logSize + Bits.isZero(count);
  }

  /** Starts anew, on this many ranks. */
  void begin(int count) {
    clear();
    rankCount = count;
    limit = count <= ALWAYS_SWEEP ? 0 : count / SWEEP_ADVANTAGE;
    bounded = true;
  }

  /** From now on the log is dropped as soon as it is long, however few distinct ranks it has. */
  void expect(int entries) {
    bounded = false;
    if (size + entries > limit) {
      drop();
    }
  }

  boolean isBounded() {
    return bounded;
  }

  boolean isDropped() {
    return limit == 0;
  }

  /** Takes the entries that have been written up to {@code newSize}. */
  void grow(int newSize) {
    if (limit == 0) {
      return;
    }
    size = newSize;
    if (size > limit && (!bounded || removeRepeats() > rankCount / BOUNDED_SHARE)) {
      drop();
    }
  }

  /** Takes all the ranks below one, as far as they go. */
  void addFirst(int end) {
    if (size + end > limit) {
      drop();
      return;
    }
    for (int rank = 0; rank < end; rank++) {
      ranks[size + rank] = rank;
    }
    size += end;
  }

  /** Returns the new size. */
  int removeRepeats() {
    int kept = distinctCount;
    for (int i = kept; i < size; i++) {
      int rank = ranks[i];
      long word = listed[rank >>> 6];
      listed[rank >>> 6] = word | (1L << rank);
      ranks[kept] = rank;
      kept += (int) (~word >>> rank) & 1; // 1 if the rank's bit was clear
    }
    size = kept;
    distinctCount = kept;
    return kept;
  }

  void drop() {
    clear();
    limit = 0;
  }

  void clear() {
    for (int i = 0; i < distinctCount; i++) {
      listed[ranks[i] >>> 6] = 0;
    }
    size = 0;
    distinctCount = 0;
  }
}
