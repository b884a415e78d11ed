package dev.gamut.internal.planner;

/** A sum of longs that knows whether it fits one, in whatever order they came. Not thread-safe. */
public final class WideSum {
  private long wrapped;

  /** The true sum is this many times 2^64 more. */
  private long turns;

  void clear() {
    wrapped = 0;
    turns = 0;
  }

  void add(long value) {
    long sum = wrapped + value;
    // It overflowed if both terms differ in sign from their sum.
    turns += ((wrapped ^ sum) & (value ^ sum)) < 0 ? Long.signum(value) : 0;
    wrapped = sum;
  }

  public boolean fits() {
    return turns == 0;
  }

  public long value() {
    return wrapped;
  }
}
