package dev.gamut.internal.planner;

import dev.gamut.internal.query.Total;
import dev.gamut.internal.structure.Goal;

/** What a cursor asks of a range. */
public enum Question {
  HISTOGRAM(Goal.COUNTS),
  COLORS(Goal.COLORS),
  DISTINCT(Goal.COLORS),
  TOTAL(Goal.COUNTS),
  TOTAL_WEIGHT(Goal.COUNTS),
  POINTS(Goal.COUNTS);

  /** What it needs of a structure that has no way of its own to answer it. */
  final Goal goal;

  Question(Goal goal) {
    this.goal = goal;
  }

  boolean isSum() {
    return this == TOTAL || this == TOTAL_WEIGHT;
  }

  /** What it needs of a total. */
  Total.Depth depth(boolean weighted) {
    if (goal == Goal.COLORS) {
      return Total.Depth.ANY;
    }
    return weighted && this != TOTAL ? Total.Depth.WEIGHT : Total.Depth.COUNT;
  }
}
