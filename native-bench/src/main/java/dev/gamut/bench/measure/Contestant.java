package dev.gamut.bench.measure;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.query.QueryRange;
import java.util.List;

/** Whatever takes turns in a {@link Schedule}: an engine with one kind of query, in any JVM. */
public interface Contestant {
  /** A walk through a rotation. Each turn goes on where the last left off. */
  interface Turns {
    /** Runs until both {@code nanos} have passed and {@code minQueries} are answered. */
    void takeTurn(long nanos, int minQueries);

    Latency latency();
  }

  String name();

  /** See {@link Engine#hasBoundedTurns}. */
  boolean isTimeBounded();

  Turns enter(List<QueryRange> rotation, int firstQuery);
}
