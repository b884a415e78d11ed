package dev.gamut.tools.geojson;

import java.util.List;

/**
 * A position, or an array of coordinates. Numbers stay as written, so none is rounded here; a
 * height is dropped.
 *
 * @param x empty in an array, as is y
 * @param parts empty in a position
 */
public record Coordinates(String x, String y, List<Coordinates> parts) {
  public boolean isPosition() {
    return !x.isEmpty();
  }

  /** Whether every position is inside just so many arrays. Any array may be empty. */
  boolean hasDepth(int depth) {
    if (isPosition() || depth == 0) {
      return isPosition() && depth == 0;
    }
    for (Coordinates part : parts) {
      if (!part.hasDepth(depth - 1)) {
        return false;
      }
    }
    return true;
  }
}
