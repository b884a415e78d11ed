package dev.gamut.bench.query;

import java.util.Locale;

/** What is asked of a range. */
public enum QueryKind {
  /** Each color with its count, in any order. */
  HISTOGRAM,
  /** Each color, in any order. */
  COLORS,
  /** The {@link #TOP_ROWS} most frequent colors with their counts, in order, ties by name. */
  TOP,
  /** The number of colors, as the count of a single row. */
  DISTINCT;

  public static final int TOP_ROWS = 10;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
