package dev.gamut.internal.index.merge;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.planner.PointFeed;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.structure.Segment;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The rows that a merge keeps of one segment of an input. */
record KeptSegment(MergeInput input, Segment segment, long rowCount) {
  boolean isWhole() {
    return rowCount == segment.palette().pointCount();
  }

  /** Gives the rows in the input's terms. */
  void forEachRow(IndexReader.RowConsumer consumer) {
    Planner range = input.range();
    if (range == null || isWhole()) {
      input.reader().forEachRow(segment, consumer);
      return;
    }
    long[] keys = new long[input.schema().axisCount()];
    PointFeed feed = range.pointsIn(segment.number());
    Result batch = range.result();
    for (feed.advance(); batch.size() > 0; feed.advance()) {
      for (int row = 0; row < batch.size(); row++) {
        for (int axis = 0; axis < keys.length; axis++) {
          keys[axis] = feed.key(axis, row);
        }
        consumer.accept(keys, Result.colorId(batch.rows()[row]), batch.weight(row));
      }
    }
  }

  /** Sets the input's ids of the rows' colors. */
  void markColors(BitSet ids) {
    if (isWhole()) {
      paletteIds().forEach(ids::set);
    } else {
      forEachRow((keys, colorId, weight) -> ids.set(colorId));
    }
  }

  IntStream paletteIds() {
    return IntStream.range(0, segment.palette().colorCount()).map(segment.palette()::id);
  }

  /** At least the sum of the weights' magnitudes, give or take rounding. */
  double weightBound() {
    return rowCount
        * (Math.abs((double) segment.palette().leastWeight())
            + Math.scalb(1.0, segment.points().weightBits()));
  }
}
