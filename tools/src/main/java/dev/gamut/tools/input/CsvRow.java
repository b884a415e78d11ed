package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import dev.gamut.tools.value.Text;
import java.util.Arrays;

/** The record that FastCSV is on. It makes strings of the kept fields alone. */
final class CsvRow extends AbstractBaseCsvCallbackHandler<CsvRow> {
  private final CsvDialect dialect;
  private final boolean[] wanted;
  private final String[] fields;
  private int filledWidth;
  private int charCount;
  private boolean hasStrayQuote;
  private boolean dependsOnQuotes;
  private boolean enclosesRows;

  CsvRow(int tableWidth, int[] wantedPositions, CsvDialect dialect) {
    this.dialect = dialect;
    wanted = new boolean[tableWidth];
    for (int position : wantedPositions) {
      wanted[position] = true;
    }
    fields = new String[tableWidth];
    Arrays.fill(fields, "");
  }

  /** A wanted field or the first, where a row of totals has its label. */
  String field(int position) {
    return fields[position];
  }

  int width() {
    return getFieldCount();
  }

  /** The number of fields up to the last one that is not blank. */
  int filledWidth() {
    return filledWidth;
  }

  /** Counted from the first line of the table. */
  long line() {
    return getStartingLineNumber();
  }

  boolean isTooLong() {
    return charCount > Rows.MAX_ROW_CHARS;
  }

  boolean hasStrayQuote() {
    return hasStrayQuote;
  }

  /** Whether the wanted fields would be others if quotes were text. */
  boolean dependsOnQuotes() {
    return dependsOnQuotes;
  }

  /** Whether a quoted field holds a line break and enough tabs for a row. */
  boolean enclosesRows() {
    return enclosesRows;
  }

  @Override
  protected void handleBegin(long startingLine) {
    filledWidth = 0;
    charCount = 0;
    hasStrayQuote = false;
    dependsOnQuotes = false;
    enclosesRows = false;
  }

  @Override
  protected void handleField(int position, char[] chars, int offset, int length, boolean quoted) {
    charCount += length + 1;
    if (isTooLong()) {
      throw new CsvParseException("row too long");
    }
    for (int i = offset; i < offset + length; i++) {
      if (!Text.isPadding(chars[i])) {
        filledWidth = position + 1;
        break;
      }
    }
    boolean isWanted = position < wanted.length && wanted[position];
    if (quoted && dialect.quotingIsOpen()) {
      inspectQuoted(chars, offset, length, isWanted);
    } else if (length > 0 && chars[offset] == StrayQuotes.HIDDEN) {
      chars[offset] = '"';
      hasStrayQuote = true;
    }
    if (isWanted || position == 0) {
      String field = new String(chars, offset, length);
      fields[position] = dialect.padded() && !quoted ? Text.trim(field) : field;
    }
  }

  @Override
  protected CsvRow buildRecord() {
    return this;
  }

  private void inspectQuoted(char[] chars, int offset, int length, boolean isWanted) {
    int tabCount = 0;
    boolean hasBreak = false;
    for (int i = offset; i < offset + length; i++) {
      tabCount += chars[i] == '\t' ? 1 : 0;
      hasBreak |= chars[i] == '\n' || chars[i] == '\r';
    }
    dependsOnQuotes |= isWanted || hasBreak || tabCount > 0;
    enclosesRows |= hasBreak && tabCount >= Math.max(1, wanted.length - 1);
  }
}
