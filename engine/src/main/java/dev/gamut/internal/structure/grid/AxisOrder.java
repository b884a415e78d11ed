package dev.gamut.internal.structure.grid;

import dev.gamut.internal.structure.groups.GroupColors;

/** A group's points by position on one axis, during a build. */
final class AxisOrder extends GroupColors {
  /** Each point's position on the other axis; all 0 if there is none. */
  final int[] otherPositions;

  AxisOrder(int fromRank, int colorCount, int[] otherPositions, boolean weighted) {
    super(fromRank, colorCount, otherPositions.length, weighted);
    this.otherPositions = otherPositions;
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
