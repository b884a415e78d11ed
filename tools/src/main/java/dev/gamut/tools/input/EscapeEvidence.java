package dev.gamut.tools.input;

import java.util.function.Consumer;

/** Warns, once a file for each cause, of a row that puts in doubt what was detected of escapes. */
final class EscapeEvidence {
  private final String file;
  private final Consumer<String> warnings;
  private boolean watchesMarks;
  private boolean watchesEscapes;
  private boolean watchesQuotes;

  EscapeEvidence(String file, CsvDialect dialect, CsvOptions options, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    watchesMarks = options.escapes() == null && dialect.backslashes() == null;
    watchesEscapes = options.escapes() == null && dialect.backslashes() != null;
    watchesQuotes = options.quoting() == null && dialect.quoting() == Quoting.NONE;
  }

  void weigh(CsvRow row, long line) {
    if (watchesMarks && (row.hasNull() || row.isEndLine())) {
      watchesMarks = false;
      String mark = row.hasNull() ? "\\N as a missing value" : "\\. as the table's end";
      warn(
          line,
          "read %s, but other backslashes as text; add --escapes backslash for a Postgres or MySQL dump, or --escapes none"
              .formatted(mark));
    }
    if (watchesEscapes && row.hasForeignEscape()) {
      watchesEscapes = false;
      warn(
          line,
          "dropped a backslash that no dump writes, since an earlier \\N suggested one; add --escapes none if backslashes are text");
    }
    if (watchesQuotes && row.hasQuotesAsText()) {
      watchesQuotes = false;
      warn(
          line,
          "read the quotes around a field as text, as in a dump; --quote none confirms that, and --quote double drops them");
    }
  }

  private void warn(long line, String message) {
    warnings.accept("%s, line %s: %s".formatted(file, line, message));
  }
}
