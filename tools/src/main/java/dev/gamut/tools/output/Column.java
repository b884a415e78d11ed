package dev.gamut.tools.output;

import dev.gamut.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A column of a result.
 *
 * @param isAxis whether it is named as an axis of the index, and so by the user
 */
public record Column(String name, Kind kind, boolean isAxis) {
  /** How a column's cells are quoted and aligned. */
  public enum Kind {
    TEXT,
    /** Text of our own making, which needs no escaping. */
    TIME,
    NUMBER,
    /** A count, never negative, that a table also draws as a bar. */
    BAR
  }

  public static Column text(String name) {
    return new Column(name, Kind.TEXT, false);
  }

  public static Column number(String name) {
    return new Column(name, Kind.NUMBER, false);
  }

  public static Column bar(String name) {
    return new Column(name, Kind.BAR, false);
  }

  public static Column of(Axis axis) {
    return new Column(
        axis.name(), axis.type() == Axis.Type.TIMESTAMP ? Kind.TIME : Kind.NUMBER, true);
  }

  /** Programs rely on the fixed names, so an axis that has one of them gives way. */
  public static List<Column> withDistinctNames(List<Column> columns, Consumer<String> warnings) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      names.add(column.name);
    }
    List<Column> distinct = new ArrayList<>();
    for (Column column : columns) {
      String name = column.name;
      if (column.isAxis && names.indexOf(name) != names.lastIndexOf(name)) {
        while (names.contains(name)) {
          name += "_axis";
        }
        warnings.accept(
            "the axis %s is written as %s, since another column has its name"
                .formatted(column.name, name));
      }
      distinct.add(new Column(name, column.kind, column.isAxis));
    }
    return distinct;
  }

  boolean holdsStrings() {
    return kind == Kind.TEXT || kind == Kind.TIME;
  }
}
