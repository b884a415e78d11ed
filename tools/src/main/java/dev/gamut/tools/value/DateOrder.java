package dev.gamut.tools.value;

import java.util.Locale;

/** Which of day and month comes first in a date such as 01/02/2024. */
public enum DateOrder {
  DMY,
  MDY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
