package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import dev.gamut.tools.value.Text;
import java.util.Arrays;

/** The record that FastCSV is on. It makes strings of the kept fields alone. */
final class CsvRow extends AbstractBaseCsvCallbackHandler<CsvRow> {
  private final boolean padded;
  private final boolean[] kept;
  private final String[] fields;
  private int filledWidth;

  CsvRow(int headerWidth, int[] keptPositions, boolean padded) {
    this.padded = padded;
    kept = new boolean[headerWidth];
    for (int position : keptPositions) {
      kept[position] = true;
    }
    kept[0] = true; // A row of totals has its label here.
    fields = new String[headerWidth];
    Arrays.fill(fields, "");
  }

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

  long line() {
    return getStartingLineNumber();
  }

  @Override
  protected void handleBegin(long startingLine) {
    filledWidth = 0;
  }

  @Override
  protected void handleField(int position, char[] chars, int offset, int length, boolean quoted) {
    for (int i = offset; i < offset + length; i++) {
      if (!Text.isPadding(chars[i])) {
        filledWidth = position + 1;
        break;
      }
    }
    if (position < kept.length && kept[position]) {
      String field = new String(chars, offset, length);
      fields[position] = padded && !quoted ? Text.trim(field) : field;
    }
  }

  @Override
  protected CsvRow buildRecord() {
    return this;
  }
}
