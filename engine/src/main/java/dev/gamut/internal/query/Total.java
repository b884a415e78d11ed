package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;

/** The points of one color rank, or of all, and their stored weight. Not thread-safe. */
public final class Total implements Collector, Counters {
  public static final int ALL_RANKS = -1;

  /** How much is asked. */
  public enum Depth {
    /** Whether there is a point; the count may then be too low. */
    ANY,
    COUNT,
    WEIGHT
  }

  private final Steps steps;
  private int rank;
  private boolean weighs;
  private boolean stopsAtOne;

  /** The rank of counter 0 in the rows that it is given. */
  private int rowsFromRank;

  private long count;
  private long weight;

  public Total(Steps steps) {
    this.steps = steps;
  }

  public void begin(int rank, Depth depth) {
    this.rank = rank;
    weighs = depth == Depth.WEIGHT;
    stopsAtOne = depth == Depth.ANY;
    count = 0;
    weight = 0;
  }

  public int rank() {
    return rank;
  }

  public boolean isOfAllRanks() {
    return rank == ALL_RANKS;
  }

  public boolean weighs() {
    return weighs;
  }

  public long count() {
    return count;
  }

  public long storedWeight() {
    return weight;
  }

  /** Turns to the rows of a group of colors. */
  public void takeRowsFrom(int fromRank) {
    rowsFromRank = fromRank;
  }

  /** Its counter in the rows of a group. */
  public int counter(int fromRank) {
    return rank == ALL_RANKS ? PackedRows.ALL_COUNTERS : rank - fromRank;
  }

  /** Takes points that are known to be of its rank. */
  public void add(long points, long storedWeight) {
    count += points;
    weight += storedWeight;
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask) {
    addPoints(points, firstPoint, mask, 1);
  }

  @Override
  public void addRuns(PointColors points, int firstPoint, long mask, long runEnds) {
    addPoints(points, firstPoint, mask, 1);
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask, int sign) {
    steps.add(Long.bitCount(mask));
    addMatched(points, firstPoint, keep(points, firstPoint, mask), sign);
  }

  /** Those of a mask's points that count. */
  public long keep(PointColors points, int firstPoint, long mask) {
    return rank == ALL_RANKS ? mask : points.matching(firstPoint, mask, rank);
  }

  /** Takes a mask's points, which are known to be of its rank. */
  public void addMatched(PointColors points, int firstPoint, long mask, int sign) {
    count += (long) sign * Long.bitCount(mask);
    for (long rest = weighs ? mask : 0; rest != 0; rest &= rest - 1) {
      weight += sign * points.weight(firstPoint + Long.numberOfTrailingZeros(rest));
    }
  }

  @Override
  public void addAll(PointColors points, int from, int to, int sign) {
    if (weighs) {
      for (int first = from; first < to; first += Long.SIZE) {
        addPoints(points, first, Bits.mask(Math.min(Long.SIZE, to - first)), sign);
      }
      return;
    }
    steps.add(rank == ALL_RANKS ? 1 : to - from);
    count += (long) sign * (rank == ALL_RANKS ? to - from : points.countMatching(from, to, rank));
  }

  @Override
  public void addCounts(PackedRows rows, long[] combination, int sign) {
    steps.add(rank == ALL_RANKS ? rows.words() : 1);
    count += sign * rows.sum(combination, counter(rowsFromRank));
  }

  @Override
  public void addWeights(PackedRows rows, long[] combination, int sign) {
    weight += sign * rows.sum(combination, counter(rowsFromRank));
  }

  /** For one rank. */
  @Override
  public void addList(Section section, int byteOffset) {
    int at = byteOffset;
    long run = section.getLong(at);
    int entry = RankList.find(section, at, rank);
    while (entry < 0 && !RankList.isLast(run) && RankList.baseRank(run) <= rank) {
      at += RankList.byteLength(run);
      run = section.getLong(at);
      entry = RankList.find(section, at, rank);
    }
    steps.add(1);
    if (entry >= 0) {
      add(RankList.count(section, at, entry), RankList.weight(section, at, entry));
    }
  }

  @Override
  public boolean wants(Section section, int byteOffset) {
    return true;
  }

  @Override
  public int colorsSeen() {
    return 0;
  }

  @Override
  public boolean isComplete() {
    return stopsAtOne && count > 0;
  }

  /** Appends the row of its one rank, if that has a point. */
  @Override
  public void drain(Palette palette, Result result) {
    if (count != 0) {
      result.add(
          result.labelsByRank() ? rank : palette.id(rank),
          count,
          weight + count * palette.leastWeight());
    }
    discard();
  }

  @Override
  public void discard() {
    count = 0;
    weight = 0;
  }
}
