package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import dev.gamut.tools.value.Text;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;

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
  private boolean startsQuoted;
  private boolean startsWithEndMark;
  private boolean hasNull;
  private boolean hasForeignEscape;
  private boolean hasQuotesAsText;
  private long hiddenLines;
  private long hiddenLinesAbove;

  CsvRow(int tableWidth, int[] wantedPositions, CsvDialect dialect) {
    this.dialect = dialect;
    wanted = new boolean[tableWidth];
    for (int position : wantedPositions) {
      wanted[position] = true;
    }
    fields = new String[tableWidth];
    Arrays.fill(fields, "");
  }

  /** Each step moves this row to the next record. The text must support marks. */
  Iterator<CsvRow> readFrom(Reader text) {
    return dialect.reader().build(this, dialect.prepare(text)).iterator();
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
    return getStartingLineNumber() + hiddenLinesAbove;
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

  boolean startsQuoted() {
    return startsQuoted;
  }

  /** Whether this is the line with which Postgres ends a table. */
  boolean isEndLine() {
    return startsWithEndMark && width() == 1;
  }

  /** Whether any field, wanted or not, is a dump's null. */
  boolean hasNull() {
    return hasNull;
  }

  boolean hasForeignEscape() {
    return hasForeignEscape;
  }

  /** Whether a field of a dump keeps the quotes around it. */
  boolean hasQuotesAsText() {
    return hasQuotesAsText;
  }

  @Override
  protected void handleBegin(long startingLine) {
    hiddenLinesAbove = hiddenLines;
    hasNull = false;
    hasForeignEscape = false;
    hasQuotesAsText = false;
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
    String mark = null;
    for (int i = offset; i < offset + length; i++) {
      if (!Text.isPadding(chars[i])) {
        filledWidth = position + 1;
        if (chars[i] == '\\' && !quoted && dialect.readsMarks()) {
          mark = Text.trim(new String(chars, offset, length));
        }
        break;
      }
    }
    boolean isNull = Backslashes.NULL.equals(mark);
    hasNull |= isNull;
    if (position == 0) {
      startsQuoted = quoted;
      startsWithEndMark = Backslashes.END_LINE.equals(mark);
    }
    if (dialect.backslashes() != null) {
      hiddenLines += EscapedSeparators.hiddenLines(chars, offset, length);
    }
    boolean isWanted = position < wanted.length && wanted[position];
    if (quoted && dialect.quotingIsOpen()) {
      inspectQuoted(chars, offset, length, isWanted);
    } else if (length > 0 && chars[offset] == StrayQuotes.HIDDEN) {
      chars[offset] = '"';
      hasStrayQuote = true;
    }
    if (isWanted || position == 0) {
      String field = isNull ? "" : new String(chars, offset, length);
      field = dialect.padded() && !quoted ? Text.trim(field) : field;
      if (isWanted && dialect.backslashes() != null) {
        hasForeignEscape |= Backslashes.hasForeignEscape(field);
        hasQuotesAsText |= field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
      }
      fields[position] = dialect.value(field);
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
