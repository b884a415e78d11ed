package dev.gamut.internal.planner;

import dev.gamut.internal.query.ColorChoice;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;

/** Answers one box in one segment by totals, where that beats a histogram. Not thread-safe. */
final class SumPlanner {
  private static final int NONE = SegmentPlanner.NONE;

  private static final double QUICKEST_HISTOGRAM_NANOS = 1000;

  private final Searcher[] searchers;
  private final Workspace work;
  private final Total total;
  private final int[] ranks = new int[ColorChoice.FEW];

  /** The searcher that the last estimate found. */
  private int cheapest;

  SumPlanner(Searcher[] searchers, Workspace work) {
    this.searchers = searchers;
    this.work = work;
    this.total = work.total;
  }

  /**
   * Sets the total of all colors. Returns the searcher that did, or {@link #NONE} to ask for a
   * histogram.
   */
  int sumAll(Total.Depth depth, int forced) {
    total.begin(Total.ALL_RANKS, depth);
    if (forced == NONE) {
      work.measure();
      // A count is always the quicker. Only the base sums weights, and a grid's histogram may beat
      // that.
      if (estimate() >= (total.weighs() ? histogramNanos() : Searcher.NEVER)) {
        return NONE;
      }
    }
    return sum(forced == NONE ? cheapest : forced);
  }

  /** Appends the rows of the chosen colors, one at a time. Returns as {@link #sumAll} does. */
  int sumChosen(Total.Depth depth, int forced) {
    ColorChoice choice = work.choice;
    if (choice.size() > (forced == NONE ? ColorChoice.FEW : 1)) {
      return NONE;
    }
    if (forced == NONE) {
      work.measure();
      double findingNanos = choice.size() * work.rankNanos();
      if (findingNanos > QUICKEST_HISTOGRAM_NANOS && findingNanos > histogramNanos()) {
        return NONE;
      }
    }
    int count = 0;
    for (int i = 0; i < choice.size(); i++) {
      ranks[count] = work.rankOf(choice.get(i));
      count += ranks[count] < 0 ? 0 : 1;
    }
    if (forced == NONE && count > 1 && !beatsHistogram(count, depth)) {
      return NONE;
    }
    int searcher = forced == NONE ? SegmentPlanner.BASE : forced;
    for (int i = 0; i < count && searcher != NONE; i++) {
      total.begin(ranks[i], depth);
      if (forced == NONE) {
        estimate();
      }
      searcher = sum(forced == NONE ? cheapest : forced);
      total.drain(work.palette(), work.result);
    }
    return searcher;
  }

  private boolean beatsHistogram(int count, Total.Depth depth) {
    double nanosLeft = histogramNanos();
    for (int i = 0; i < count && nanosLeft > 0; i++) {
      total.begin(ranks[i], depth);
      nanosLeft -= estimate();
    }
    return nanosLeft > 0;
  }

  private int sum(int searcher) {
    return searchers[searcher].sum() ? searcher : NONE;
  }

  /** Finds the {@link #cheapest} for the total that has begun, and returns its time. */
  private double estimate() {
    cheapest = SegmentPlanner.BASE;
    double least = searchers[cheapest].estimateSumNanos();
    for (int i = cheapest + 1; i < searchers.length && least > 0; i++) {
      double nanos =
          searchers[i].obstacle() == null ? searchers[i].estimateSumNanos() : Searcher.NEVER;
      if (nanos < least) {
        cheapest = i;
        least = nanos;
      }
    }
    return least;
  }

  private double histogramNanos() {
    if (work.region.shape() != null) {
      return Workspace.SHAPE_NANOS;
    }
    double least = Searcher.NEVER;
    for (Searcher searcher : searchers) {
      least = searcher.obstacle() == null ? Math.min(least, searcher.estimateNanos(least)) : least;
    }
    return least;
  }
}
