package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.Objects;

/**
 * Counts and weights by color rank. Not thread-safe.
 *
 * <p>While few ranks have been hit it lists them, so that draining costs the size of the answer.
 * Once they are many it stops listing and drains by a sweep, which is then the cheaper way.
 */
public final class Tally implements Collector {
  /** A sweep costs about a fifth as much a rank as listing does. */
  private static final int SWEEP_ADVANTAGE = 5;

  private static final int ALWAYS_SWEEP = 64;
  private static final int CHUNK = 256;

  private final boolean weighted;
  private final Steps steps;
  private final int[] counts;
  private final long[] weights;
  private final int[] hit;
  private final int[] chunkRanks = new int[CHUNK];
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];
  private int fromRank;
  private int toRank;
  private int hitCount;
  private int hitLimit;

  public Tally(int rankCapacity, boolean weighted, Steps steps) {
    this.weighted = weighted;
    this.steps = steps;
    this.counts = new int[rankCapacity];
    this.weights = new long[weighted ? rankCapacity : 0];
    this.hit = new int[rankCapacity / SWEEP_ADVANTAGE + CHUNK + 1];
  }

  /** Starts, while empty, on the ranks {@code [from, to)}. */
  public void begin(int from, int to) {
    fromRank = from;
    toRank = to;
    hitCount = 0;
    hitLimit = to - from <= ALWAYS_SWEEP ? 0 : (to - from) / SWEEP_ADVANTAGE;
  }

  private boolean isListing() {
    return hitCount < hitLimit;
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask) {
    addPoints(points, firstPoint, mask, 1);
  }

  /** Adds the points if {@code sign} is 1 and takes them away if it is -1. */
  public void addPoints(PointColors points, int firstPoint, long mask, int sign) {
    steps.add(Long.bitCount(mask));
    if (isListing()) {
      countAndList(points, firstPoint, mask, sign);
    } else {
      count(points, firstPoint, mask, sign);
    }
    if (weighted) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int point = firstPoint + Long.numberOfTrailingZeros(rest);
        weights[points.rank(point)] += sign * points.weight(point);
      }
    }
  }

  private void count(PointColors points, int firstPoint, long mask, int sign) {
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      counts[points.rank(firstPoint + Long.numberOfTrailingZeros(rest))] += sign;
    }
  }

  // Every rank is written to the list and kept only if new: the branch would be unpredictable.
  private void countAndList(PointColors points, int firstPoint, long mask, int sign) {
    int listed = hitCount;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int rank = points.rank(firstPoint + Long.numberOfTrailingZeros(rest));
      int count = counts[rank];
      counts[rank] = count + sign;
      hit[listed] = rank;
      listed += 1 - Bits.nonZero(count);
    }
    hitCount = listed;
  }

  /** Adds or takes away a combination of count rows, which covers all the ranks begun. */
  public void addCounts(PackedRows rows, long[] combination, int sign) {
    steps.add(toRank - fromRank);
    hitLimit = 0;
    rows.unpack(combination, sign, counts, fromRank);
  }

  /** The weights that go with {@link #addCounts}. */
  public void addWeights(PackedRows rows, long[] combination, int sign) {
    rows.unpack(combination, sign, weights, fromRank);
  }

  @Override
  public void addList(Section section, int byteOffset) {
    long run;
    int at = byteOffset;
    do {
      run = section.getLong(at);
      addRun(section, at, run);
      at += RankList.byteLength(run);
    } while (!RankList.isLast(run));
  }

  /** Decodes the run's ranks a chunk at a time, so that the merging loops are flat. */
  private void addRun(Section section, int at, long run) {
    int entryCount = RankList.entryCount(run);
    int words = RankList.bitmapWords(run);
    int base = RankList.baseRank(run);
    int countBytes = RankList.countBytes(run);
    int weightBytes = RankList.weightBytes(run);
    int countsAt = at + RankList.countsOffset(run);
    int weightsAt = countsAt + entryCount * countBytes;
    steps.add(entryCount);
    for (int done = 0, word = 0; done < entryCount; word += CHUNK / Long.SIZE) {
      int size =
          words == 0
              ? decodeOffsets(
                  section,
                  at + Long.BYTES + done * Short.BYTES,
                  Math.min(CHUNK, entryCount - done),
                  base)
              : decodeBitmap(section, at + Long.BYTES, word, words, base);
      mergeCounts(section, countsAt + done * countBytes, countBytes, size);
      if (weightBytes > 0) {
        mergeWeights(section, weightsAt + done * weightBytes, weightBytes, size);
      }
      done += size;
    }
  }

  private int decodeOffsets(Section section, int at, int size, int base) {
    for (int i = 0; i < size; i++) {
      chunkRanks[i] = base + section.getUnsignedShort(at + i * Short.BYTES);
    }
    return size;
  }

  private int decodeBitmap(Section section, int bitmap, int firstWord, int words, int base) {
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
    int chunkBase = base + firstWord * Long.SIZE;
    for (int i = 0; i < size; i++) {
      chunkRanks[i] = chunkBase + (positions[i] & 0xFF);
    }
    return size;
  }

  private void mergeCounts(Section section, int at, int countBytes, int size) {
    int mask = (int) Bits.mask(8 * countBytes);
    if (!isListing()) {
      for (int i = 0; i < size; i++) {
        counts[chunkRanks[i]] += section.getInt(at + i * countBytes) & mask;
      }
      return;
    }
    int listed = hitCount;
    for (int i = 0; i < size; i++) {
      int rank = chunkRanks[i];
      int count = counts[rank];
      counts[rank] = count + (section.getInt(at + i * countBytes) & mask);
      hit[listed] = rank;
      listed += 1 - Bits.nonZero(count);
    }
    hitCount = listed;
  }

  private void mergeWeights(Section section, int at, int weightBytes, int size) {
    long mask = Bits.mask(8 * weightBytes);
    for (int i = 0; i < size; i++) {
      weights[chunkRanks[i]] += section.getLong(at + i * weightBytes) & mask;
    }
  }

  @Override
  public boolean wants(Section section, int byteOffset) {
    return true;
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public void drain(Palette palette, Result result) {
    steps.add(isListing() ? hitCount : toRank - fromRank);
    if (weighted) {
      drainWeighted(palette, result);
    } else if (isListing()) {
      drainListed(palette, result);
    } else {
      drainSwept(palette, result);
    }
    hitCount = 0;
  }

  // In all three drains a row is written whatever its count and kept only if that is not zero. A
  // rank listed twice, because subtraction took it back to zero, is so dropped the second time.

  private void drainListed(Palette palette, Result result) {
    long[] rows = result.rows;
    int size = result.size;
    for (int i = 0; i < hitCount; i++) {
      int rank = hit[i];
      int count = counts[rank];
      counts[rank] = 0;
      rows[size] = Result.row(palette.id(rank), count);
      size += -count >>> 31;
    }
    result.size = size;
  }

  private void drainSwept(Palette palette, Result result) {
    long[] rows = result.rows;
    int size = result.size;
    for (int rank = fromRank; rank < toRank; rank++) {
      int count = counts[rank];
      rows[size] = Result.row(palette.id(rank), count);
      size += -count >>> 31;
    }
    result.size = size;
    Arrays.fill(counts, fromRank, toRank, 0);
  }

  private void drainWeighted(Palette palette, Result result) {
    boolean listing = isListing();
    int end = listing ? hitCount : toRank - fromRank;
    int size = result.size;
    for (int i = 0; i < end; i++) {
      int rank = listing ? hit[i] : fromRank + i;
      int count = counts[rank];
      result.rows[size] = Result.row(palette.id(rank), count);
      // This may wrap on the way; the builder made sure that the true sum fits.
      result.weights[size] = weights[rank] + count * palette.leastWeight();
      counts[rank] = 0;
      weights[rank] = 0;
      size += -count >>> 31;
    }
    result.size = size;
  }

  @Override
  public void discard() {
    int end = isListing() ? hitCount : toRank - fromRank;
    for (int i = 0; i < end; i++) {
      int rank = isListing() ? hit[i] : fromRank + i;
      counts[rank] = 0;
      if (weighted) {
        weights[rank] = 0;
      }
    }
    hitCount = 0;
  }
}
