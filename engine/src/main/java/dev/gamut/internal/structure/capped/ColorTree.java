package dev.gamut.internal.structure.capped;

import dev.gamut.internal.wordram.Bits;
import java.util.stream.IntStream;

/** The shape of the range tree on colors, which follows from the colors' frequencies. */
final class ColorTree {
  private final double[] pointsBefore;
  private final CappedTuning tuning;

  /** {@code frequencies} is by rank. */
  ColorTree(double[] frequencies, CappedTuning tuning) {
    this.pointsBefore = new double[frequencies.length + 1];
    for (int rank = 0; rank < frequencies.length; rank++) {
      pointsBefore[rank + 1] = pointsBefore[rank] + frequencies[rank];
    }
    this.tuning = tuning;
  }

  double pointCount(int fromRank, int toRank) {
    return pointsBefore[toRank] - pointsBefore[fromRank];
  }

  /**
   * Where a node's ranks are cut into children, both ends included; empty if the node is a leaf,
   * which it is if no query there can be refused.
   */
  int[] cuts(int fromRank, int toRank) {
    if (isLeaf(fromRank, toRank)) {
      return new int[0];
    }
    IntStream.Builder cuts = IntStream.builder().add(fromRank);
    addChildEnds(fromRank, toRank, pointCount(fromRank, toRank) / 2, cuts);
    return cuts.build().toArray();
  }

  private boolean isLeaf(int fromRank, int toRank) {
    return toRank - fromRank <= tuning.cap() || tuning.isLeaf(pointCount(fromRank, toRank));
  }

  /** A child with most of the points would copy them for little, so its children take its place. */
  private void addChildEnds(int fromRank, int toRank, double mostPoints, IntStream.Builder ends) {
    int fanOut = fanOut(toRank - fromRank);
    for (int child = 1, from = fromRank; child <= fanOut; child++) {
      int to = fromRank + (int) ((long) child * (toRank - fromRank) / fanOut);
      if (pointCount(from, to) > mostPoints && !isLeaf(from, to)) {
        addChildEnds(from, to, mostPoints, ends);
      } else {
        ends.add(to);
      }
      from = to;
    }
  }

  /** Every level copies all the points, so take the fewest levels, then the least fan-out. */
  private int fanOut(int colorCount) {
    int leaves = Bits.ceilDiv(colorCount, tuning.cap());
    int levels = 1;
    while (Math.pow(tuning.colorFanOut(), levels) < leaves) {
      levels++;
    }
    int fanOut = 2;
    while (Math.pow(fanOut, levels) < leaves) {
      fanOut++;
    }
    return fanOut;
  }
}
