package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.wordram.Bits;

/** A group's points by position on one axis, during a build. */
final class AxisOrder {
  final int fromRank;
  final int colorCount;

  /** Each point's rank less the group's first. */
  final char[] colors;

  /** Empty if the points have none. */
  final long[] weights;

  /** Each point's position on the other axis; all 0 if there is none. */
  final int[] otherPositions;

  AxisOrder(int fromRank, int colorCount, int[] otherPositions, boolean weighted) {
    this.fromRank = fromRank;
    this.colorCount = colorCount;
    this.colors = new char[otherPositions.length];
    this.weights = new long[weighted ? colors.length : 0];
    this.otherPositions = otherPositions;
  }

  int size() {
    return colors.length;
  }

  boolean hasWeights() {
    return weights.length > 0;
  }

  /** For some other order of these points, to be filled by {@link #copy}. */
  PointColorsWriter newColors() {
    return new PointColorsWriter(size(), fromRank, colorCount - 1, Bits.union(weights));
  }

  void copy(int position, PointColorsWriter target, int point) {
    target.set(point, colors[position], hasWeights() ? weights[position] : 0);
  }

  /** Fills in the other axis's order, given where each of its points is in this one. */
  void mirror(AxisOrder other, int from, int to) {
    for (int i = from; i < to; i++) {
      int position = other.otherPositions[i];
      otherPositions[position] = i;
      other.colors[i] = colors[position];
    }
    for (int i = from; i < to && hasWeights(); i++) {
      other.weights[i] = weights[other.otherPositions[i]];
    }
  }
}
