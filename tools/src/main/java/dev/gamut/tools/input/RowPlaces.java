package dev.gamut.tools.input;

import java.util.ArrayList;
import java.util.List;

/**
 * The file and line of every kept row, for faults that show only once a whole column is known. It
 * stores one entry for each run of consecutive lines.
 */
final class RowPlaces {
  private record Run(int firstRow, String file, long firstLine) {}

  private final List<Run> runs = new ArrayList<>();
  private String file = "";
  private long nextLine;
  private int rowCount;

  void startFile(String name) {
    file = name;
    nextLine = -1;
  }

  void add(long line) {
    if (line != nextLine) {
      runs.add(new Run(rowCount, file, line));
    }
    nextLine = line + 1;
    rowCount++;
  }

  int rowCount() {
    return rowCount;
  }

  /** The start of a message about one cell of a kept row. */
  String of(int row, String column) {
    int i = runs.size() - 1;
    while (runs.get(i).firstRow() > row) {
      i--;
    }
    Run run = runs.get(i);
    return describe(run.file(), run.firstLine() + row - run.firstRow(), column);
  }

  static String describe(String file, long line, String column) {
    return file + ", line " + line + ", column " + column + ": ";
  }
}
