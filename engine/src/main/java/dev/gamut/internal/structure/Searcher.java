package dev.gamut.internal.structure;

import dev.gamut.internal.query.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One cursor's use of one structure. Every call is about the part of a query that its {@link
 * Workspace} holds at the time, and none allocates. Not thread-safe.
 */
public interface Searcher {
  /** The estimate of a structure that should not be chosen. */
  double NEVER = Double.POSITIVE_INFINITY;

  /**
   * The steps that others may take, in all and for each color found, before a bounded structure
   * takes over. They are about what it takes itself.
   */
  record Allowance(long fixedSteps, long stepsPerColor) {}

  /** Why it cannot answer this goal in this range, in any segment; or null if it can. */
  @Nullable String obstacle();

  /**
   * The nanoseconds that it expects to take, or anything above {@code nanosToBeat} once it knows
   * that it is slower. It may keep what it works out for {@link #run}.
   */
  default double estimateNanos(double nanosToBeat) {
    return NEVER;
  }

  /** Whether it is known to be about as quick as the base, or quicker, whatever the range. */
  default boolean needsNoEstimate() {
    return false;
  }

  /** Called in place of {@link #estimateNanos} where there is no choice to make. */
  default void prepare() {}

  /** Null unless its time is bounded by the size of the answer, on any data. */
  default @Nullable Allowance allowance() {
    return null;
  }

  /** The points of the segment's rarest color, if it knows them; else 0. */
  default long leastColorPoints() {
    return 0;
  }

  /** Appends the answer to the result. Returns false, having added nothing, if over the budget. */
  boolean run(Budget budget);

  /** The nanoseconds that it expects {@link #sum} to take. */
  default double estimateSumNanos() {
    return NEVER;
  }

  /**
   * Adds the range's points to the workspace's total, without a histogram. Returns false, having
   * added nothing, if it has no way to.
   */
  default boolean sum() {
    return false;
  }

  /** The number of colors in the range, or -1 if it has no quicker way than to list them. */
  default int countColors() {
    return -1;
  }

  /** Null unless it holds the points. */
  default @Nullable PointSource points() {
    return null;
  }
}
