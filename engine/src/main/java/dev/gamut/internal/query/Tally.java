package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Counts and weights by color rank. It drains by its {@link RankLog} while it has one, and else by
 * a sweep. Not thread-safe.
 */
public final class Tally implements Collector, Counters {
  /** For {@link #expect}: enough to have a few hundred ranks swept, and no more. */
  public static final int SOME_ADDITIONS = 100;

  /** A block of more runs is counted sooner point by point. */
  private static final int MAX_RUNS = 36;

  /** A sweep's branch pays while no more than one rank in this many is empty. */
  private static final int RANKS_PER_GAP = 10;

  private final boolean weighted;
  private final Steps steps;
  private final int[] counts;
  private final long[] weights;

  /** Each rank's {@link Result} row without its count. */
  final int[] emptyRows;

  private final RankLog log;
  private final ListMerger lists;
  private final RowMerger rows;

  private int fromRank;
  private int toRank;

  /** A counter for each rank, whose row will carry {@code labelOfRank} as its color. */
  public Tally(int rankCapacity, IntUnaryOperator labelOfRank, boolean weighted, Steps steps) {
    this.weighted = weighted;
    this.steps = steps;
    this.counts = new int[Bits.ceilDiv(rankCapacity, Long.SIZE) * Long.SIZE];
    this.weights = new long[weighted ? rankCapacity : 0];
    this.emptyRows = new int[rankCapacity];
    Arrays.setAll(emptyRows, rank -> (int) Result.row(labelOfRank.applyAsInt(rank)));
    this.log = new RankLog(rankCapacity);
    this.rows = new RowMerger(counts, log);
    this.lists = new ListMerger(counts, weights, log, rows);
  }

  /** Starts, while empty, on the ranks {@code [from, to)}. */
  public void begin(int from, int to) {
    fromRank = from;
    toRank = to;
    log.begin(to - from);
  }

