package dev.gamut.internal.index;

import dev.gamut.internal.dominance.Dominance;
import dev.gamut.internal.halfspace.Halfspaces;
import dev.gamut.internal.points.Points;
import org.jspecify.annotations.Nullable;

/**
 * A segment's points with each color cut down to its extremes. That is done when first asked for,
 * and once for the size estimate and both methods. Not thread-safe.
 */
final class Pruned {
  private final Points points;
  private final Settings settings;
  private @Nullable Dominance dominance;
  private @Nullable Halfspaces halfspaces;

  Pruned(Points points, Settings settings) {
    this.points = points;
    this.settings = settings;
  }

  Dominance dominance() {
    if (dominance == null) {
      dominance = new Dominance(points, settings.orientation());
    }
    return dominance;
  }

  Halfspaces halfspaces() {
    if (halfspaces == null) {
      halfspaces = new Halfspaces(points, settings.siteFormat());
    }
    return halfspaces;
  }

  /** The number of minima in any orientation. Only the index's own is kept. */
  int minimaCount(int orientation) {
    return (orientation == settings.orientation()
            ? dominance()
            : new Dominance(points, orientation))
        .minimaCount();
  }
}
