package dev.gamut.tools.input.dialect;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.input.dialect.CsvRow.Sign;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether each row starts with a name that the header does not list, as R writes them. Rows
 * one field wider than the header may also end in a delimiter, or hold one that lacks its quotes.
 */
public final class RowNames {
  /** Enough rows to tell a column of values from one of text. */
  private static final int TYPED_ROWS = 100;

  private final CsvLayout layout;
  private final int[] valuePositions;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean allAreWider = true;
  private boolean overflows;
  private boolean startsQuoted;

  private RowNames(CsvLayout layout, int[] positions) {
    this.layout = layout;
    valuePositions = Arrays.copyOf(positions, positions.length - 1);
  }

  /**
   * Goes by the flag, or else by the rows of the sample.
   *
   * @param positions those of the wanted columns in the header, the color last
   */
  public static boolean arePresent(
      String file, CsvSample sample, CsvLayout layout, int[] positions, Consumer<String> warnings)
      throws IOException {
    Boolean given = sample.options().rowNames();
    if (!layout.hasHeader() || Boolean.FALSE.equals(given)) {
      return false;
    }
    RowNames table = new RowNames(layout, positions);
    table.readWiderRows(sample);
    if (given != null || table.rows.isEmpty()) {
      return !table.rows.isEmpty();
    }
    if (!table.couldBeNamed()) {
      return false;
    }
    if (table.overflows || table.typedRows().allMatch(row -> table.hasText(row, 0))) {
      warnings.accept(
          file
              + ": each row has one field more than the header, so the first fields were left out as row names; --row-names confirms that");
      return true;
    }
    if (table.firstFieldCounts() && table.typedRows().noneMatch(row -> table.hasText(row, 1))) {
      warnings.accept(
          file
              + ": each row has one field more than the header, and was read as ending in a delimiter, but its first field counts the rows; add --row-names if those are row names, or else --no-row-names");
    }
    return false;
  }

  /** Stops at the first row that is not one field wider, which in most files is the first. */
  private void readWiderRows(CsvSample sample) throws IOException {
    int width = layout.width() + 1;
    CsvRow row = new CsvRow(width, IntStream.range(0, width).toArray(), layout.dialect());
    Iterator<CsvRow> records = row.readFrom(sample.wholeLinesFrom(layout.first().line()));
    try {
      for (boolean isHeader = true; allAreWider && records.hasNext(); isHeader = false) {
        if (records.next().shows(Sign.END_LINE)) {
          break;
        }
        if (isHeader || row.filledWidth() == 0) {
          continue;
        }
        allAreWider = row.width() == width;
        if (allAreWider) {
          rows.add(IntStream.range(0, width).mapToObj(row::field).map(TypedText::trim).toList());
          overflows |= row.filledWidth() > layout.namedWidth();
          startsQuoted |= row.shows(Sign.STARTS_QUOTED);
        }
      }
    } catch (CsvParseException cutOrMalformed) {
      // The rows so far must do. If the fault is the file's, reading it will say so.
    }
  }

  private boolean couldBeNamed() {
    // One row has no names to compare, and 1,500 is rather a number that lacks its quotes.
    boolean couldBeNumber =
        rows.size() == 1
            && !startsQuoted
            && layout.dialect().delimiter() == ','
            && CellKind.isValue(rows.get(0).get(0) + "," + rows.get(0).get(1));
    boolean headerHasTheirColumn = layout.first().values().get(0).isEmpty();
    return allAreWider
        && !couldBeNumber
        && !headerHasTheirColumn
        && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
        && typedRows().anyMatch(row -> !hasText(row, 1) && (overflows || hasValue(row, 1)));
  }

  /** From 1 as in R, or from 0 as in pandas. */
  private boolean firstFieldCounts() {
    int first = rows.get(0).get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(first + i)));
  }

  private Stream<List<String>> typedRows() {
    return rows.stream().limit(TYPED_ROWS);
  }

  private boolean hasText(List<String> row, int nameCount) {
    return valueCells(row, nameCount).anyMatch(AxisCells::isText);
  }

  private boolean hasValue(List<String> row, int nameCount) {
    return valueCells(row, nameCount).anyMatch(AxisCells::isValue);
  }

  private Stream<String> valueCells(List<String> row, int nameCount) {
    return Arrays.stream(valuePositions)
        .mapToObj(position -> Windows1252.decode(row.get(nameCount + position)));
  }
}
