package dev.gamut.bench.service;

import dev.gamut.QueryCursor;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.query.Rows;
import dev.gamut.bench.workload.Mixed;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws boxes for a {@link MixedFile} and puts them to a cursor. */
final class Boxes {
  static final int ROTATION = 4096;

  private Boxes() {}

  static Box[] draw(RankWindow window, int count, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + window.name().hashCode());
    return Stream.generate(() -> window.drawUniform(Mixed.SPAN, random))
        .limit(count)
        .toArray(Box[]::new);
  }

  static QueryCursor histogram(QueryCursor cursor, Box box) {
    return cursor
        .reset()
        .between(0, (long) box.low(0), (long) box.high(0))
        .between(1, (long) box.low(1), (long) box.high(1))
        .histogram();
  }

  /** Reads every row of the histogram into a hash that does not depend on their order. */
  static long digest(QueryCursor cursor, Box box) {
    histogram(cursor, box);
    long digest = 0;
    while (cursor.next()) {
      digest += Rows.hash(cursor.colorId(), cursor.count());
    }
    return digest;
  }
}
