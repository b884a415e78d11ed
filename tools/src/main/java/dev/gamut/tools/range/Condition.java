package dev.gamut.tools.range;

import dev.gamut.QueryCursor;

/** One part of a range. The parts combine by AND. */
@FunctionalInterface
public interface Condition {
  void applyTo(QueryCursor cursor);
}
