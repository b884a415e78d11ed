package dev.gamut.bench.service;

import dev.gamut.QueryCursor;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.Mixed;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws boxes for a {@link MixedFile} and puts them to a cursor. */
final class MixedBoxes {
  static final int ROTATION = 4096;

  private MixedBoxes() {}

  static BoxRange[] draw(RankWindow window, int count, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + window.name().hashCode());
    return Stream.generate(() -> window.drawUniform(Mixed.SPAN, random))
        .limit(count)
        .toArray(BoxRange[]::new);
  }

  static QueryCursor histogram(QueryCursor cursor, BoxRange box) {
    return cursor
        .reset()
        .between(0, (long) box.low(0), (long) box.high(0))
        .between(1, (long) box.low(1), (long) box.high(1))
        .histogram();
  }

  /** Reads every row of the histogram into a hash that does not depend on their order. */
  static long digest(QueryCursor cursor, BoxRange box) {
    histogram(cursor, box);
    long digest = 0;
    while (cursor.next()) {
      digest += AnswerRows.hash(cursor.colorId(), cursor.count());
    }
    return digest;
  }
}
