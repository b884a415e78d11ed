package dev.gamut.tools.range;

import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition whose faults are {@link UsageException}s that say what was typed. */
record CitedCondition(String typed, boolean isShape, Condition condition) implements Condition {
  @Override
  public void applyTo(QueryCursor cursor) {
    try {
      condition.applyTo(cursor);
    } catch (IllegalArgumentException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    } catch (IllegalStateException e) {
      String cause = isShape ? "a range takes only one shape" : e.getMessage();
      throw new UsageException(typed + ": " + cause);
    }
  }

  @Override
  public Condition withShortEdges() {
    try {
      return new CitedCondition(typed, isShape, condition.withShortEdges());
    } catch (IllegalArgumentException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }

  @Override
  public void warn(RangeWarnings warnings) {
    condition.warn(warnings);
  }

  @Override
  public @Nullable List<AxisSpan> spansOn(int axis) {
    return condition.spansOn(axis);
  }
}
