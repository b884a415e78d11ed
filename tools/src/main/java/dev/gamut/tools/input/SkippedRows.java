package dev.gamut.tools.input;

import static java.util.stream.Collectors.joining;

import dev.gamut.tools.message.Messages;
import java.util.List;

/** Words the rows that a build left out, for its warning and for the index's own record. */
public final class SkippedRows {
  /** Where an index keeps the record. One that skipped no row has none. */
  public static final String METADATA_KEY = "gamut.skipped";

  private SkippedRows() {}

  /** Such as {@code 4 rows with a missing value (x: 3, w: 2)}. */
  static String describe(long rowCount, List<ValueColumn> columns) {
    String byColumn =
        columns.stream()
            .filter(column -> column.missingCount() > 0)
            .map(column -> column.name() + ": " + column.missingCount())
            .distinct()
            .collect(joining(", "));
    return "%s with a missing value (%s)".formatted(Messages.count(rowCount, "row"), byColumn);
  }
}
