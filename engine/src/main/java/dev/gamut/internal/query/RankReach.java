package dev.gamut.internal.query;

/**
 * The color ranks of a segment that a histogram is to count. A structure that keeps colors in
 * groups may stop short of the rare ones, and says where; any other counts all. Not thread-safe.
 */
public final class RankReach {
  /** As {@link #leastPoints}: only the first group is wanted. */
  public static final long FIRST_GROUP = Long.MAX_VALUE;

  /** The start of a group: 0, or an {@link #endRank} that the same structure gave. */
  public int firstRank;

  /** A later group is wanted if one of its colors has this many points in the segment. */
  public long leastPoints;

  /** The first rank that was left out, and its points in the segment; 0 points if none was. */
  public int endRank;

  public int endPoints;

  public void open(int firstRank, long leastPoints) {
    this.firstRank = firstRank;
    this.leastPoints = leastPoints;
    this.endPoints = 0;
  }
}