  /**
   * A hint that at least about this many additions follow. It trades the bound on {@link
   * #colorsSeen} for speed.
   */
  public void expect(int additions) {
    log.expect(additions);
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** How many ranks {@link #candidate} lists; they include all that have a count. */
  public int candidateCount() {
    return log.isDropped() ? toRank - fromRank : log.removeRepeats();
  }

  public int candidate(int index) {
    return log.isDropped() ? fromRank + index : log.ranks[index];
  }

  @Override
  public int colorsSeen() {
    return candidateCount();
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask) {
    addPoints(points, firstPoint, mask, 1);
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask, int sign) {
    steps.add(Long.bitCount(mask));
    if (log.isDropped()) {
      points.count(firstPoint, mask, sign, counts);
    } else {
      log.grow(points.count(firstPoint, mask, sign, counts, log.ranks, log.size));
    }
    addWeights(points, firstPoint, mask, sign);
  }

  @Override
  public void addRuns(PointColors points, int firstPoint, long mask, long runEnds) {
    if (Long.bitCount(runEnds) > MAX_RUNS) {
      if (mask == -1) {
        addAll(points, firstPoint, firstPoint + Long.SIZE, 1);
      } else {
        addPoints(points, firstPoint, mask, 1);
      }
      return;
    }
    steps.add(Long.bitCount(mask));
    long stops = Bits.runsMet(mask, runEnds);
    log.grow(points.countRuns(firstPoint, mask, stops, counts, log.ranks, log.size));
    addWeights(points, firstPoint, mask, 1);
  }

  @Override
  public void addAll(PointColors points, int from, int to, int sign) {
    steps.add(to - from);
    if (log.isDropped() && !weighted) {
      points.countAll(from, to, sign, counts);
    } else {
      addAllLoggedOrWeighted(points, from, to, sign);
    }
  }

  private void addAllLoggedOrWeighted(PointColors points, int from, int to, int sign) {
    int first = from;
    for (; first < to && !log.isDropped(); first += RankLog.MAX_APPEND) {
      int end = Math.min(to, first + RankLog.MAX_APPEND);
      log.grow(points.countAll(first, end, sign, counts, log.ranks, log.size));
    }
    if (first < to) {
      points.countAll(first, to, sign, counts);
    }
    for (int point = from; weighted && point < to; point++) {
      weights[points.rank(point)] += sign * points.weight(point);
    }
  }

  /** Adds to one rank's count, but not its weight. */
  public void addCount(int rank, int count) {
    steps.add(1);
    counts[rank] += count;
    log.ranks[log.size] = rank;
    log.grow(log.size + Bits.nonZero(count));
  }

  /** Adds or takes away the points' weights, but not their counts. */
  public void addWeights(PointColors points, int firstPoint, long mask, int sign) {
    for (long rest = weighted ? mask : 0; rest != 0; rest &= rest - 1) {
      int point = firstPoint + Long.numberOfTrailingZeros(rest);
      weights[points.rank(point)] += sign * points.weight(point);
    }
  }

  @Override
  public void addCounts(PackedRows rows, long[] combination, int sign) {
    steps.add(toRank - fromRank);
    log.drop();
    rows.unpack(combination, sign, counts, fromRank);
  }

  @Override
  public void addWeights(PackedRows rows, long[] combination, int sign) {
    rows.unpack(combination, sign, weights, fromRank);
  }

  @Override
  public void addList(Section section, int byteOffset) {
    steps.add(lists.merge(section, byteOffset));
  }

  /** Takes a {@link NodeRow}, of which a part is counted only at {@link #endRows}. */
  public void addRow(Section section, int byteOffset) {
    steps.add(rows.merge(section, byteOffset));
  }

  /** Must follow the last row, and after {@link #expect} the last list. */
  public void endRows() {
    rows.flush();
  }

  /** Empties one rank into a rank of another tally. */
  public void move(int rank, Tally target, int targetRank) {
    target.addCount(targetRank, counts[rank]);
    counts[rank] = 0;
    if (weighted) {
      target.weights[targetRank] += weights[rank];
      weights[rank] = 0;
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
    int firstNew = result.size;
    if (weighted) {
      drainWeighted(palette, result);
    } else if (log.isDropped()) {
      drainSwept(result);
    } else {
      drainLogged(result);
    }
    steps.add(log.isDropped() ? toRank - fromRank : result.size - firstNew);
    log.clear();
  }

  /** A rank has no count if it is a repeat or its points were taken away again. */
  private void drainLogged(Result result) {
    int[] ranks = log.ranks;
    long[] rows = result.rows;
    int size = result.size;
    for (int i = 0, entries = log.size; i < entries; i++) {
      int rank = ranks[i];
      int count = counts[rank];
      if (count != 0) {
        counts[rank] = 0;
        rows[size++] = row(rank, count);
      }
    }
    result.size = size;
  }

  /**
   * Frequent colors come first and mostly have a count, so a branch skips the few that have none.
   * Where those get common it would be a coin toss, and a bitmap takes over.
   */
  private void drainSwept(Result result) {
    long[] rows = result.rows;
    int rank = fromRank;
    int size = result.size;
    for (int due = fromRank; rank < toRank; rank++) {
      int count = counts[rank];
      if (count != 0) {
        rows[size++] = row(rank, count);
      } else if (rank < due) {
        break;
      } else {
        due += RANKS_PER_GAP;
      }
    }
    for (; rank < toRank; rank += Long.SIZE) {
      long inUse = inUse(rank, Math.min(toRank, rank + Long.SIZE));
      for (; inUse != 0; inUse &= inUse - 1) {
        int found = rank + Long.numberOfTrailingZeros(inUse);
        rows[size++] = row(found, counts[found]);
      }
    }
    result.size = size;
    Arrays.fill(counts, fromRank, toRank, 0);
  }

  /** A bit for each of up to 64 ranks that has a count. */
  private long inUse(int from, int to) {
    long bits = 0;
    for (int rank = to - 1; rank >= from; rank--) {
      bits = 2 * bits + (-counts[rank] >>> 31);
    }
    return bits;
  }

  private void drainWeighted(Palette palette, Result result) {
    int end = log.isDropped() ? toRank - fromRank : log.size;
    int size = result.size;
    for (int i = 0; i < end; i++) {
      int rank = candidate(i);
      int count = counts[rank];
      result.rows[size] = row(rank, count);
      // This may wrap on the way; the builder made sure that the true sum fits.
      result.weights[size] = weights[rank] + count * palette.leastWeight();
      counts[rank] = 0;
      weights[rank] = 0;
      size += -count >>> 31;
    }
    result.size = size;
  }

  private long row(int rank, int count) {
    return count * Result.ONE + emptyRows[rank];
  }

  @Override
  public void discard() {
    int end = candidateCount();
    for (int i = 0; i < end; i++) {
      int rank = candidate(i);
      counts[rank] = 0;
      if (weighted) {
        weights[rank] = 0;
      }
    }
    log.clear();
  }
}
