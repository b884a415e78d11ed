package dev.gamut.bench.engine;

import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;

/** Works out every kind of answer from another engine's histogram, as a reference for its own. */
public final class FromHistogram implements Engine {
  private final Engine source;
  private final Tally tally;
  private final Rows histogram = new Rows();

  public FromHistogram(Engine source, int colorCount) {
    this.source = source;
    tally = new Tally(colorCount);
  }

  @Override
  public String name() {
    return "the histogram of " + source.name();
  }

  @Override
  public Cost cost() {
    return source.cost();
  }

  @Override
  public boolean isTimeBounded() {
    return source.isTimeBounded();
  }

  @Override
  public void query(QueryKind kind, Range range, Rows rows) {
    histogram.clear();
    source.query(QueryKind.HISTOGRAM, range, histogram);
    int[] pairs = new int[2 * histogram.size()];
    for (int row = 0; row < histogram.size(); row++) {
      pairs[2 * row] = histogram.color(row);
      pairs[2 * row + 1] = Math.toIntExact(histogram.count(row));
    }
    tally.addPairs(pairs);
    tally.drainTo(kind, rows);
  }
}
