package dev.gamut.internal.structure.capped;

import dev.gamut.internal.wordram.Bits;

/**
 * The parameters of {@code capped}.
 *
 * @param cap the paper's τ: the most colors in a stored list
 * @param leafPoints the size that the recursion aims for; a set up to half as large again is
 *     scanned
 * @param maxSlabs the most columns or rows of one grid
 * @param colorFanOut the most children of a node of the range tree on colors
 */
public record CappedTuning(int cap, int leafPoints, int maxSlabs, int colorFanOut) {
  public static final CappedTuning DEFAULT = new CappedTuning(128, 512, 128, 8);

  /** Up to this many points a top grid takes {@code leafPoints} as it is. */
  private static final double FULL_LEAF_POINTS = 8000;

  private static final double LEAF_SHRINK_EXPONENT = 0.2;

  private static final int LEAST_LEAVES = 12;

  /**
   * The parameters under a top grid of this many points. In a larger grid more of a query's up to
   * 20 leaves are really scanned, so leaves shrink, by up to 40%, to keep the scanned points level.
   * A small grid still gets a dozen, or a query would scan most of its points.
   */
  CappedTuning under(double pointCount) {
    if (isLeaf(pointCount)) {
      return this;
    }
    double scale =
        Math.max(
            0.6, StrictMath.pow(Math.max(1, pointCount / FULL_LEAF_POINTS), -LEAF_SHRINK_EXPONENT));
    double size =
        Math.min(leafPoints * scale, Math.max(leafPoints / 4.0, pointCount / LEAST_LEAVES));
    return new CappedTuning(
        cap, Math.max(SmallSet.MAX_POINTS / 2, (int) size), maxSlabs, colorFanOut);
  }

  /**
   * The parameters for weights of this width. Lists are most of the space, and their number goes
   * with that of the leaves, so leaves grow as list entries do.
   */
  CappedTuning forWeights(int weightBits) {
    int weightBytes = Bits.ceilDiv(weightBits, Byte.SIZE);
    return new CappedTuning(
        cap, leafPoints + leafPoints * weightBytes * 3 / 4, maxSlabs, colorFanOut);
  }

  boolean isLeaf(double pointCount) {
    return pointCount <= Math.max(SmallSet.MAX_POINTS, 1.5 * leafPoints);
  }
}
