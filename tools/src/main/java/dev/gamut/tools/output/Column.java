package dev.gamut.tools.output;

/** A column of a result. */
public record Column(String name, Kind kind) {
  /** How a column's cells are quoted and aligned. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A count, never negative, that a table also draws as a bar. */
    BAR
  }

  public static Column text(String name) {
    return new Column(name, Kind.TEXT);
  }

  public static Column number(String name) {
    return new Column(name, Kind.NUMBER);
  }

  public static Column bar(String name) {
    return new Column(name, Kind.BAR);
  }
}
