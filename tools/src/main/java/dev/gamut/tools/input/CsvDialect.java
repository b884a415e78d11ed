package dev.gamut.tools.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;

/**
 * How a file's fields are set apart.
 *
 * @param padded whether spaces follow the delimiter, in which case they are no part of a value
 */
record CsvDialect(char delimiter, boolean padded) {
  /** Makes an unclosed quote a quick error however large the file. */
  static final int MAX_FIELD_CHARS = 1 << 24;

  /** A reader that leaves blank and ragged rows to the caller, which can word the error. */
  CsvReader.CsvReaderBuilder reader() {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .trimWhitespacesAroundQuotes(padded)
        .allowUnclosedQuote(false)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(MAX_FIELD_CHARS);
  }
}
