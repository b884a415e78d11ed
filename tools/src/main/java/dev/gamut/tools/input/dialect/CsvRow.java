package dev.gamut.tools.input.dialect;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.value.TypedText;
import java.io.Reader;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;

/** The record that FastCSV is on. It makes strings of the kept fields alone. */
public final class CsvRow extends AbstractBaseCsvCallbackHandler<CsvRow> {
  /** What a record shows of its file's dialect. */
  public enum Sign {
    STARTS_QUOTED,
    STRAY_QUOTE,
    /** The wanted fields would be others if quotes were text. */
    DEPENDS_ON_QUOTES,
    /** A quoted field holds a line break and enough tabs for a row. */
    ENCLOSES_ROWS,
    /** It is the line with which Postgres ends a table. */
    END_LINE,
    /** Some field, wanted or not, is a dump's null. */
    NULL,
    FOREIGN_ESCAPE,
    /** A field of a dump keeps the quotes around it. */
    QUOTES_AS_TEXT
  }

  private final Set<Sign> signs = EnumSet.noneOf(Sign.class);
  private final CsvDialect dialect;
  private final boolean[] wanted;
  private final String[] fields;
  private int filledWidth;
  private int charCount;
  private boolean endsInEndMark;
  private long hiddenLines;
  private long hiddenLinesAbove;

  public CsvRow(int tableWidth, int[] wantedPositions, CsvDialect dialect) {
    this.dialect = dialect;
    wanted = new boolean[tableWidth];
    for (int position : wantedPositions) {
      wanted[position] = true;
    }
    fields = new String[tableWidth];
    Arrays.fill(fields, "");
  }

  /** Each step moves this row to the next record. The text must support marks. */
  public Iterator<CsvRow> readFrom(Reader text) {
    return dialect.reader().build(this, dialect.prepare(text)).iterator();
  }

  /** A wanted field or the first, where a row of totals has its label. */
  public String field(int position) {
    return fields[position];
  }

  public int width() {
    return getFieldCount();
  }

  /** The number of fields up to the last one that is not blank. */
  public int filledWidth() {
    return filledWidth;
  }

  /** Counted from the first line of the table. */
  public long line() {
    return getStartingLineNumber() + hiddenLinesAbove;
  }

  public boolean isTooLong() {
    return charCount > TextInput.MAX_ROW_CHARS;
  }

  public boolean shows(Sign sign) {
    return signs.contains(sign);
  }

  @Override
  protected void handleBegin(long startingLine) {
    hiddenLinesAbove = hiddenLines;
    signs.clear();
    filledWidth = 0;
    charCount = 0;
  }

  @Override
  protected void handleField(int position, char[] chars, int offset, int length, boolean quoted) {
    charCount += length + 1;
    if (isTooLong()) {
      throw new CsvParseException("row too long");
    }
    String mark = null;
    for (int i = offset; i < offset + length; i++) {
      if (!TypedText.isPadding(chars[i])) {
        filledWidth = position + 1;
        if (chars[i] == '\\' && !quoted && dialect.readsMarks()) {
          mark = TypedText.trim(new String(chars, offset, length));
        }
        break;
      }
    }
    boolean isNull = Backslashes.NULL.equals(mark);
    endsInEndMark = Backslashes.END_LINE.equals(mark);
    note(Sign.NULL, isNull);
    note(Sign.STARTS_QUOTED, position == 0 && quoted);
    if (dialect.isDump()) {
      hiddenLines += EscapedSeparators.hiddenLines(chars, offset, length);
    }
    boolean isWanted = position < wanted.length && wanted[position];
    if (quoted && dialect.quotingIsOpen()) {
      inspectQuoted(chars, offset, length, isWanted);
    } else if (length > 0 && chars[offset] == StrayQuotes.HIDDEN) {
      chars[offset] = '"';
      signs.add(Sign.STRAY_QUOTE);
    }
    if (isWanted || position == 0) {
      String field = isNull ? "" : new String(chars, offset, length);
      field = dialect.padded() && !quoted ? TypedText.trim(field) : field;
      if (isWanted && dialect.isDump()) {
        note(Sign.FOREIGN_ESCAPE, Backslashes.hasForeignEscape(field));
        note(
            Sign.QUOTES_AS_TEXT,
            field.length() > 1 && field.startsWith("\"") && field.endsWith("\""));
      }
      fields[position] = dialect.value(field);
    }
  }

  @Override
  protected CsvRow buildRecord() {
    note(Sign.END_LINE, endsInEndMark && width() == 1);
    return this;
  }

  private void note(Sign sign, boolean isShown) {
    if (isShown) {
      signs.add(sign);
    }
  }

  private void inspectQuoted(char[] chars, int offset, int length, boolean isWanted) {
    int tabCount = 0;
    boolean hasBreak = false;
    for (int i = offset; i < offset + length; i++) {
      tabCount += chars[i] == '\t' ? 1 : 0;
      hasBreak |= chars[i] == '\n' || chars[i] == '\r';
    }
    note(Sign.DEPENDS_ON_QUOTES, isWanted || hasBreak || tabCount > 0);
    note(Sign.ENCLOSES_ROWS, hasBreak && tabCount >= Math.max(1, wanted.length - 1));
  }
}
