package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The rows of a delimited file. Blank rows are passed over; ragged ones are errors. */
final class CsvRows implements Rows {
  private static final Pattern TOTALS_LABEL = Pattern.compile("(?i)(grand )?totals?:?|sum:?");

  private final String file;
  private final CsvHeader header;
  private final Consumer<String> warnings;
  private final int[] positions;
  private final int minWidth;
  private final CsvRow row;
  private final Iterator<CsvRow> records;
  private int firstRowWidth;
  private String lastLabel = "";
  private long line;

  /** Reads up to the first data row. The caller keeps the duty to close the text. */
  CsvRows(String file, BufferedReader text, List<String> wanted, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.warnings = warnings;
    CsvHeader found = CsvHeader.find(file, text, wanted);
    header = found;
    positions = wanted.stream().mapToInt(column -> found.position(file, column)).toArray();
    minWidth = Math.max(header.namedWidth(), Arrays.stream(positions).max().orElse(0) + 1);
    row = new CsvRow(header.names().size(), positions, header.dialect().padded());
    CsvReader<CsvRow> reader = header.dialect().reader().build(row, text);
    reader.skipLines(header.linesAbove());
    records = reader.iterator();
    nextRecord();
    if (header.titleLines() > 0) {
      warnings.accept(
          "%s: skipped %s above the header"
              .formatted(file, Messages.count(header.linesAbove(), "line")));
    }
  }

  char delimiter() {
    return header.dialect().delimiter();
  }

  @Override
  public boolean next() {
    while (nextRecord()) {
      if (row.filledWidth() > 0) {
        line = row.line();
        lastLabel = row.field(0);
        checkWidth();
        return true;
      }
    }
    if (TOTALS_LABEL.matcher(Text.trim(lastLabel)).matches()) {
      warnings.accept(
          "%s, line %s: the last row starts with %s and was read as data; delete it if it is a sum"
              .formatted(file, line, Messages.quote(lastLabel)));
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

  /**
   * A row of another width may have its values under the wrong columns. Spare empty fields pass
   * only where the first row has as many, as when an exporter ends every row with a delimiter.
   */
  private void checkWidth() {
    int headerWidth = header.names().size();
    int width = row.width();
    if (firstRowWidth == 0) {
      firstRowWidth = width;
    }
    boolean spareFields = width == firstRowWidth && row.filledWidth() <= headerWidth;
    if (width < minWidth || (width > headerWidth && !spareFields)) {
      throw new DataException(
          "%s, line %s: the row that starts with %s has %s, but the header has %s%s"
              .formatted(
                  file,
                  line,
                  Messages.quote(lastLabel),
                  Messages.count(width, "field"),
                  headerWidth,
                  width > headerWidth
                      ? "; put quotes around a value that holds the delimiter"
                      : ""));
    }
  }

  private boolean nextRecord() {
    try {
      if (!records.hasNext()) {
        return false;
      }
      records.next();
      return true;
    } catch (CsvParseException e) {
      throw new DataException(
          "%s, line %s, field %s: a quoted value must end in a quote, within %s, and any quote"
                  .formatted(
                      file,
                      row.line(),
                      row.width() + 1,
                      Messages.count(CsvDialect.MAX_FIELD_CHARS, "character"))
              + " inside it must be doubled");
    }
  }
}
