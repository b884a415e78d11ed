package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.List;

/** An engine in this JVM. */
public record LocalContestant(String name, Engine engine, QueryKind kind, AnswerRows rows)
    implements Contestant {
  public LocalContestant(Engine engine, QueryKind kind) {
    this(engine.name(), engine, kind, new AnswerRows());
  }

  @Override
  public boolean isTimeBounded() {
    return engine.hasBoundedTurns();
  }

  @Override
  public Turns enter(List<QueryRange> rotation, int firstQuery) {
    return new Sampler(engine, kind, rotation, firstQuery, rows);
  }
}
