package dev.gamut.internal.dominance;

/** The paper's two ways to test a node of the color tree. */
public enum Method {
  /** Locates the first and the last color, in a random order, among the orthants. */
  ORDERED,
  /** Locates a cell under the staircase of a random half of the colors. */
  SAMPLED
}
