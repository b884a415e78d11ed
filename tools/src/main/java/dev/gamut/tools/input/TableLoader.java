package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.Text;
import dev.gamut.tools.value.TimeParser;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads inputs in one pass into primitive columns, and settles their types at the end. */
public final class TableLoader {
  private final InputOptions options;
  private final Consumer<String> warnings;
  private final int axisCount;
  private final boolean trimsColors;

  /** The axes, then the weight if there is one. */
  private final List<ValueColumn> columns = new ArrayList<>();

  /** What the input calls each of {@link #columns}, and then the color. */
  private final List<String> wanted = new ArrayList<>();

  private final ColorColumn colors;
  private final RowPlaces places;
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
  private long skippedCount;
  private long weightlessCount;
  private boolean sawSemicolons;
  private boolean sawDump;
  private @Nullable String unescapedFile;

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
    trimsColors = Boolean.TRUE.equals(options.csv().trim());
    colors = new ColorColumn(store);
    places = new RowPlaces(store);
    for (AxisSpec axis : axes) {
      columns.add(ValueColumn.forAxis(axis, options, store));
      wanted.add(axis.column());
    }
    if (weight != null) {
      columns.add(ValueColumn.forWeights(weight, options, store));
      wanted.add(weight);
    }
    wanted.add(color);
  }

  /**
   * Appends the rows of one input, which has a format and a dialect of its own.
   *
   * @param bytesRead hears the size of each read from the input, before any gzip is undone
   */
  public void read(Path input, InputStream stdin, LongConsumer bytesRead) {
    String file = TextInput.name(input);
    try (InputStream bytes = new CountingStream(TextInput.bytes(input, stdin), bytesRead);
        Reader decoded = TextInput.decode(bytes, options.encoding())) {
      CodePage codePage = new CodePage(decoded);
      readRows(file, openRows(file, TextInput.withoutMark(decoded)), codePage);
      codePage.finish(warnings);
      marks.endInput(file);
      orders.endInput(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /**
   * Ends the reading. The loader cannot be used again.
   *
   * @param geo whether the second axis holds longitudes
   */
  public Table finish(boolean geo) {
    settleDecimalMarks();
    if (geo) {
      GeoAxes.wrapLongitudes(columns.get(1), placeIn(columns.get(1).name()), warnings);
    }
    List<AxisValues> axes = new ArrayList<>();
    for (ValueColumn column : columns.subList(0, axisCount)) {
      axes.add(column.toAxis(placeIn(column.name()), warnings));
    }
    LongFunction<String> weightPlace = placeIn(wanted.get(axisCount));
    Weights weights =
        columns.size() > axisCount
            ? Weights.of(columns.get(axisCount).numbers(), weightPlace)
            : null;
    marks.warn(warnings);
    orders.warn(warnings);
    String skipped = skippedCount == 0 ? null : SkippedRows.describe(skippedCount, columns);
    if (skipped != null) {
      warnings.accept("skipped " + skipped);
    }
    if (weightlessCount > 0) {
      warnings.accept(
          "column %s: kept %s with a missing weight, which adds nothing to sums"
              .formatted(wanted.get(axisCount), Messages.count(weightlessCount, "row")));
    }
    if (sawDump && unescapedFile != null && colors.anyHasBackslash()) {
      warnings.accept(
          unescapedFile
              + ": read backslashes as text, though they are escapes in another input; add --escapes backslash if all are dumps");
    }
    String color = wanted.get(columns.size());
    colors.warnOfLookalikes(color, warnings);
    return new Table(
        places.rowCount(), axes, colors, weights, places, placeIn(color), weightPlace, skipped);
  }

  private Rows openRows(String file, BufferedReader text) throws IOException {
    String start = TextInput.peek(text);
    InputFormat format = options.format() == null ? InputFormat.detect(start) : options.format();
    if (format == InputFormat.JSONL) {
      return new JsonRows(file, text, wanted);
    }
    Charset encoding = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
    CsvSample sample = new CsvSample(start, options.csv(), encoding);
    CsvRows rows = new CsvRows(file, text, sample, wanted, warnings);
    sawSemicolons |= rows.dialect().delimiter() == ';';
    if (rows.dialect().backslashes() != null) {
      sawDump = true;
    } else {
      unescapedFile = file;
    }
    return rows;
  }

  private void readRows(String file, Rows rows, CodePage codePage) throws IOException {
    places.startFile(file);
    String[] cells = new String[wanted.size()];
    while (rows.next()) {
      for (int i = 0; i < cells.length; i++) {
        int column = i;
        cells[i] =
            codePage.isNeeded()
                ? codePage.decode(rows.cell(i), () -> place(file, rows, column))
                : rows.cell(i);
      }
      addRow(file, rows, cells);
    }
  }

  /** Passes over the cells that cannot have two readings, which is nearly all. */
  private void watch(ValueColumn column, String cell) {
    if (column.holdsTimes()) {
      boolean yearFirst =
          cell.length() > 4
              && Character.isDigit(cell.charAt(3))
              && Character.isDigit(cell.charAt(2))
              && Character.isDigit(cell.charAt(1));
      if (options.dateOrder() == null && !yearFirst) {
        orders.see(cell);
      }
    } else if (options.decimalMark() == null
        && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
      marks.see(cell);
    }
  }

  private void addRow(String file, Rows rows, String[] cells) {
    boolean complete = true;
    for (int i = 0; i < columns.size(); i++) {
      cells[i] = Text.trim(cells[i]);
      complete &= i >= axisCount || !ValueColumn.isMissing(cells[i]);
    }
    int column = 0;
    try {
      for (; column < columns.size(); column++) {
        if (options.strict() && ValueColumn.isMissing(cells[column])) {
          String otherwise = column < axisCount ? "its row is skipped" : "it adds nothing to sums";
          throw new BadValueException("is a missing value; without --strict, " + otherwise);
        }
        if (complete && column == axisCount && ValueColumn.isMissing(cells[column])) {
          cells[column] = "0";
          weightlessCount++;
        }
        columns.get(column).read(cells[column], rows.isPlainNumber(column), complete);
        if (complete && !rows.isPlainNumber(column)) {
          watch(columns.get(column), cells[column]);
        }
      }
      if (complete) {
        colors.add(trimsColors ? Text.trim(cells[column]) : cells[column]);
        places.add(rows.line());
      } else {
        skippedCount++;
      }
    } catch (BadValueException e) {
      throw new DataException(place(file, rows, column) + e.about(cells[column]));
    }
  }

  private String place(String file, Rows rows, int column) {
    return RowPlaces.describe(file, rows.line(), wanted.get(column));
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

  private LongFunction<String> placeIn(String column) {
    return row -> places.of(row, column);
  }

  private static DataException unreadable(String file, IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? new DataException(file + ": the gzip data is damaged or cut short")
        : new DataException(file, cause);
  }
}
