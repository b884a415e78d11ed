package dev.gamut.tools.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** RFC 4180 with a header and LF line ends. */
final class CsvRowWriter implements RowWriter {
  private final CsvWriter csv;
  private final List<Column> columns;
  private final boolean raw;
  private boolean started;

  CsvRowWriter(PrintWriter out, List<Column> columns, boolean raw) {
    // Unquoted and alone, the empty color would be a blank line, which readers drop.
    this(out, columns, raw, columns.size() == 1 ? QuoteStrategies.EMPTY : QuoteStrategies.REQUIRED);
  }

  CsvRowWriter(PrintWriter out, List<Column> columns, boolean raw, QuoteStrategy quotes) {
    this.columns = columns;
    this.raw = raw;
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .quoteStrategy(quotes)
            .build(out);
  }

  @Override
  public void row(List<String> cells) {
    start();
    String[] written = new String[cells.size()];
    for (int i = 0; i < written.length; i++) {
      boolean asIs = raw || columns.get(i).kind() != Column.Kind.TEXT;
      written[i] = asIs ? cells.get(i) : Formulas.neutralise(cells.get(i));
    }
    csv.writeRecord(written);
  }

  @Override
  public void finish() {
    start();
  }

  private void start() {
    if (!started) {
      started = true;
      List<String> names = new ArrayList<>();
      for (Column column : columns) {
        names.add(raw || !column.isAxis() ? column.name() : Formulas.neutralise(column.name()));
      }
      csv.writeRecord(names);
    }
  }
}
