package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.RankList;
import java.util.Objects;

/** Adds {@link RankList}s to a {@link Tally}'s counters. Not thread-safe. */
final class ListMerger {
  private static final int CHUNK = RankLog.MAX_APPEND;

  private final int[] counts;
  private final long[] weights;
  private final RankLog log;
  private final RowMerger rows;
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];

  ListMerger(int[] counts, long[] weights, RankLog log, RowMerger rows) {
    this.rows = rows;
    this.counts = counts;
    this.weights = weights;
    this.log = log;
  }

  /** Returns the list's entry count. */
  int merge(Section section, int byteOffset) {
    int entryCount = 0;
    int at = byteOffset;
    long run;
    do {
      run = section.getLong(at);
      if (log.isDropped() && !log.isBounded() && rows.suits(run)) {
        rows.mergeRun(section, at, run);
      } else {
        mergeRun(section, at, run);
      }
      entryCount += RankList.entryCount(run);
      at += RankList.byteLength(run);
    } while (!RankList.isLast(run));
    return entryCount;
  }

  /** Takes a chunk at a time, which is as much as the log has room for. */
  private void mergeRun(Section section, int at, long run) {
    int entryCount = RankList.entryCount(run);
    int words = RankList.bitmapWords(run);
    int base = RankList.baseRank(run);
    int countBytes = RankList.countBytes(run);
    int countsAt = at + RankList.countsOffset(run);
    for (int done = 0, word = 0; done < entryCount; word += CHUNK / Long.SIZE) {
      int size;
      int logSize;
      if (words == 0) {
        size = Math.min(CHUNK, entryCount - done);
        logSize =
            mergeSparse(
                section,
                at + Long.BYTES + done * Short.BYTES,
                countsAt + done * countBytes,
                countBytes,
                base,
                size);
      } else {
        size = decodeBitmap(section, at + Long.BYTES, word, words);
        logSize =
            mergeDense(
                section, countsAt + done * countBytes, countBytes, base + word * Long.SIZE, size);
      }
      if (RankList.weightBytes(run) > 0) {
        mergeWeights(section, at, run, done, word, size);
      }
      log.grow(logSize);
      done += size;
    }
  }

  /** Those of a chunk, which starts at an entry and, in a bitmap, at a word. */
  private void mergeWeights(Section section, int at, long run, int first, int word, int size) {
    int weightBytes = RankList.weightBytes(run);
    long mask = Bits.mask(Byte.SIZE * weightBytes);
    int weightsAt = at + RankList.weightsOffset(run) + first * weightBytes;
    for (int i = 0; i < size; i++) {
      int offset =
          RankList.bitmapWords(run) == 0
              ? section.getUnsignedShort(at + Long.BYTES + (first + i) * Short.BYTES)
              : word * Long.SIZE + (positions[i] & 0xFF);
      weights[RankList.baseRank(run) + offset] +=
          section.getLong(weightsAt + i * weightBytes) & mask;
    }
  }

  private int decodeBitmap(Section section, int bitmap, int firstWord, int words) {
    int size = 0;
    int end = Math.min(words, Objects.checkIndex(firstWord, words) + CHUNK / Long.SIZE);
    for (int word = firstWord; word < end; word++) {
      size =
          ByteTables.select(
              section.getLong(bitmap + word * Long.BYTES),
              (word - firstWord) * Long.SIZE,
              positions,
              size);
    }
    return size;
  }

  private int mergeSparse(
      Section section, int offsetsAt, int countsAt, int countBytes, int base, int size) {
    int mask = (int) Bits.mask(8 * countBytes);
    int logSize = log.size;
    for (int i = 0; i < size; i++) {
      int rank = base + section.getUnsignedShort(offsetsAt + i * Short.BYTES);
      int count = section.getInt(countsAt + i * countBytes) & mask;
      logSize = RankLog.add(rank, count, counts, log.ranks, logSize);
    }
    return logSize;
  }

  private int mergeDense(Section section, int countsAt, int countBytes, int base, int size) {
    int mask = (int) Bits.mask(8 * countBytes);
    int logSize = log.size;
    for (int i = 0; i < size; i++) {
      int count = section.getInt(countsAt + i * countBytes) & mask;
      logSize = RankLog.add(base + (positions[i] & 0xFF), count, counts, log.ranks, logSize);
    }
    return logSize;
  }
}
