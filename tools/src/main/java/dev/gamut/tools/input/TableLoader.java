package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.bytes.CodePage;
import dev.gamut.tools.input.bytes.CountingStream;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.dialect.CsvSample;
import dev.gamut.tools.input.records.CsvRows;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.input.records.JsonRows;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TimeParser;
import dev.gamut.tools.value.TypedText;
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
      List<AxisChoice> axes,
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
    List<AxisChoice> specs = new ArrayList<>(axes);
    if (weight != null) {
      specs.add(new AxisChoice(weight, weight, Axis.Type.DOUBLE)); // Numbers, never times.
    }
    for (AxisChoice spec : specs) {
      columns.add(
          new ValueColumn(
              spec, options.decimalMark(), options.dateOrder(), store, places.in(spec.name())));
      wanted.add(spec.column());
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
      GeoAxes.wrapLongitudes(columns.get(1), warnings);
    }
    List<AxisValues> axes =
        columns.stream().limit(axisCount).map(column -> column.toAxis(warnings)).toList();
    Weights weights =
        columns.size() > axisCount ? Weights.of(columns.get(axisCount).numbers()) : null;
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
    return new Table(places.rowCount(), axes, colors, places.in(color), weights, skipped);
  }

  private InputRows openRows(String file, BufferedReader text) throws IOException {
    String start = TextInput.peek(text);
    InputFormat format = options.format() == null ? InputFormat.detect(start) : options.format();
    if (format == InputFormat.JSONL) {
      return new JsonRows(file, text, wanted);
    }
    Charset encoding = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
    CsvSample sample = new CsvSample(start, options.csv(), encoding);
    CsvRows rows = new CsvRows(file, text, sample, wanted, warnings);
    sawSemicolons |= rows.dialect().delimiter() == ';';
    if (rows.dialect().isDump()) {
      sawDump = true;
    } else {
      unescapedFile = file;
    }
    return rows;
  }

  private void readRows(String file, InputRows rows, CodePage codePage) throws IOException {
    places.startFile(file);
    String[] cells = new String[wanted.size()];
    while (rows.next()) {
      for (int i = 0; i < cells.length; i++) {
        int column = i;
        cells[i] =
            codePage.isNeeded()
                ? codePage.decode(rows.cell(i), () -> rows.place(column))
                : rows.cell(i);
      }
      addRow(rows, cells);
    }
  }

  /** Passes over the cells that cannot have two readings, which is nearly all. */
  private void watch(ValueColumn column, String cell) {
    if (column.holdsTimes()) {
      if (options.dateOrder() == null && !TimeParser.startsWithYear(cell)) {
        orders.see(cell);
      }
    } else if (options.decimalMark() == null
        && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
      marks.see(cell);
    }
  }

  private void addRow(InputRows rows, String[] cells) {
    boolean complete = true;
    for (int i = 0; i < columns.size(); i++) {
      cells[i] = TypedText.trim(cells[i]);
      complete &= i >= axisCount || !CellKind.isMissing(cells[i]);
    }
    int column = 0;
    try {
      for (; column < columns.size(); column++) {
        if (options.strict() && CellKind.isMissing(cells[column])) {
          String otherwise = column < axisCount ? "its row is skipped" : "it adds nothing to sums";
          throw new BadValueException("is a missing value; without --strict, " + otherwise);
        }
        if (complete && column == axisCount && CellKind.isMissing(cells[column])) {
          cells[column] = "0";
          weightlessCount++;
        }
        columns.get(column).read(cells[column], rows.isPlainNumber(column), complete);
        if (complete && !rows.isPlainNumber(column)) {
          watch(columns.get(column), cells[column]);
        }
      }
      if (complete) {
        colors.add(trimsColors ? TypedText.trim(cells[column]) : cells[column]);
        places.add(rows.line());
      } else {
        skippedCount++;
      }
    } catch (BadValueException e) {
      throw new DataException(rows.place(column) + e.about(cells[column]));
    }
  }

  /** A column that never shows its decimal mark takes that of the others, if they agree. */
  private void settleDecimalMarks() {
    List<DecimalMark> shown =
        columns.stream()
            .map(column -> column.numbers().mark())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    DecimalMark fallback = shown.size() == 1 ? shown.get(0) : null;
    // Semicolons come from the locales in which 1.234 is a thousand and more.
    boolean pointIsUsual = !sawSemicolons && !shown.contains(DecimalMark.COMMA);
    for (ValueColumn column : columns) {
      column.numbers().settle(fallback, pointIsUsual, warnings);
    }
  }

  private static DataException unreadable(String file, IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? new DataException(file + ": the gzip data is damaged or cut short")
        : new DataException(file, cause);
  }
}
