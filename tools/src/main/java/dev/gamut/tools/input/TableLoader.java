package dev.gamut.tools.input;

import static java.util.stream.Collectors.joining;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Text;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads inputs in one pass into primitive columns, and settles their types at the end. */
public final class TableLoader {
  private final InputOptions options;
  private final Consumer<String> warnings;
  private final int axisCount;

  /** The axes, then the weight if there is one. */
  private final List<ValueColumn> columns = new ArrayList<>();

  /** The names of {@link #columns}, then that of the color. */
  private final List<String> wanted = new ArrayList<>();

  private final ColorColumn colors;
  private final RowPlaces places;
  private long skippedCount;
  private boolean sawSemicolons;

  public TableLoader(
      List<AxisSpec> axes,
      String color,
      @Nullable String weight,
      InputOptions options,
      ColumnStore store,
      Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    axisCount = axes.size();
    colors = new ColorColumn(store);
    places = new RowPlaces(store);
    for (AxisSpec axis : axes) {
      columns.add(ValueColumn.forAxis(axis, options, store));
    }
    if (weight != null) {
      columns.add(ValueColumn.forWeights(weight, options, store));
    }
    for (ValueColumn column : columns) {
      wanted.add(column.name());
    }
    wanted.add(color);
  }

  /** Appends the rows of one input, which has a header and a dialect of its own. */
  public void read(Path input, InputStream stdin) {
    String file = TextInput.name(input);
    try (BufferedReader text = TextInput.open(input, stdin, options.encoding())) {
      CsvRows rows = new CsvRows(file, text, wanted, warnings);
      sawSemicolons |= rows.delimiter() == ';';
      readRows(file, rows);
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Ends the reading. The loader cannot be used again. */
  public Table finish() {
    settleDecimalMarks();
    List<AxisValues> axes = new ArrayList<>();
    for (ValueColumn column : columns.subList(0, axisCount)) {
      axes.add(column.toAxis(placeIn(column.name()), warnings));
    }
    LongFunction<String> weightPlace = placeIn(wanted.get(axisCount));
    Weights weights =
        columns.size() > axisCount
            ? Weights.of(columns.get(axisCount).numbers(), weightPlace)
            : null;
    warnOfSkippedRows();
    String color = wanted.get(columns.size());
    colors.warnOfLookalikes(color, warnings);
    return new Table(places.rowCount(), axes, colors, weights, places, placeIn(color), weightPlace);
  }

  private void readRows(String file, Rows rows) {
    places.startFile(file);
    String[] cells = new String[columns.size()];
    while (rows.next()) {
      boolean complete = true;
      for (int i = 0; i < cells.length; i++) {
        cells[i] = Text.trim(rows.cell(i));
        complete &= !ValueColumn.isMissing(cells[i]);
      }
      int column = 0;
      try {
        for (; column < cells.length; column++) {
          columns.get(column).read(cells[column], complete);
        }
        if (complete) {
          colors.add(rows.cell(column));
          places.add(rows.line());
        } else {
          skippedCount++;
        }
      } catch (BadValueException e) {
        throw new DataException(
            RowPlaces.describe(file, rows.line(), wanted.get(column)) + e.about(rows.cell(column)));
      }
    }
  }

  /** A column that never shows its decimal mark takes that of the others, if they agree. */
  private void settleDecimalMarks() {
    List<DecimalMark> shown = new ArrayList<>();
    for (ValueColumn column : columns) {
      DecimalMark mark = column.numbers().mark();
      if (mark != null && !shown.contains(mark)) {
        shown.add(mark);
      }
    }
    DecimalMark fallback = shown.size() == 1 ? shown.get(0) : null;
    // Semicolons come from the locales in which 1.234 is a thousand and more.
    boolean pointIsUsual = !sawSemicolons && !shown.contains(DecimalMark.COMMA);
    for (ValueColumn column : columns) {
      column.numbers().settle(fallback, pointIsUsual, placeIn(column.name()), warnings);
    }
  }

  private void warnOfSkippedRows() {
    if (skippedCount > 0) {
      String byColumn =
          columns.stream()
              .filter(column -> column.missingCount() > 0)
              .map(column -> column.name() + ": " + column.missingCount())
              .distinct()
              .collect(joining(", "));
      warnings.accept(
          "skipped %s with a missing value (%s)"
              .formatted(Messages.count(skippedCount, "row"), byColumn));
    }
  }

  private LongFunction<String> placeIn(String column) {
    return row -> places.of(row, column);
  }

  private static DataException unreadable(String file, IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? new DataException(file + ": the gzip data is damaged or cut short")
        : new DataException(file, cause);
  }
}
