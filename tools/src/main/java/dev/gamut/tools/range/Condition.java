package dev.gamut.tools.range;

import dev.gamut.QueryCursor;

/** One part of a range. The parts combine by AND. */
@FunctionalInterface
public interface Condition {
  void applyTo(QueryCursor cursor);

  /** The same under {@code --short-edges}. */
  default Condition withShortEdges() {
    return this;
  }

  /** Tells of anything in it that may not be meant, once it has been applied without a fault. */
  default void warn(PolygonWarnings warnings) {}
}
