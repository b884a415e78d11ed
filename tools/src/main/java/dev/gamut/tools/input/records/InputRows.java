package dev.gamut.tools.input.records;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** The data rows of one input, whatever its format, cut down to the wanted columns. */
public interface InputRows {
  /** Moves to the next row; false after the last. */
  boolean next() throws IOException;

  /**
   * This row's text in a column, numbered by its position among the wanted ones. A typed cell is
   * spelled out, for a color or a message.
   */
  String cell(int column);

  default CellType type(int column) {
    return CellType.TEXT;
  }

  default long integer(int column) {
    throw notOfType(column);
  }

  default double real(int column) {
    throw notOfType(column);
  }

  default BigDecimal decimal(int column) {
    throw notOfType(column);
  }

  /** A date is its first instant, and a time without a zone is in UTC. */
  default Instant time(int column) {
    throw notOfType(column);
  }

  /** The text of each element. */
  default List<String> list(int column) {
    throw notOfType(column);
  }

  private IllegalStateException notOfType(int column) {
    return new IllegalStateException(place(column) + "the cell is " + type(column));
  }

  /** The 1-based line on which this row starts, or its number in a format without lines. */
  long line();

  /** What messages call that number. */
  default String lineNoun() {
    return "line";
  }

  /** The start of a message about one of this row's cells. */
  String place(int column);

  static String place(String file, long line, String column) {
    return file + ", line " + line + ", column " + column + ": ";
  }
}
