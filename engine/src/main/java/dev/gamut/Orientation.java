package dev.gamut;

/** Which way a dominance structure's queries are bounded on an axis. */
public enum Orientation {
  /** From above: {@link QueryCursor#atMost} or {@link QueryCursor#below}. */
  LE,
  /** From below: {@link QueryCursor#atLeast} or {@link QueryCursor#above}. */
  GE
}
