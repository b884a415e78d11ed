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
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];

  ListMerger(int[] counts, long[] weights, RankLog log) {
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
      mergeRun(section, at, run);
      entryCount += RankList.entryCount(run);
      at += RankList.byteLength(run);
    } while (!RankList.isLast(run));
    return entryCount;
  }

  /** Decodes the ranks a chunk at a time to the log's end, so that the merging loops are flat. */
  private void mergeRun(Section section, int at, long run) {
    int entryCount = RankList.entryCount(run);
    int words = RankList.bitmapWords(run);
    int base = RankList.baseRank(run);
    int countBytes = RankList.countBytes(run);
    int weightBytes = RankList.weightBytes(run);
    int countsAt = at + RankList.countsOffset(run);
    int weightsAt = countsAt + entryCount * countBytes;
    for (int done = 0, word = 0; done < entryCount; word += CHUNK / Long.SIZE) {
      int size;
      if (words == 0) {
        size = Math.min(CHUNK, entryCount - done);
        mergeSparse(
            section,
            at + Long.BYTES + done * Short.BYTES,
            countsAt + done * countBytes,
            countBytes,
            base,
            size);
      } else {
        size = decodeBitmap(section, at + Long.BYTES, word, words);
        mergeDense(
            section, countsAt + done * countBytes, countBytes, base + word * Long.SIZE, size);
      }
      if (weightBytes > 0) {
        mergeWeights(section, weightsAt + done * weightBytes, weightBytes, size);
      }
      log.grow(log.size + size);
      done += size;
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

  private void mergeSparse(
      Section section, int offsetsAt, int countsAt, int countBytes, int base, int size) {
    int mask = (int) Bits.mask(8 * countBytes);
    int[] ranks = log.ranks;
    int first = log.size;
    for (int i = 0; i < size; i++) {
      int rank = base + section.getUnsignedShort(offsetsAt + i * Short.BYTES);
      counts[rank] += section.getInt(countsAt + i * countBytes) & mask;
      ranks[first + i] = rank;
    }
  }

  private void mergeDense(Section section, int countsAt, int countBytes, int base, int size) {
    int mask = (int) Bits.mask(8 * countBytes);
    int[] ranks = log.ranks;
    int first = log.size;
    for (int i = 0; i < size; i++) {
      int rank = base + (positions[i] & 0xFF);
      counts[rank] += section.getInt(countsAt + i * countBytes) & mask;
      ranks[first + i] = rank;
    }
  }

  private void mergeWeights(Section section, int at, int weightBytes, int size) {
    long mask = Bits.mask(8 * weightBytes);
    for (int i = 0; i < size; i++) {
      weights[log.ranks[log.size + i]] += section.getLong(at + i * weightBytes) & mask;
    }
  }
}
