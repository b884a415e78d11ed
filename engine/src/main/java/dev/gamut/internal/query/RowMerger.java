package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.RankList;

/**
 * Adds {@link NodeRow}s, and dense runs of {@link RankList}s, to a {@link Tally}'s counters. Their
 * bytes are first summed four to a word, and reach the counters by {@link #flush}. Not thread-safe.
 */
final class RowMerger {
  private static final long LOW_BYTES = 0x00FF_00FF_00FF_00FFL;
  private static final int MAX_SUM = 0xFFFF;

  /** The least entries in 64 ranks with which a run is merged sooner by words. */
  private static final int DENSE_ENTRIES = 20;

  private final int[] counts;
  private final RankLog log;

  /** The sums of each word's even bytes, and of its odd ones. */
  private final long[] even;

  private final long[] odd;
  private int usedWords;

  /** No sum is greater. */
  private int bound;

  /** The counters fill whole words of a bitmap. */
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
    makeRoom(largest, words);
    int at = byteOffset + NodeRow.HEADER_BYTES;
    addBytes(section, at, words);
    at += words * Long.BYTES;
    addPairs(section, at, pairs);
    addSingles(section, at + pairs * Long.BYTES, singles);
    return words + pairs + singles;
  }

  /** Whether {@link #mergeRun} can take a run, and is quicker than an entry at a time. */
  boolean suits(long run) {
    int bitmapWords = RankList.bitmapWords(run);
    return bitmapWords > 0
        && RankList.entryCount(run) >= bitmapWords * DENSE_ENTRIES
        && RankList.countBytes(run) == 1
        && RankList.weightBytes(run) == 0
        && RankList.baseRank(run) + bitmapWords * Long.SIZE <= even.length * Long.BYTES;
  }

  /** Each byte of the bitmap looks up how to spread the next counts over a word of eight ranks. */
  void mergeRun(Section section, int at, long run) {
    int first = RankList.baseRank(run) / Long.BYTES;
    int words = RankList.bitmapWords(run) * Long.BYTES;
    makeRoom(ByteTally.MAX_COUNT, first + words);
    int next = at + RankList.countsOffset(run);
    for (int i = 0; i < words; i++) {
      int bits = section.getUnsignedByte(at + Long.BYTES + i);
      addWord(first + i, ByteTables.spread(section.getLong(next), bits));
      next += Integer.bitCount(bits);
    }
  }

  private void makeRoom(int largest, int words) {
    if (bound + largest > MAX_SUM) {
      flush();
    }
    bound += largest;
    usedWords = Math.max(usedWords, words);
  }

  private void addBytes(Section section, int at, int words) {
    for (int i = 0; i < words; i++) {
      addWord(i, section.getLong(at + i * Long.BYTES));
    }
  }

  private void addWord(int word, long eight) {
    even[word] += eight & LOW_BYTES;
    odd[word] += (eight >>> Byte.SIZE) & LOW_BYTES;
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

  /** Logs repeats too, which is quicker here than telling them apart. */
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
