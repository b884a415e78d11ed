package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Arrays;
import java.util.List;

/** Times one engine's queries one by one. Each turn goes on where the last left the rotation. */
final class Sampler implements Contestant.Turns {
  private final Engine engine;
  private final QueryKind kind;
  private final QueryRange[] rotation;
  private final AnswerRows rows;
  private long[] sampleNanos = new long[1 << 16];
  private int samples;
  private long totalRows;
  private int position;

  Sampler(
      Engine engine, QueryKind kind, List<QueryRange> rotation, int firstQuery, AnswerRows rows) {
    this.engine = engine;
    this.kind = kind;
    this.rotation = rotation.toArray(QueryRange[]::new);
    this.position = firstQuery;
    this.rows = rows;
  }

  @Override
  public void takeTurn(long nanos, int minQueries) {
    long turnStart = System.nanoTime();
    for (int done = 0; done < minQueries || System.nanoTime() - turnStart < nanos; done++) {
      sample();
    }
  }

  private void sample() {
    QueryRange range = rotation[position];
    position = (position + 1) % rotation.length;
    rows.clear();
    long start = System.nanoTime();
    engine.query(kind, range, rows);
    long nanos = System.nanoTime() - start;
    if (samples == sampleNanos.length) {
      sampleNanos = Arrays.copyOf(sampleNanos, 2 * samples);
    }
    sampleNanos[samples++] = nanos;
    totalRows += rows.size();
  }

  @Override
  public Latency latency() {
    return Latency.of(Arrays.copyOf(sampleNanos, samples), totalRows);
  }
}
