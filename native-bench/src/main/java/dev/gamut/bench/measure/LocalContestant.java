package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;
import java.util.List;

/** An engine in this JVM. */
public record LocalContestant(String name, Engine engine, QueryKind kind, Rows rows)
    implements Contestant {
  public LocalContestant(Engine engine, QueryKind kind) {
    this(engine.name(), engine, kind, new Rows());
  }

  @Override
  public boolean isTimeBounded() {
    return engine.isTimeBounded();
  }

  @Override
  public Turns enter(List<Range> rotation, int firstQuery) {
    return new Sampler(engine, kind, rotation, firstQuery, rows);
  }
}
