package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.InputRows;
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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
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
  private final TextSource text;

  public TableLoader(
      List<AxisChoice> axes,
      String color,
      @Nullable String weight,
      InputOptions options,
      ColumnStore store,
      Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    text = new TextSource(options, warnings);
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
    new Sources(text, warnings).read(input, stdin, wanted, bytesRead, this::readRows);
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
    String unescapedFile = text.unescapedBesideDump();
    if (unescapedFile != null && colors.anyHasBackslash()) {
      warnings.accept(
          unescapedFile
              + ": read backslashes as text, though they are escapes in another input; add --escapes backslash if all are dumps");
    }
    String color = wanted.get(columns.size());
    colors.warnOfLookalikes(color, warnings);
    return new Table(places.rowCount(), axes, colors, places.in(color), weights, skipped);
  }

  private void readRows(String file, InputRows rows) throws IOException {
    places.startFile(file, rows.lineNoun());
    String[] cells = new String[wanted.size()];
    while (rows.next()) {
      Arrays.setAll(cells, rows::cell);
      addRow(rows, cells);
    }
    marks.endInput(file);
    orders.endInput(file);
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
        boolean isPlain = rows.type(column) == CellType.PLAIN_NUMBER;
        columns.get(column).read(cells[column], isPlain, complete);
        if (complete && !isPlain) {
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
    boolean pointIsUsual = !text.sawSemicolons() && !shown.contains(DecimalMark.COMMA);
    for (ValueColumn column : columns) {
      column.numbers().settle(fallback, pointIsUsual, warnings);
    }
  }
}
