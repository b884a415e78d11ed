package dev.gamut.internal.planner;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.RankReach;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import java.util.Arrays;

/**
 * Finds the most frequent colors of a range that comes in several parts, each one box in one
 * segment. Not thread-safe.
 *
 * <p>A color that is rare in every part can lead in their sum, so no part can stop by itself. The
 * parts' first color groups give a floor for the last count that is wanted. Then each part counts
 * on until the colors that it leaves out are too rare to reach that floor in all the parts
 * together. Last, the few colors that still may are looked up where they were left out.
 */
final class TopPlanner {
  /** The colors left out have at most this share of the floor; the rest of it thins the rivals. */
  private static final double LEFT_OUT_SHARE = 0.75;

  /** Past this many colors to look up in a part, counting all the rest there is about as quick. */
  private static final int MAX_LOOK_UPS = 32;

  /** A part that has left colors out: who counted it, and its {@link RankReach}'s end. */
  private static final class Unfinished {
    int segment;
    int piece;
    int searcher;
    int endRank;
    int endPoints;
  }

  private final Searcher[] searchers;
  private final Workspace work;
  private final Result result;
  private final RankReach reach;
  private final Budget budget;
  private final int[] ranks = new int[MAX_LOOK_UPS];

  /** Room for two parts a segment. Further parts are counted whole. */
  private final Unfinished[] parts;

  private int partCount;

  TopPlanner(Searcher[] searchers, Workspace work) {
    this.searchers = searchers;
    this.work = work;
    this.result = work.result;
    this.reach = work.reach;
    this.budget = new Budget(work.steps);
    this.parts = new Unfinished[2 * work.segments().size()];
    Arrays.setAll(parts, i -> new Unfinished());
  }

  void begin() {
    partCount = 0;
  }

  /** Comes before the first histogram of the workspace's part. */
  void beforePart() {
    reach.open(0, partCount < parts.length ? RankReach.FIRST_GROUP : 0);
  }

  void afterPart(int piece, int searcher) {
    if (reach.endPoints > 0) {
      Unfinished part = parts[partCount++];
      part.segment = work.segment();
      part.piece = piece;
      part.searcher = searcher;
      part.endRank = reach.endRank;
      part.endPoints = reach.endPoints;
    }
  }

  /** Makes the counts of the first n rows by count exact. No other row's count is too high. */
  void finish(int n, Total.Depth depth) {
    if (partCount == 0) {
      return;
    }
    double allowed = result.nthCount(n) * LEFT_OUT_SHARE;
    while (leftOutPoints() > allowed) {
      // Groups of rarer colors are larger, so the parts that stopped at frequent ones go on first.
      int most = 0;
      for (int i = 0; i < partCount; i++) {
        most = Math.max(most, parts[i].endPoints);
      }
      for (int i = 0; i < partCount; i++) {
        countOn(parts[i], most - most / 2);
      }
    }
    if (leftOutPoints() == 0) {
      return;
    }
    result.keepAtLeast(result.nthCount(n) - leftOutPoints());
    int rivals = result.size();
    for (int i = 0; i < partCount; i++) {
      if (parts[i].endPoints > 0) {
        lookUp(parts[i], rivals, depth);
      }
    }
  }

  /** The most that any color's count can still grow by. */
  private long leftOutPoints() {
    long points = 0;
    for (int i = 0; i < partCount; i++) {
      points += parts[i].endPoints;
    }
    return points;
  }

  /** Counts a part's further groups, as far as they have a color with this many points. */
  private void countOn(Unfinished part, long leastPoints) {
    if (part.endPoints < leastPoints) {
      return;
    }
    moveTo(part);
    int firstNew = result.size();
    reach.open(part.endRank, leastPoints);
    searchers[part.searcher].prepare();
    searchers[part.searcher].run(budget.unlimited());
    part.endRank = reach.endRank;
    part.endPoints = reach.endPoints;
    work.mergeRowsFrom(firstNew);
  }

  /** Adds what a part has left out of the colors of the first rows. */
  private void lookUp(Unfinished part, int rowCount, Total.Depth depth) {
    moveTo(part);
    int count = 0;
    for (int row = 0; row < rowCount; row++) {
      int rank = work.rankOf(Result.colorId(result.rows()[row]));
      if (rank >= part.endRank) {
        if (count == MAX_LOOK_UPS) {
          countOn(part, 0);
          return;
        }
        ranks[count++] = rank;
      }
    }
    int firstNew = result.size();
    for (int i = 0; i < count; i++) {
      work.total.begin(ranks[i], depth);
      searchers[part.searcher].sum();
      work.total.drain(work.palette(), result);
    }
    work.mergeRowsFrom(firstNew);
  }

  private void moveTo(Unfinished part) {
    work.moveTo(part.segment);
    work.region.selectPiece(part.piece);
  }
}
