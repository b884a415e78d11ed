package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

record FakeEngine(String name, boolean isTimeBounded, BiConsumer<Box, Rows> answer)
    implements Engine {
  /** The one-point ranges 0, 1, 2 and so on. */
  static List<Range> queries(int count) {
    return IntStream.range(0, count)
        .<Range>mapToObj(x -> new Box(new int[] {x}, new int[] {x}))
        .toList();
  }

  @Override
  public Cost cost() {
    return new Cost(0, 0);
  }

  @Override
  public void query(QueryKind kind, Range range, Rows rows) {
    answer.accept((Box) range, rows);
  }
}
