package dev.gamut.tools.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  /** Starts a result with these columns. */
  public RowWriter open(PrintWriter out, List<Column> columns) {
    return open(out, columns, false);
  }

  /** {@code raw} keeps names in CSV as they are, even those that a spreadsheet would run. */
  public RowWriter open(PrintWriter out, List<Column> columns, boolean raw) {
    return switch (this) {
      case TABLE -> new TableWriter(out, columns, Integer.MAX_VALUE);
      case CSV -> new CsvRowWriter(out, columns, raw);
      case JSON -> new JsonLinesWriter(out, columns);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
