package dev.gamut.internal.planner;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;

/**
 * Answers one box in one segment. The rule: the cheapest structure that can answer does, under a
 * budget where a bounded one stands behind it. Not thread-safe.
 */
final class SegmentPlanner {
  /** The number of the base structure's searcher. */
  static final int BASE = 0;

  /** No searcher. */
  static final int NONE = -1;

  /** Reporting tries the base for at least this many steps, if it may soon have every color. */
  private static final long TRIAL_STEPS = 150;

  /** And for what its rival would take beyond this. */
  private static final double QUICK_NANOS = 10_000;

  private final Searcher[] searchers;
  private final Workspace work;
  private final Budget budget;

  SegmentPlanner(Searcher[] searchers, Workspace work) {
    this.searchers = searchers;
    this.work = work;
    this.budget = new Budget(work.steps);
  }

  /** Appends the answer of one searcher, which has no obstacle, and returns that searcher. */
  int runWith(int searcher) {
    searchers[searcher].prepare();
    searchers[searcher].run(budget.unlimited());
    return searcher;
  }

  /** Appends the answer, and returns the searcher that gave it. */
  int run() {
    int able = 0;
    for (int i = BASE + 1; i < searchers.length; i++) {
      able |= searchers[i].obstacle() == null ? 1 << i : 0;
    }
    if (able == 0) {
      return runWith(BASE);
    }
    int first = Integer.numberOfTrailingZeros(able);
    if (Integer.bitCount(able) == 1 && searchers[first].needsNoEstimate()) {
      return runWith(first);
    }
    work.measure();
    int cheapest = BASE;
    double nanos = searchers[BASE].estimateNanos(Searcher.NEVER);
    int bounded = NONE;
    // Each turn takes the lowest bit of the set and clears it.
    for (; able != 0; able &= able - 1) {
      int i = Integer.numberOfTrailingZeros(able);
      double estimate = searchers[i].estimateNanos(nanos);
      if (estimate < nanos) {
        cheapest = i;
        nanos = estimate;
      }
      if (bounded == NONE && searchers[i].allowance() != null) {
        bounded = i;
      }
    }
    return run(cheapest, nanos, bounded);
  }

  private int run(int cheapest, double nanos, int bounded) {
    if (cheapest != BASE
        && work.goal() == Goal.COLORS
        && finishesEarly(searchers[cheapest], nanos)) {
      return BASE;
    }
    Searcher.Allowance allowance =
        bounded == NONE || bounded == cheapest ? null : searchers[bounded].allowance();
    if (allowance == null) {
      searchers[cheapest].run(budget.unlimited());
      return cheapest;
    }
    // The base watches its budget as it goes; the others know their cost beforehand.
    if ((cheapest == BASE || isPaidFor(nanos, allowance))
        && searchers[cheapest].run(within(allowance))) {
      return cheapest;
    }
    searchers[bounded].run(budget.unlimited());
    return bounded;
  }

  private Budget within(Searcher.Allowance allowance) {
    return budget.allow(allowance.fixedSteps(), allowance.stepsPerColor());
  }

  /** Tries the base, if the box is all but sure to hold every color that is wanted. */
  private boolean finishesEarly(Searcher rival, double rivalNanos) {
    long steps = (long) ((rivalNanos - QUICK_NANOS) / Budget.STEP_NANOS);
    // A short trial has no time for the border.
    double share = work.boxShare(steps > TRIAL_STEPS);
    long rarestPoints =
        work.wantedRows() == 1 ? work.palette().pointCount() : rival.leastColorPoints();
    return share * rarestPoints >= Workspace.SURE_POINTS
        && searchers[BASE].run(budget.allow(Math.max(TRIAL_STEPS, steps), 0));
  }

  /** Whether the base finds enough colors, within its budget, to pay for this much time. */
  private boolean isPaidFor(double nanos, Searcher.Allowance allowance) {
    double steps = nanos / Budget.STEP_NANOS - allowance.fixedSteps();
    if (steps <= 0) {
      return true;
    }
    Goal goal = work.goal();
    int wantedRows = work.wantedRows();
    int firstNew = work.result.size();
    int colors = (int) (steps / allowance.stepsPerColor() + 1);
    work.ask(Goal.COLORS, colors);
    boolean found =
        searchers[BASE].run(within(allowance)) && work.result.size() - firstNew >= colors;
    work.result.truncate(firstNew);
    work.ask(goal, wantedRows);
    return found;
  }
}
