package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;

/**
 * The file and line of every kept row, for faults that show only once a whole column is known. It
 * stores one entry for each run of consecutive lines.
 */
final class RowPlaces {
  private final NavigableMap<Long, String> filesByFirstRow = new TreeMap<>();
  private final IntegerColumn runFirstRows;
  private final IntegerColumn runFirstLines;
  private long runCount;
  private long nextLine;
  private long rowCount;

  RowPlaces(ColumnStore store) {
    runFirstRows = store.newColumn(Long.SIZE);
    runFirstLines = store.newColumn(Long.SIZE);
  }

  void startFile(String name, String lineNoun) {
    filesByFirstRow.put(rowCount, name + ", " + lineNoun + " ");
    nextLine = -1;
  }

  void add(long line) {
    if (line != nextLine) {
      runFirstRows.set(runCount, rowCount);
      runFirstLines.set(runCount++, line);
    }
    nextLine = line + 1;
    rowCount++;
  }

  long rowCount() {
    return rowCount;
  }

  /** Gives the start of a message about a kept row's cell in this column. */
  LongFunction<String> in(String column) {
    return row ->
        filesByFirstRow.floorEntry(row).getValue() + line(row) + ", column " + column + ": ";
  }

  private long line(long row) {
    long run = runCount - 1;
    while (runFirstRows.get(run) > row) {
      run--;
    }
    return runFirstLines.get(run) + row - runFirstRows.get(run);
  }
}
