package dev.gamut.tools.input.records;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.input.dialect.AxisCells;
import dev.gamut.tools.input.dialect.CsvDialect;
import dev.gamut.tools.input.dialect.CsvLayout;
import dev.gamut.tools.input.dialect.CsvOptions;
import dev.gamut.tools.input.dialect.CsvRow;
import dev.gamut.tools.input.dialect.CsvRow.Sign;
import dev.gamut.tools.input.dialect.CsvSample;
import dev.gamut.tools.input.dialect.EscapeEvidence;
import dev.gamut.tools.input.dialect.QuoteEvidence;
import dev.gamut.tools.input.dialect.Quoting;
import dev.gamut.tools.input.dialect.RepeatedHeader;
import dev.gamut.tools.input.dialect.RowNames;
import dev.gamut.tools.message.BadRowException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a delimited file. Blank rows are passed over; ragged ones are errors. */
public final class CsvRows implements InputRows {
  private static final Pattern TOTALS_LABEL =
      Pattern.compile("(?i)(grand )?totals?(:| ?\\(.*\\))?|sum:?");

  /** A value that cannot be read, such as 12 kg, as opposed to a unit, such as m2 or 1/s. */
  private static final Pattern DIGIT_FIRST = Pattern.compile("\\W*\\d(?!/\\p{L})");

  private final String file;
  private final Reader text;
  private final List<String> wanted;
  private final CsvLayout layout;
  private final boolean hasRowNames;
  private final Consumer<String> warnings;
  private final int[] positions;
  private final int linesAbove;
  private final int tableWidth;
  private final int minWidth;
  private final CsvRow row;
  private final RepeatedHeader header;
  private final QuoteEvidence quotes;
  private final EscapeEvidence escapes;
  private final Iterator<CsvRow> records;
  private int firstRowWidth;
  private String lastLabel = "";
  private long line;
  private boolean isUnderHeader = true;

  /** Whether the record was looked ahead at, and has yet to be handled. */
  private boolean isAhead;

  private long unitsLine;
  private long repeatCount;
  private long firstRepeatLine;

  /** Reads up to the first data row. The caller keeps the duty to close the text. */
  public CsvRows(
      String file, Reader text, CsvSample sample, List<String> wanted, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.text = text;
    this.warnings = warnings;
    this.wanted = wanted;
    layout = CsvLayout.find(file, sample, wanted);
    int[] columns = wanted.stream().mapToInt(column -> layout.position(file, column)).toArray();
    hasRowNames = RowNames.arePresent(file, sample, layout, columns, warnings);
    int nameCount = hasRowNames ? 1 : 0;
    positions = Arrays.stream(columns).map(column -> nameCount + column).toArray();
    linesAbove = layout.first().line().linesAbove();
    tableWidth = layout.width();
    minWidth = Math.max(layout.namedWidth(), Arrays.stream(columns).max().orElse(0) + 1);
    header = new RepeatedHeader(layout, columns);
    // A header that comes again has no row name before its fields.
    int[] kept = IntStream.concat(Arrays.stream(positions), Arrays.stream(columns)).toArray();
    row = new CsvRow(nameCount + tableWidth, kept, layout.dialect());
    quotes = new QuoteEvidence(file);
    escapes = new EscapeEvidence(file, layout.dialect(), sample.options(), warnings);
    text.skip(layout.first().line().charOffset());
    records = row.readFrom(text);
    if (layout.hasHeader()) {
      nextRecord();
    }
    warnOfSkippedLines(sample.options());
  }

  public CsvDialect dialect() {
    return layout.dialect();
  }

  @Override
  public boolean next() throws IOException {
    while (isAhead || nextRecord()) {
      isAhead = false;
      escapes.weigh(row, linesAbove + row.line());
      if (row.shows(Sign.END_LINE)) {
        passOverTheRest();
        break;
      }
      if (row.filledWidth() > 0) {
        line = linesAbove + row.line();
        if (header.matches(row)) {
          firstRepeatLine = repeatCount++ == 0 ? line : firstRepeatLine;
          isUnderHeader = true;
          continue;
        }
        if (header.matchesInAnyOrder(row)) {
          // No bad row: skipping it would put the values below under the wrong columns.
          throw new DataException(
              "%s, line %s: the header comes again with its columns in another order; give the files to build one by one"
                  .formatted(file, line));
        }
        lastLabel = row.field(0);
        quotes.weigh(row, line);
        if (isTotalsLabel(lastLabel) && valueCells().anyMatch(AxisCells::isText)) {
          passOverTotals();
          continue;
        }
        boolean isFirst = isUnderHeader;
        isUnderHeader = false;
        checkWidth();
        if (!isFirst || !holdsUnits()) {
          return true;
        }
        unitsLine = unitsLine == 0 ? line : unitsLine;
      }
    }
    quotes.finish(warnings);
    if (unitsLine > 0) {
      warn(unitsLine, "passed over a row of units under the header");
    }
    if (repeatCount > 0) {
      warn(
          firstRepeatLine,
          "the header comes again, as in joined files; passed over it "
              + Messages.count(repeatCount, "time"));
    }
    if (isTotalsLabel(lastLabel)) {
      warn(
          line,
          "the last row starts with %s and was read as data; delete it if it is a sum"
              .formatted(Messages.quote(lastLabel)));
    }
    return false;
  }

