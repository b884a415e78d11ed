package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;

/**
 * Adds {@link NodeRow}s to a {@link Tally}'s counters. Their bytes are first summed four to a word,
 * and reach the counters by {@link #flush}. Not thread-safe.
 */
final class RowMerger {
  private static final long LOW_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final int MAX_SUM = 0xFFFF;

  private final int[] counts;
  private final RankLog log;

  /** The sums of each word's even bytes, and of its odd ones. */
  private final long[] even;

  private final long[] odd;
  private int usedWords;

  /** No sum is greater. */
  private int bound;

  /** The counters fill whole words of bytes. */
  RowMerger(int[] counts, RankLog log) {
    this.counts = counts;
    this.log = log;
    this.even = new long[Math.min(counts.length, NodeRow.SHORT_RANKS) / Long.BYTES];
    this.odd = new long[even.length];
  }

  /** Returns the row's steps. */
  int merge(Section section, int byteOffset) {
    int words = section.getUnsignedShort(byteOffset + NodeRow.BYTE_WORDS);
    int largest = section.getUnsignedShort(byteOffset + NodeRow.LARGEST_BYTE);
    int pairs = section.getInt(byteOffset + NodeRow.PAIR_COUNT);
    int singles = section.getInt(byteOffset + NodeRow.SINGLE_COUNT);
    if (bound + largest > MAX_SUM) {
      flush();
    }
    bound += largest;
    usedWords = Math.max(usedWords, words);
    int at = byteOffset + NodeRow.HEADER_BYTES;
    addBytes(section, at, words);
    at += words * Long.BYTES;
    addPairs(section, at, pairs);
    addSingles(section, at + pairs * Long.BYTES, singles);
    return words + pairs + singles;
  }

  private void addBytes(Section section, int at, int words) {
    for (int i = 0; i < words; i++) {
      long eight = section.getLong(at + i * Long.BYTES);
      even[i] += eight & LOW_BYTES;
      odd[i] += (eight >>> Byte.SIZE) & LOW_BYTES;
    }
  }

  private void addPairs(Section section, int at, int pairs) {
    int i = 0;
    for (; i < pairs && !log.isDropped(); i++) {
      long pair = section.getLong(at + i * Long.BYTES);
      addLogged((int) pair, (int) (pair >>> Integer.SIZE));
    }
    for (; i < pairs; i++) {
      long pair = section.getLong(at + i * Long.BYTES);
      counts[(int) pair] += (int) (pair >>> Integer.SIZE);
    }
  }

  private void addSingles(Section section, int at, int singles) {
    int i = 0;
    while (i < singles && !log.isDropped()) {
      int size = log.size;
      for (int end = Math.min(singles, i + RankLog.MAX_APPEND); i < end; i++) {
        int rank = section.getUnsignedShort(at + i * Short.BYTES);
        counts[rank]++;
        log.ranks[size++] = rank;
      }
      log.grow(size);
    }
    // One checked load serves four.
    for (; i + 4 <= singles; i += 4) {
      long four = section.getLong(at + i * Short.BYTES);
      for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE) {
        counts[(int) (four >>> shift) & 0xFFFF]++;
      }
    }
    for (; i < singles; i++) {
      counts[section.getUnsignedShort(at + i * Short.BYTES)]++;
    }
  }

  private void addLogged(int rank, int count) {
    counts[rank] += count;
    log.ranks[log.size] = rank;
    log.grow(log.size + 1);
  }

  /** Moves the sums to the counters. */
  void flush() {
    for (int i = 0; i < usedWords; i++) {
      int first = i * Long.BYTES;
      for (int lane = 0; lane < 4; lane++) {
        counts[first + 2 * lane] += (int) (even[i] >>> (Short.SIZE * lane)) & MAX_SUM;
        counts[first + 2 * lane + 1] += (int) (odd[i] >>> (Short.SIZE * lane)) & MAX_SUM;
      }
      even[i] = 0;
      odd[i] = 0;
    }
    log.addFirst(usedWords * Long.BYTES);
    usedWords = 0;
    bound = 0;
  }
}
