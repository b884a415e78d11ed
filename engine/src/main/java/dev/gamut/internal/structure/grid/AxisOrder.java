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

  /** Sets {@code slabs} to the other axis's slabs of the points {@code [from, to)}. */
  void otherSlabs(Lines other, int from, int to, int[] slabs) {
    // Quicker than a division; half a position keeps the product far from any whole number.
    double slabsPerPosition = 1.0 / other.slabPoints();
    for (int i = from; i < to; i++) {
      slabs[i - from] = (int) ((otherPositions[i] + 0.5) * slabsPerPosition);
    }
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
