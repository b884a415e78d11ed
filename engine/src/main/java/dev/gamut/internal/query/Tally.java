package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * Counts and weights by color rank. Not thread-safe.
 *
 * <p>While few ranks have been hit it lists them, so that draining costs the size of the answer.
 * Once they are many it stops listing and drains by a sweep, which is then the cheaper way.
 *
 * <p>Each rank's counter is a ready-made {@link Result} row, so a color costs one cache line and
 * draining it is a copy.
 */
public final class Tally implements Collector {
  /** A sweep costs about a fifth as much a rank as listing does. */
  private static final int SWEEP_ADVANTAGE = 5;

  private static final int ALWAYS_SWEEP = 64;
  private static final int CHUNK = 256;

  private final boolean weighted;
  private final Steps steps;
  private final long[] counts;
  private final long[] weights;
  private final int[] hit;
  private final int[] chunkRanks = new int[CHUNK];
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];
  private int fromRank;
  private int toRank;
  private int hitCount;
  private int hitLimit;

  /** A counter for each rank, whose row will carry {@code labelOfRank} as its color. */
  public Tally(int rankCapacity, IntUnaryOperator labelOfRank, boolean weighted, Steps steps) {
    this.weighted = weighted;
    this.steps = steps;
    this.counts = new long[rankCapacity];
    Arrays.setAll(counts, rank -> Result.row(labelOfRank.applyAsInt(rank)));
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

  /** A hint that about this many ranks will be hit, which may settle at once on a sweep. */
  public void expect(int rankCount) {
    hitLimit = rankCount > hitLimit ? 0 : hitLimit;
  }

  /** Each rank's row with no count. */
  int[] emptyRows() {
    return Arrays.stream(counts).mapToInt(row -> (int) row & Result.COLOR_MASK).toArray();
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** How many ranks {@link #candidate} lists; they include all that have a count. */
  public int candidateCount() {
    return isListing() ? hitCount : toRank - fromRank;
  }

  public int candidate(int index) {
    return isListing() ? hit[index] : fromRank + index;
  }

  @Override
  public int colorsSeen() {
    return candidateCount();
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
    addWeights(points, firstPoint, mask, sign);
  }

  /** Adds to one rank's count, but not its weight. */
  public void addCount(int rank, long count) {
    steps.add(1);
    long row = counts[rank];
    counts[rank] = row + count * Result.ONE;
    if (isListing()) {
      hit[hitCount] = rank;
      hitCount += Result.isCounted(counts[rank]) & ~Result.isCounted(row);
    }
  }

  /** Adds or takes away the points' weights, but not their counts. */
  public void addWeights(PointColors points, int firstPoint, long mask, int sign) {
    for (long rest = weighted ? mask : 0; rest != 0; rest &= rest - 1) {
      int point = firstPoint + Long.numberOfTrailingZeros(rest);
      weights[points.rank(point)] += sign * points.weight(point);
    }
  }

  /** Empties one rank into a rank of another tally. */
  public void move(int rank, Tally target, int targetRank) {
    target.addCount(targetRank, Result.count(counts[rank]));
    counts[rank] &= Result.COLOR_MASK;
    if (weighted) {
      target.weights[targetRank] += weights[rank];
      weights[rank] = 0;
    }
  }

  // The loads of fixed width make these loops a third faster than PointColors.rank does.
  private void count(PointColors points, int firstPoint, long mask, int sign) {
    long unit = sign * Result.ONE;
    int base = points.baseRank();
    if (points.rankBytes() == 1) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[base + points.byteOffsetAt(firstPoint + Long.numberOfTrailingZeros(rest))] += unit;
      }
    } else {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[points.rank(firstPoint + Long.numberOfTrailingZeros(rest))] += unit;
      }
    }
  }

  // Every rank is written to the list and kept only if new: the branch would be unpredictable.
  private void countAndList(PointColors points, int firstPoint, long mask, int sign) {
    long unit = sign * Result.ONE;
    int listed = hitCount;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int rank = points.rank(firstPoint + Long.numberOfTrailingZeros(rest));
      long row = counts[rank];
      counts[rank] = row + unit;
      hit[listed] = rank;
      listed += 1 - Result.isCounted(row);
    }
    hitCount = listed;
  }

  /** Adds or takes away a combination of count rows, which covers all the ranks begun. */
  public void addCounts(PackedRows rows, long[] combination, int sign) {
    steps.add(toRank - fromRank);
    hitLimit = 0;
    rows.unpack(combination, sign * Result.ONE, counts, fromRank);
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
        counts[chunkRanks[i]] += (section.getInt(at + i * countBytes) & mask) * Result.ONE;
      }
      return;
    }
    int listed = hitCount;
    for (int i = 0; i < size; i++) {
      int rank = chunkRanks[i];
      long row = counts[rank];
      counts[rank] = row + (section.getInt(at + i * countBytes) & mask) * Result.ONE;
      hit[listed] = rank;
      listed += 1 - Result.isCounted(row);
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
    steps.add(candidateCount());
    if (weighted) {
      drainWeighted(palette, result);
    } else if (isListing()) {
      drainListed(result);
    } else {
      drainSwept(result);
    }
    hitCount = 0;
  }

  // In all three drains a row is written whatever its count and kept only if that is not zero. A
  // rank listed twice, because subtraction took it back to zero, is so dropped the second time.

  private void drainListed(Result result) {
    long[] rows = result.rows;
    int size = result.size;
    for (int i = 0; i < hitCount; i++) {
      long row = counts[hit[i]];
      counts[hit[i]] = row & Result.COLOR_MASK;
      rows[size] = row;
      // Nearly always taken. As a branch it lets the next store's address be known early.
      if (row > Result.COLOR_MASK) {
        size++;
      }
    }
    result.size = size;
  }

  private void drainSwept(Result result) {
    long[] rows = result.rows;
    int size = result.size;
    for (int rank = fromRank; rank < toRank; rank++) {
      long row = counts[rank];
      counts[rank] = row & Result.COLOR_MASK;
      rows[size] = row;
      size += Result.isCounted(row);
    }
    result.size = size;
  }

  private void drainWeighted(Palette palette, Result result) {
    int end = candidateCount();
    int size = result.size;
    for (int i = 0; i < end; i++) {
      int rank = candidate(i);
      long row = counts[rank];
      result.rows[size] = row;
      // This may wrap on the way; the builder made sure that the true sum fits.
      result.weights[size] = weights[rank] + Result.count(row) * palette.leastWeight();
      counts[rank] = row & Result.COLOR_MASK;
      weights[rank] = 0;
      size += Result.isCounted(row);
    }
    result.size = size;
  }

  @Override
  public void discard() {
    int end = candidateCount();
    for (int i = 0; i < end; i++) {
      int rank = candidate(i);
      counts[rank] &= Result.COLOR_MASK;
      if (weighted) {
        weights[rank] = 0;
      }
    }
    hitCount = 0;
  }
}
