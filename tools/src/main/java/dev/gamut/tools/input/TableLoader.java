package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.EpochUnit;
import dev.gamut.tools.value.TimeFormat;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** The axes, then the weight if there is one. */
  private final List<ValueColumn> columns = new ArrayList<>();

  /** What the input calls each of {@link #columns}, and then the color. */
  private final List<String> wanted = new ArrayList<>();

  private final ColorColumn colors;
  private final RowPlaces places;
  private final BadRows badRows;
  private final RowReader reader;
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
    colors = new ColorColumn(store);
    places = new RowPlaces(store);
    List<AxisChoice> specs = new ArrayList<>(withEpochAxis(axes, options.timeFormat()));
    boolean seeksPattern = axes.stream().noneMatch(axis -> axis.type() == Axis.Type.TIMESTAMP);
    if (weight != null) {
      specs.add(new AxisChoice(weight, weight, Axis.Type.DOUBLE)); // Numbers, never times.
    }
    for (AxisChoice spec : specs) {
      columns.add(new ValueColumn(spec, options, seeksPattern, store, places.in(spec.name())));
      wanted.add(spec.column());
    }
    wanted.add(color);
    badRows = new BadRows(options.skipsBad(), store);
    reader = new RowReader(options, columns, axisCount, colors, places, badRows);
  }

  /** Times since 1970 look like any numbers, so their axis must be named or be the only choice. */
  private static List<AxisChoice> withEpochAxis(
      List<AxisChoice> axes, @Nullable TimeFormat format) {
    if (!(format instanceof EpochUnit)
        || axes.stream().anyMatch(axis -> axis.type() == Axis.Type.TIMESTAMP)) {
      return axes;
    }
    if (axes.stream().filter(axis -> axis.type() == null).count() != 1) {
      throw new UsageException(
          "--time-format %s needs to know which axis holds times; write it as COL:timestamp in --axes"
              .formatted(format));
    }
    return axes.stream()
        .map(
            axis ->
                axis.type() == null
                    ? new AxisChoice(axis.name(), axis.column(), Axis.Type.TIMESTAMP)
                    : axis)
        .toList();
  }

  /**
   * Appends the rows of one input, which has a format and a dialect of its own.
   *
   * @param bytesRead hears the size of each read from the input, before any gzip is undone
   */
  public void read(Path input, InputStream stdin, LongConsumer bytesRead) {
    new Sources(text, warnings).read(input, stdin, wanted, bytesRead, reader::read);
  }

  /**
   * Ends the reading. The loader cannot be used again.
   *
   * @param geo whether the second axis holds longitudes
   */
  public Table finish(boolean geo) {
    settleDecimalMarks();
    dropMisfits(geo);
    long rowCount = places.rowCount() - badRows.droppedCount();
    if (rowCount == 0 && badRows.count() > 0) {
      throw badRows.nothingLeft();
    }
    List<AxisValues> axes =
        columns.stream().limit(axisCount).map(column -> column.toAxis(warnings)).toList();
    Weights weights =
        hasWeight() ? Weights.of(columns.get(axisCount).numbers(), colors, warnings) : null;
    reader.warnOfBorrowedReadings(warnings);
    String skipped = warnOfSkippedRows();
    if (options.timeFormat() != null && columns.stream().noneMatch(ValueColumn::holdsTimes)) {
      warnings.accept("--time-format fits no axis; write one as COL:timestamp to see why");
    }
    String unescapedFile = text.unescapedBesideDump();
    if (unescapedFile != null && colors.anyHasBackslash()) {
      warnings.accept(
          unescapedFile
              + ": read backslashes as text, though they are escapes in another input; add --escapes backslash if all are dumps");
    }
    String color = wanted.get(columns.size());
    colors.warnOfLookalikes(color, warnings);
    RowSet dropped = badRows.dropped();
    return new Table(
        rowCount,
        colors.countWithout(dropped),
        dropped,
        axes,
        colors,
        places.in(color),
        weights,
        skipped);
  }

  private boolean hasWeight() {
    return columns.size() > axisCount;
  }

  /** Rejects the rows whose faults show only now that every number has its value. */
  private void dropMisfits(boolean geo) {
    for (ValueColumn axis : columns.subList(0, axisCount)) {
      axis.checkKind();
      axis.rejectMisfits(badRows);
    }
    if (hasWeight()) {
      Weights.rejectMisfits(columns.get(axisCount).numbers(), badRows);
    }
    if (geo) {
      GeoAxes.fitToGlobe(columns.get(0), columns.get(1), badRows, warnings);
    }
    for (ValueColumn column : columns) {
      badRows.dropped().forEach(column::blank);
    }
  }

  /** Returns the words for the index's own record, or null if no row was skipped. */
  private @Nullable String warnOfSkippedRows() {
    List<String> kinds = new ArrayList<>();
    if (reader.incompleteCount() > 0) {
      kinds.add(SkippedRows.describe(reader.incompleteCount(), columns));
      warnings.accept("skipped " + kinds.get(0));
    }
    if (badRows.count() > 0) {
      kinds.add(Messages.count(badRows.count(), "bad row"));
      badRows.warn(warnings);
    }
    if (reader.weightlessCount() > 0) {
      warnings.accept(
          "column %s: kept %s with a missing weight, which adds nothing to sums"
              .formatted(wanted.get(axisCount), Messages.count(reader.weightlessCount(), "row")));
    }
    return kinds.isEmpty() ? null : String.join(" and ", kinds);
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
