package dev.gamut.tools.input;

import dev.gamut.tools.input.cell.CellColors;
import dev.gamut.tools.input.cell.ReadingConflict;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.input.records.PointCell;
import dev.gamut.tools.message.BadRowException;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TimeParser;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Adds rows to the columns: each one whole, once for each of its colors, or not at all. */
final class RowReader {
  private final InputOptions options;
  private final ValueColumn[] columns;
  private final int axisCount;
  private final ColorColumn colors;
  private final RowPlaces places;
  private final BadRows badRows;
  private final BorrowedReading marks =
      new BorrowedReading(
          "--decimal",
          text -> Numbers.parse(Amount.of(text).number(), DecimalMark.POINT),
          text -> Numbers.parse(Amount.of(text).number(), DecimalMark.COMMA));
  private final BorrowedReading orders =
      new BorrowedReading(
          "--date-format",
          text -> TimeParser.parse(text, DateOrder.DMY),
          text -> TimeParser.parse(text, DateOrder.MDY));
  private final boolean trimsColors;

  /** The distinct colors of the staged row. */
  private int[] colorIds = new int[1];

  private int colorCount;
  private long incompleteCount;
  private long weightlessCount;

  /**
   * @param columns the axes, then the weight if there is one. In a row, the color follows them.
   */
  RowReader(
      InputOptions options,
      List<ValueColumn> columns,
      int axisCount,
      ColorColumn colors,
      RowPlaces places,
      BadRows badRows) {
    this.options = options;
    this.columns = columns.toArray(ValueColumn[]::new);
    this.axisCount = axisCount;
    this.colors = colors;
    this.places = places;
    this.badRows = badRows;
    trimsColors = Boolean.TRUE.equals(options.csv().trim());
  }

  void read(String file, InputRows rows) throws IOException {
    places.startFile(file, rows.lineNoun());
    while (nextWellFormed(rows)) {
      add(rows);
    }
    marks.endInput(file);
    orders.endInput(file);
  }

  /** The rows that were skipped for want of a coordinate. */
  long incompleteCount() {
    return incompleteCount;
  }

  long weightlessCount() {
    return weightlessCount;
  }

  void warnOfBorrowedReadings(Consumer<String> warnings) {
    if (options.decimalMark() == null) {
      marks.warn(warnings);
    }
    if (options.dateOrder() == null) {
      orders.warn(warnings);
    }
  }

  private boolean nextWellFormed(InputRows rows) throws IOException {
    while (true) {
      try {
        return rows.next();
      } catch (BadRowException e) {
        badRows.skip(String.valueOf(e.getMessage()));
      }
    }
  }

  private void add(InputRows rows) {
    boolean complete = true;
    boolean weightless = false;
    DataException conflict = null;
    int column = 0;
    try {
      for (; column < columns.length; column++) {
        try {
          if (!columns[column].stage(rows, column)) {
            refuseIfStrict(rows, column);
            complete &= column >= axisCount;
            weightless = column >= axisCount;
          }
        } catch (ReadingConflict e) {
          // It is of no account if a later cell makes the row a bad one.
          conflict =
              conflict == null
                  ? new DataException(describe(rows, column) + e.getMessage())
                  : conflict;
        }
      }
      if (conflict != null) {
        throw conflict;
      }
      if (complete) {
        stageColors(rows, column);
      }
    } catch (BadValueException e) {
      reject(rows, column, String.valueOf(e.getMessage()));
      return;
    }
    if (complete && weightless) {
      columns[axisCount].stageZero();
      weightlessCount++;
    }
    for (ValueColumn each : columns) {
      each.accept();
    }
    if (complete) {
      keep(rows.line());
    } else {
      incompleteCount++;
    }
  }

  private void refuseIfStrict(InputRows rows, int column) {
    if (options.strict()) {
      throw new DataException(
          describe(rows, column)
              + "is a missing value; without --strict, "
              + (column < axisCount ? "its row is skipped" : "it adds nothing to sums"));
    }
  }

  private void reject(InputRows rows, int column, String complaint) {
    if (column < columns.length) {
      badRows.skipValue(() -> describe(rows, column) + complaint + pointAdvice(rows, column));
    } else {
      badRows.skip(describe(rows, column) + complaint);
    }
  }

  private static String pointAdvice(InputRows rows, int column) {
    PointCell point = PointCell.parse(TypedText.trim(rows.cell(column)));
    if (point == null) {
      return "";
    }
    return "; for a point, write --axes "
        + (point.startsWithX() ? "COL.lat,COL.lon" : "COL.1,COL.2");
  }

  private String describe(InputRows rows, int column) {
    return rows.place(column) + Messages.quote(TypedText.trim(rows.cell(column))) + " ";
  }

  private void stageColors(InputRows rows, int column) {
    Character separator = options.split();
    if (rows.type(column) == CellType.LIST) {
      stageColors(rows.list(column));
    } else if (separator != null) {
      boolean keepsPadding = Boolean.FALSE.equals(options.csv().trim());
      stageColors(CellColors.split(rows.cell(column), separator, keepsPadding));
    } else {
      colorIds[0] = colors.idOf(color(rows.cell(column)));
      colorCount = 1;
    }
  }

  private void stageColors(List<String> elements) {
    Set<String> names = new LinkedHashSet<>();
    for (String element : elements.isEmpty() ? List.of("") : elements) {
      names.add(color(element));
    }
    names.forEach(colors::check); // A bad row leaves none of its names behind.
    if (names.size() > colorIds.length) {
      colorIds = new int[names.size()];
    }
    colorCount = 0;
    for (String name : names) {
      colorIds[colorCount++] = colors.idOf(name);
    }
  }

  private String color(String text) {
    return trimsColors ? TypedText.trim(text) : text;
  }

  private void keep(long line) {
    for (ValueColumn column : columns) {
      column.showTo(marks, orders);
    }
    for (int i = 0; i < colorCount; i++) {
      if (i > 0) {
        badRows.markRepeat(places.rowCount());
      }
      places.add(line);
      colors.add(colorIds[i]);
      for (ValueColumn column : columns) {
        column.keep();
      }
    }
  }
}
