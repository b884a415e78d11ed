package dev.gamut.tools.output;

import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.gamut.tools.message.Messages;
import java.util.List;

/** Writes a result of any length in constant memory, and in CSV that a build reads back. */
public final class Export implements RowWriter {
  private static final int TABLE_ROWS_HELD = 1000;

  /** Without quotes, a build takes {@code \N} for a database's null. */
  private static final QuoteStrategy QUOTE_NULL_MARK =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int lineNumber, int field, String value) {
          return value.contains("\\N");
        }
      };

  private final Console console;
  private final RowWriter writer;
  private final int colorColumn;
  private boolean seeksFormula;

  /** {@code raw} is as for {@link Format#open}. */
  public Export(Format format, Console console, List<Column> columns, boolean raw) {
    this.console = console;
    colorColumn = columns.indexOf(Column.text("color"));
    seeksFormula = format == Format.CSV && !raw;
    writer =
        switch (format) {
          case TABLE -> new TableWriter(console.out(), columns, TABLE_ROWS_HELD);
          case CSV -> new CsvRowWriter(console.out(), columns, raw, QUOTE_NULL_MARK);
          case JSON -> new JsonLinesWriter(console.out(), columns);
        };
  }

  @Override
  public void row(List<String> cells) {
    String color = cells.get(colorColumn);
    if (seeksFormula && !Formulas.neutralise(color).equals(color)) {
      seeksFormula = false;
      console.warn(
          "colors that a spreadsheet would run, such as %s, get an apostrophe; to build from these rows, add --raw"
              .formatted(Messages.quote(color)));
    }
    writer.row(cells);
  }

  @Override
  public void finish() {
    writer.finish();
  }
}
