package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;
import dev.gamut.internal.wordram.WaveletMatrix;
import dev.gamut.layout.SectionKind;

/**
 * Counts the colors in a range of one axis without finding them. A color's first point in the range
 * is the one whose color was last seen before the range. Thread-safe.
 */
final class Repeats {
  private final Section keys;

  /** For each point in key order, 1 + the position of the one before it of its color, or 0. */
  private final WaveletMatrix earlier;

  Repeats(Section keys, Section repeats, int pointCount) {
    this.keys = keys;
    this.earlier = new WaveletMatrix(repeats, pointCount);
  }

  /** For points in key order. */
  static SectionSet encode(Points points, int colorCount) {
    int[] latest = new int[colorCount];
    int[] earlier = new int[points.size()];
    for (int i = 0; i < earlier.length; i++) {
      earlier[i] = latest[points.colors()[i]];
      latest[points.colors()[i]] = i + 1;
    }
    return new SectionSet().add(SectionKind.TREE_REPEATS, 0, WaveletMatrix.encode(earlier));
  }

  int countPoints(Box box, Steps steps) {
    return Predecessor.rankAfter(keys, 0, box.high(0), steps)
        - Predecessor.rank(keys, 0, box.low(0), steps);
  }

  int countColors(Box box, Steps steps) {
    int from = Predecessor.rank(keys, 0, box.low(0), steps);
    int to = Predecessor.rankAfter(keys, 0, box.high(0), steps);
    return earlier.countBelow(from, to, from + 1, steps);
  }
}
