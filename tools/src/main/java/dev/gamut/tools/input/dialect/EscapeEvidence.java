package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.dialect.CsvRow.Sign;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** Warns, once a file for each cause, of a row that puts in doubt what was detected of escapes. */
public final class EscapeEvidence {
  private static final Sign[] WATCHED = {
    Sign.NULL, Sign.END_LINE, Sign.FOREIGN_ESCAPE, Sign.QUOTES_AS_TEXT
  };
  private static final String LATE_MARK =
      ", but other backslashes as text; add --escapes backslash for a Postgres or MySQL dump, or --escapes none";

  private final String file;
  private final Consumer<String> warnings;
  private final Map<Sign, String> pending = new EnumMap<>(Sign.class);

  public EscapeEvidence(
      String file, CsvDialect dialect, CsvOptions options, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    if (options.escapes() == null && !dialect.isDump()) {
      pending.put(Sign.NULL, "read \\N as a missing value" + LATE_MARK);
      pending.put(Sign.END_LINE, "read \\. as the table's end" + LATE_MARK);
    } else if (options.escapes() == null) {
      pending.put(
          Sign.FOREIGN_ESCAPE,
          "dropped a backslash that no dump writes, since an earlier \\N suggested one; add --escapes none if backslashes are text");
    }
    if (options.quoting() == null && dialect.quoting() == Quoting.NONE) {
      pending.put(
          Sign.QUOTES_AS_TEXT,
          "read the quotes around a field as text, as in a dump; --quote none confirms that, and --quote double drops them");
    }
  }

  public void weigh(CsvRow row, long line) {
    for (Sign sign : WATCHED) {
      if (row.shows(sign) && pending.containsKey(sign)) {
        warnings.accept("%s, line %s: %s".formatted(file, line, pending.remove(sign)));
        pending.remove(Sign.END_LINE); // It has the same cause as a null.
      }
    }
  }
}
