package dev.gamut.internal.planner;

/** How much a query needs to know. */
public enum Goal {
  /** Every color with its count and weight. */
  COUNTS,
  /** Every color. */
  COLORS,
  /** Any one color. */
  ANY_COLOR
}
