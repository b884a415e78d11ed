package dev.gamut.bench.engine;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The oracle: a plain pass over the rows that shares no code with any engine. */
public final class Scan implements Engine {
  private final Dataset data;

  public Scan(Dataset data) {
    this.data = data;
  }

  @Override
  public String name() {
    return "scan";
  }

  @Override
  public boolean isTimeBounded() {
    return true;
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    long[] counts = countsByColor(range);
    IntStream present = IntStream.range(0, counts.length).filter(color -> counts[color] > 0);
    switch (kind) {
      case HISTOGRAM -> present.forEach(color -> rows.add(color, counts[color]));
      case COLORS -> present.forEach(rows::add);
      case DISTINCT -> rows.addDistinct(present.count());
      case TOP ->
          present
              .boxed()
              .sorted(
                  Comparator.comparingLong((Integer color) -> -counts[color])
                      .thenComparingInt(color -> color))
              .limit(QueryKind.TOP_ROWS)
              .forEachOrdered(color -> rows.add(color, counts[color]));
    }
  }

  public long[] countsByColor(QueryRange range) {
    IntPredicate inside = range.rowTest(data);
    int[] colors = data.colors();
    long[] counts = new long[data.colorCount()];
    for (int row = 0; row < colors.length; row++) {
      if (inside.test(row)) {
        counts[colors[row]]++;
      }
    }
    return counts;
  }
}
