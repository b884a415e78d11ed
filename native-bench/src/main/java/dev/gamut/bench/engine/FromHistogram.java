package dev.gamut.bench.engine;

import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;

/** Works out every kind of answer from another engine's histogram, as a reference for its own. */
public final class FromHistogram implements Engine {
  private final Engine source;
  private final PeerTally tally;
  private final AnswerRows histogram = new AnswerRows();

  public FromHistogram(Engine source, int colorCount) {
    this.source = source;
    tally = new PeerTally(colorCount);
  }

  @Override
  public String name() {
    return "the histogram of " + source.name();
  }

  @Override
  public boolean isTimeBounded() {
    return source.isTimeBounded();
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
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
