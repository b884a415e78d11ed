package dev.gamut.tools.input.records;

import java.io.IOException;

/** The data rows of one input, whatever its format, cut down to the wanted columns. */
public interface InputRows {
  /** Moves to the next row; false after the last. */
  boolean next() throws IOException;

  /** This row's text in a column, numbered by its position among the wanted ones. */
  String cell(int column);

  /** Whether the format itself says that the cell is a number, and so how it is spelled. */
  default boolean isPlainNumber(int column) {
    return false;
  }

  /** The 1-based line on which this row starts. */
  long line();

  /** The start of a message about one of this row's cells. */
  String place(int column);

  static String place(String file, long line, String column) {
    return file + ", line " + line + ", column " + column + ": ";
  }
}
