package dev.gamut.tools.input.dialect;

/** The values of {@code --escapes}. */
public enum Escapes {
  NONE,

  /** As in the text dumps of Postgres and MySQL. */
  BACKSLASH
}
