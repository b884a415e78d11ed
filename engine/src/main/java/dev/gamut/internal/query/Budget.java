package dev.gamut.internal.query;

import dev.gamut.internal.wordram.Steps;

/**
 * A limit of a + b·k steps, where k is the number of colors found so far. A search that keeps
 * within it is output-sensitive, whatever the data. Not thread-safe.
 */
public final class Budget {
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  /** The time of a step in a tree, which is what budgets count. */
  public static final double STEP_NANOS = 3;

  private final Steps steps;
  private long fixedLimit;
  private long stepsPerColor;

  public Budget(Steps steps) {
    this.steps = steps;
  }

  /** Sets the limit, counting from now. */
  public Budget allow(long fixedSteps, long stepsPerColor) {
    this.fixedLimit = steps.count() + fixedSteps;
    this.stepsPerColor = stepsPerColor;
    return this;
  }

  public Budget unlimited() {
    return allow(UNLIMITED, 0);
  }

  public boolean isUnlimited() {
    return fixedLimit >= UNLIMITED;
  }

  /** The time that is left whatever is found. */
  public double fixedNanos() {
    return (fixedLimit - steps.count()) * STEP_NANOS;
  }

  public boolean isSpent(Collector collector) {
    return steps.count() > fixedLimit
        && steps.count() > fixedLimit + stepsPerColor * collector.colorsSeen();
  }
}
