package dev.gamut.tools.input.records;

/**
 * What the format itself says about a cell, and so which of {@link InputRows}' methods has its
 * value.
 */
public enum CellType {
  /** Nothing: it is read as typed. A null is the empty text. */
  TEXT,
  /** Text with a decimal point and no thousands separator, as in JSON. */
  PLAIN_NUMBER,
  INTEGER,
  REAL,
  DECIMAL,
  TIME,
  LIST
}
