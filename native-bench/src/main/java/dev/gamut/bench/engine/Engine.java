package dev.gamut.bench.engine;

import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Rows;
import java.io.Serializable;

/** An index over one data set, ready for queries from one thread. */
public interface Engine extends AutoCloseable {
  /** What an index took to build, and its size on disk or in memory. */
  record Cost(long buildNanos, long bytes) implements Serializable {}

  String name();

  Cost cost();

  /** Whether the engine gets a limited time in a cell, instead of every query of the rotation. */
  boolean isTimeBounded();

  /** Adds the whole answer to {@code rows}. */
  void query(QueryKind kind, Box box, Rows rows);

  @Override
  default void close() {}
}
