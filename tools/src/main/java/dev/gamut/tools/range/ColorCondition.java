package dev.gamut.tools.range;

import dev.gamut.QueryCursor;

/** An {@code --only}. Its id is -1 if the index has no such color. */
record ColorCondition(String name, int colorId) implements Condition {
  @Override
  public void applyTo(QueryCursor cursor) {
    cursor.only(colorId);
  }

  @Override
  public void warn(RangeWarnings warnings) {
    if (colorId < 0) {
      warnings.unknownColor(name);
    }
  }
}
