package dev.gamut.tools.input;

/** The data rows of one input, whatever its format, cut down to the wanted columns. */
interface Rows {
  /** Moves to the next row; false after the last. */
  boolean next();

  /** This row's text in a column, numbered by its position among the wanted ones. */
  String cell(int column);

  /** The 1-based line on which this row starts. */
  long line();
}
