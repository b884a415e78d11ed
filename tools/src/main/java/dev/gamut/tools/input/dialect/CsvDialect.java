package dev.gamut.tools.input.dialect;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.gamut.tools.input.bytes.TextInput;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a file's fields are set apart.
 *
 * @param quoting null unless the user named it or the file is a dump
 * @param padded whether spaces follow the delimiter, in which case they are no part of a value
 * @param readsMarks whether a dump's null and end line have their meaning
 * @param backslashes null if other backslashes are text
 * @param escapesQuotes whether backslashes are escapes inside quotes alone, as Spark writes them
 */
public record CsvDialect(
    char delimiter,
    @Nullable Quoting quoting,
    boolean padded,
    boolean readsMarks,
    @Nullable Backslashes backslashes,
    boolean escapesQuotes) {
  public boolean isDump() {
    return backslashes != null;
  }

  CsvDialect withPadding() {
    return new CsvDialect(delimiter, quoting, true, readsMarks, backslashes, escapesQuotes);
  }

  /** What a field stands for, once {@link #reader} has split it off. */
  String value(String field) {
    return backslashes == null ? field : backslashes.undo(field);
  }

  /** Whether the file itself has to show if its quotes enclose fields or are text. */
  boolean quotingIsOpen() {
    return quoting == null && delimiter == '\t' && !escapesQuotes;
  }

  /** The text as {@link #reader} should see it. */
  Reader prepare(Reader text) {
    if (escapesQuotes) {
      return new EscapedQuotes(
          text, delimiter, Objects.requireNonNullElse(quoting, Quoting.DOUBLE).symbol());
    }
    Reader unescaped = backslashes == null ? text : new EscapedSeparators(text, backslashes);
    return quotingIsOpen() ? new StrayQuotes(unescaped) : unescaped;
  }

  /** A reader that leaves blank and ragged rows to the caller, which can word the error. */
  CsvReader.CsvReaderBuilder reader() {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .quoteCharacter(Objects.requireNonNullElse(quoting, Quoting.DOUBLE).symbol())
        // FastCSV refuses a delimiter that is also its comment sign, even with comments off.
        .commentCharacter(StrayQuotes.HIDDEN)
        .trimWhitespacesAroundQuotes(padded)
        .allowUnclosedQuote(false)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .maxBufferSize(TextInput.MAX_ROW_CHARS);
  }
}
