package dev.gamut.internal.structure;

/** How much a query needs to know. */
public enum Goal {
  /** Colors with their counts and weights; of a limited number, the most frequent. */
  COUNTS,
  /** Colors; of a limited number, any. */
  COLORS
}
