package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;

/** Receives the parts of a range from a structure. */
public sealed interface Collector permits Tally, ColorSet, Total {
  /** Takes point {@code firstPoint + i} for each set bit i of the mask. */
  void addPoints(PointColors points, int firstPoint, long mask);

  /** The same for points in runs of one color; {@code runEnds} has the last point of each. */
  void addRuns(PointColors points, int firstPoint, long mask, long runEnds);

  /** Takes all of a {@code RankList}. */
  void addList(Section section, int byteOffset);

  /** False if no subset of the list's points could change the answer. */
  boolean wants(Section section, int byteOffset);

  /**
   * The colors found so far. A tally that no longer lists them gives all its ranks instead: up to
   * {@value RankLog#BOUNDED_SHARE} times as many, or up to {@value RankLog#ALWAYS_SWEEP}.
   */
  int colorsSeen();

  /** True if nothing more could change the answer. */
  boolean isComplete();

  /** Appends the answer to {@code result} and becomes empty. */
  void drain(Palette palette, Result result);

  /** Becomes empty. */
  void discard();
}
