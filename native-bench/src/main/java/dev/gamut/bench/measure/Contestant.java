package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Range;
import dev.gamut.bench.query.Rows;
import java.util.List;

/** Whatever takes turns in a {@link Schedule}: an engine with one kind of query, in any JVM. */
public interface Contestant {
  /** A walk through a rotation. Each turn goes on where the last left off. */
  interface Turns {
    /** Runs until both {@code nanos} have passed and {@code minQueries} are answered. */
    void takeTurn(long nanos, int minQueries);

    Latency latency();
  }

  /** An engine in this JVM. */
  record Local(String name, Engine engine, QueryKind kind, Rows rows) implements Contestant {
    @Override
    public boolean isTimeBounded() {
      return engine.isTimeBounded();
    }

    @Override
    public Turns enter(List<Range> rotation, int firstQuery) {
      return new Sampler(engine, kind, rotation, firstQuery, rows);
    }
  }

  static Contestant of(Engine engine, QueryKind kind) {
    return named(engine.name(), engine, kind);
  }

  static Contestant named(String name, Engine engine, QueryKind kind) {
    return new Local(name, engine, kind, new Rows());
  }

  String name();

  /** See {@link Engine#isTimeBounded}. */
  boolean isTimeBounded();

  Turns enter(List<Range> rotation, int firstQuery);
}
