package dev.gamut.bench.engine;

import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import org.apache.lucene.index.PointValues.Relation;

/** Finds the documents in a box. */
final class LuceneBoxVisitor extends LuceneVisitor {
  private final LuceneAxis[] axes;
  private final int[] lows;
  private final int[] highs;

  /** A bit for each axis that points are tested on. */
  private int boundedAxes;

  LuceneBoxVisitor(LuceneAxis[] axes, LuceneIndex index, PeerTally tally) throws IOException {
    super(index, tally);
    this.axes = axes;
    lows = new int[axes.length];
    highs = new int[axes.length];
  }

  @Override
  void find(QueryRange range) throws IOException {
    BoxRange box = (BoxRange) range;
    boundedAxes = 0;
    for (int axis = 0; axis < lows.length; axis++) {
      int low = Math.max(box.low(axis), axes[axis].min());
      int high = Math.min(box.high(axis), axes[axis].max());
      if (low > high) {
        return;
      }
      lows[axis] = axes[axis].encode(low);
      highs[axis] = axes[axis].encode(high);
      boundedAxes |= box.isBounded(axis) ? 1 << axis : 0;
    }
    intersect();
  }

  @Override
  public Relation compare(byte[] packedMin, byte[] packedMax) {
    boolean crosses = false;
    for (int axis = 0; axis < lows.length; axis++) {
      int min = coordinate(packedMin, axis);
      int max = coordinate(packedMax, axis);
      if (max < lows[axis] || min > highs[axis]) {
        return Relation.CELL_OUTSIDE_QUERY;
      }
      crosses |= min < lows[axis] || max > highs[axis];
    }
    return crosses ? Relation.CELL_CROSSES_QUERY : Relation.CELL_INSIDE_QUERY;
  }

  @Override
  int oneIfInside(byte[] packedPoint) {
    // This runs for every point of a crossed leaf, where a loop costs more than the tests.
    if (boundedAxes == 0b11) {
      return oneIfInside(packedPoint, 0) & oneIfInside(packedPoint, 1);
    }
    if (boundedAxes == 0b111) {
      return oneIfInside(packedPoint, 0)
          & oneIfInside(packedPoint, 1)
          & oneIfInside(packedPoint, 2);
    }
    int inside = 1;
    for (int rest = boundedAxes; rest != 0; rest &= rest - 1) {
      inside &= oneIfInside(packedPoint, Integer.numberOfTrailingZeros(rest));
    }
    return inside;
  }

  private int oneIfInside(byte[] packedPoint, int axis) {
    return KdPeer.oneIfBetween(coordinate(packedPoint, axis), lows[axis], highs[axis]);
  }
}
