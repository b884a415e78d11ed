package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The rows that cannot be read. The first one is an error, unless {@code --skip-bad} has them
 * counted. Some faults show only once a whole column is known; such a row stays in the columns,
 * marked as dropped.
 */
final class BadRows {
  private static final int MAX_SHOWN = 5;
  private static final String SKIP_ADVICE = "--skip-bad to skip such rows";

  private final boolean skips;
  private final RowSet dropped;

  /** The stored rows that repeat the one before under another of its colors. */
  private final RowSet repeats;

  private final List<String> shown = new ArrayList<>();
  private long count;
  private long droppedCount;

  BadRows(boolean skips, ColumnStore store) {
    this.skips = skips;
    dropped = new RowSet(store);
    repeats = new RowSet(store);
  }

  /** A row that was not stored. The fault is a whole message. */
  void skip(String fault) {
    note(() -> fault, "; add " + SKIP_ADVICE);
  }

  /** The same, for a cell that may be someone's way to write a missing value. */
  void skipValue(Supplier<String> fault) {
    note(fault, "; add --missing if it stands for no value, or " + SKIP_ADVICE);
  }

  /** A stored row, by its cell at fault. The complaint goes on from the quoted value. */
  void drop(NumberCells cells, long row, String complaint) {
    if (dropped.contains(row)) {
      return;
    }
    if (!repeats.contains(row)) {
      skipValue(() -> cells.describe(row) + " " + complaint);
    }
    dropped.add(row);
    droppedCount++;
  }

  void markRepeat(long row) {
    repeats.add(row);
  }

  boolean isDropped(long row) {
    return dropped.contains(row);
  }

  RowSet dropped() {
    return dropped;
  }

  long droppedCount() {
    return droppedCount;
  }

  /** The rows of the input that were skipped or dropped. */
  long count() {
    return count;
  }

  /** Nothing but bad rows is rather a wrong flag or column than a table. */
  DataException nothingLeft() {
    return new DataException(shown.get(0) + "; --skip-bad leaves no row");
  }

  void warn(Consumer<String> warnings) {
    if (count > 0) {
      warnings.accept(
          "skipped %s%s: %s"
              .formatted(
                  Messages.count(count, "bad row"),
                  count > shown.size() ? ", such as" : "",
                  String.join(" | ", shown)));
    }
  }

  private void note(Supplier<String> fault, String advice) {
    if (!skips) {
      throw new DataException(fault.get() + advice);
    }
    if (count++ < MAX_SHOWN) {
      shown.add(fault.get());
    }
  }
}