  @Override
  public String cell(int column) {
    return row.field(positions[column]);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(int column) {
    return InputRows.place(file, line, wanted.get(column));
  }

  /** The first letter clears most rows without a match. */
  private static boolean isTotalsLabel(String label) {
    String text = TypedText.trim(label);
    return !text.isEmpty()
        && "GSTgst".indexOf(text.charAt(0)) >= 0
        && TOTALS_LABEL.matcher(text).matches();
  }

  /** One bad value beside a color is rather a fault in a row of data. */
  private boolean holdsUnits() {
    boolean hasColor = !TypedText.trim(cell(positions.length - 1)).isEmpty();
    return layout.hasHeader()
        && valueCells().noneMatch(AxisCells::isValue)
        && valueCells().noneMatch(cell -> DIGIT_FIRST.matcher(cell).lookingAt())
        && valueCells().filter(AxisCells::isText).count() > (hasColor ? 1 : 0);
  }

  private Stream<String> valueCells() {
    return IntStream.range(0, positions.length - 1)
        .filter(column -> positions[column] < row.width())
        .mapToObj(column -> Windows1252.decode(TypedText.trim(cell(column))));
  }

  private void passOverTotals() {
    String totals = describeRow();
    lastLabel = "";
    isAhead = nextFilledRecord();
    if (isAhead && !header.matches(row)) {
      throw new BadRowException(totals + " has text where values belong, and is not the last");
    }
    warnings.accept(totals + " was passed over as a sum");
  }

  private void passOverTheRest() throws IOException {
    long endLine = linesAbove + row.line();
    if (nextFilledRecord()) {
      warn(endLine, "\\. ends the table, so the lines after it were passed over");
      text.transferTo(Writer.nullWriter()); // A gzip file's checksum is at its end.
    }
  }

  private boolean nextFilledRecord() {
    while (nextRecord()) {
      if (row.filledWidth() > 0) {
        return true;
      }
    }
    return false;
  }

  private void warnOfSkippedLines(CsvOptions options) {
    if (layout.first().line().titleLines() > 0) {
      warnings.accept(
          "%s: skipped %s above %s".formatted(file, Messages.count(linesAbove, "line"), top()));
    }
    if (layout.hasHeader()
        && options.header() == null
        && wanted.stream().noneMatch(layout::names)) {
      warn(
          linesAbove + 1,
          "read as a header, since it has text where values belong; --header confirms that");
    }
  }

  private void warn(long lineNumber, String message) {
    warnings.accept("%s, line %s: %s".formatted(file, lineNumber, message));
  }

  private String describeRow() {
    return "%s, line %s: the row that starts with %s"
        .formatted(file, line, Messages.quote(lastLabel));
  }

  private String top() {
    return layout.hasHeader() ? "the header" : "the first row";
  }

  /**
   * A row of another width may have its values under the wrong columns. Spare empty fields pass
   * only where the first row has as many, as when an exporter ends every row with a delimiter.
   */
  private void checkWidth() {
    int width = row.width();
    if (firstRowWidth == 0) {
      firstRowWidth = width;
    }
    boolean spareFields = width == firstRowWidth && row.filledWidth() <= minWidth;
    boolean fits =
        hasRowNames
            ? width == tableWidth + 1
            : width >= minWidth && (width <= tableWidth || spareFields);
    if (!fits) {
      throw new BadRowException(
          "%s has %s, but %s has %s%s"
              .formatted(
                  describeRow(),
                  Messages.count(width, "field"),
                  top(),
                  tableWidth,
                  widthAdvice(width)));
    }
  }

  private String widthAdvice(int width) {
    if (hasRowNames) {
      return ", and the rows above have a row name as well";
    }
    if (width > tableWidth) {
      boolean couldBeNamed =
          layout.hasHeader() && width == tableWidth + 1 && width == firstRowWidth;
      return "; put quotes around a value that holds the delimiter"
          + (couldBeNamed ? ", or add --row-names if each row starts with a name" : "");
    }
    if (row.shows(Sign.DEPENDS_ON_QUOTES)) {
      return "; add --quote none if quotes are text";
    }
    return dialect().isDump() ? "; add --escapes none if backslashes are text" : "";
  }

  private boolean nextRecord() {
    try {
      if (!records.hasNext()) {
        return false;
      }
      records.next();
      return true;
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      String limit = Messages.count(TextInput.MAX_ROW_CHARS, "character");
      String cause =
          row.isTooLong() || layout.dialect().quoting() == Quoting.NONE
              ? "the row is longer than " + limit
              : "a field must end within %s, a quoted one in a quote, and any quote inside it must be doubled; add --quote none if quotes are text, or --escapes backslash if they are written \\\""
                  .formatted(limit);
      throw new DataException(
          "%s, line %s, field %s: %s"
              .formatted(file, linesAbove + row.line(), row.width() + 1, cause));
    }
  }
}
