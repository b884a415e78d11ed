package dev.gamut.tools.input.dialect;

/** The values of {@code --quote}. */
public enum Quoting {
  DOUBLE('"'),
  SINGLE('\''),

  /** FastCSV needs some quote character, and no text starts with the second half of a pair. */
  NONE(Character.MIN_LOW_SURROGATE);

  private final char symbol;

  Quoting(char symbol) {
    this.symbol = symbol;
  }

  char symbol() {
    return symbol;
  }
}
