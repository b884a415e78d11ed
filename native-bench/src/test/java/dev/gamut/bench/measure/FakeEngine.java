package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

record FakeEngine(String name, boolean isTimeBounded, BiConsumer<BoxRange, AnswerRows> answer)
    implements Engine {
  /** The one-point ranges 0, 1, 2 and so on. */
  static List<QueryRange> queries(int count) {
    return IntStream.range(0, count)
        .<QueryRange>mapToObj(x -> new BoxRange(new int[] {x}, new int[] {x}))
        .toList();
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    answer.accept((BoxRange) range, rows);
  }
}
