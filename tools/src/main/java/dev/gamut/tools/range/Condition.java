package dev.gamut.tools.range;

import dev.gamut.QueryCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a range. The parts combine by AND. */
@FunctionalInterface
public interface Condition {
  void applyTo(QueryCursor cursor);

  /** The same under {@code --short-edges}. */
  default Condition withShortEdges() {
    return this;
  }

  /** Tells of anything in it that may not be meant, once it has been applied without a fault. */
  default void warn(RangeWarnings warnings) {}

  /** The values of an axis that it keeps, or null if it is no bound on that axis. */
  default @Nullable List<AxisSpan> spansOn(int axis) {
    return null;
  }
}
