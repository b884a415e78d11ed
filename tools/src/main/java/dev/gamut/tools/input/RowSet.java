package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import java.util.function.LongConsumer;

/** Row numbers, held as one bit a row. */
final class RowSet {
  private final IntegerColumn bits;
  private long first;
  private long end;

  RowSet(ColumnStore store) {
    bits = store.newColumn(1);
  }

  void add(long row) {
    first = isEmpty() ? row : Math.min(first, row);
    bits.set(row, -1); // A set bit, read as a signed number.
    end = Math.max(end, row + 1);
  }

  boolean contains(long row) {
    return row < end && bits.get(row) != 0;
  }

  boolean isEmpty() {
    return end == 0;
  }

  long first() {
    return first;
  }

  void forEach(LongConsumer action) {
    for (long row = first; row < end; row++) {
      if (bits.get(row) != 0) {
        action.accept(row);
      }
    }
  }
}
