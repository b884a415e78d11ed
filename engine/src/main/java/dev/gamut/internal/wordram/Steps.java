package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Prefetcher;

/**
 * The work done by one query: a step is one node, table slot, word, list entry or point handled.
 * Tests prove bounds with it and the planner budgets by it. Not thread-safe.
 */
public final class Steps {
  private long count;
  private long colorNodes;

  @SuppressWarnings("UnusedVariable") // written so that the JIT must keep the loads that feed it
  private long touched;

  public void add(int steps) {
    count += steps;
  }

  public long count() {
    return count;
  }

  /** Counts a visit to a node of a random color tree. */
  public void addColorNode() {
    colorNodes++;
  }

  public long colorNodes() {
    return colorNodes;
  }

  public void reset() {
    count = 0;
    colorNodes = 0;
  }

  /** Takes a value that was loaded only to pull its cache line in, as a {@link Prefetcher} does. */
  public void keep(long loaded) {
    touched += loaded;
  }
}
