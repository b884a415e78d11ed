package dev.gamut.tools.range;

import dev.gamut.QueryCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code --where}: a condition on one axis, with the spans that it keeps. */
record AxisBounds(int axis, List<AxisSpan> spans, Condition condition) implements Condition {
  @Override
  public void applyTo(QueryCursor cursor) {
    condition.applyTo(cursor);
  }

  @Override
  public @Nullable List<AxisSpan> spansOn(int wanted) {
    return wanted == axis ? spans : null;
  }
}
