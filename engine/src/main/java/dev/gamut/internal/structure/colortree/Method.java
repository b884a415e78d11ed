package dev.gamut.internal.structure.colortree;

import java.util.Locale;

/** The paper's two ways to test a node of the color tree. */
public enum Method {
  /** Finds the first and the last color of a random order that the range holds. */
  ORDERED,
  /** Locates a cell under the envelope of a random half of the colors. */
  SAMPLED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
