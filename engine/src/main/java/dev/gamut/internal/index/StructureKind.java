package dev.gamut.internal.index;

import dev.gamut.layout.SectionEntry;
import java.util.Locale;

/** The structures. Number s owns the section kinds {@code 16s} to {@code 16s + 15}. */
public enum StructureKind {
  TREE(0),
  GRID(1),
  CAPPED(2);

  private final int number;

  StructureKind(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  int bit() {
    return 1 << number;
  }

  boolean owns(SectionEntry entry) {
    return entry.kindCode() / 16 == number;
  }

  /** The name on the command line and in messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
