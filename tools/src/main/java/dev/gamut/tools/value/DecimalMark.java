package dev.gamut.tools.value;

import java.util.Locale;

/** The character before a number's fraction. The other one may separate thousands. */
public enum DecimalMark {
  POINT('.'),
  COMMA(',');

  private final char symbol;

  DecimalMark(char symbol) {
    this.symbol = symbol;
  }

  char symbol() {
    return symbol;
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
