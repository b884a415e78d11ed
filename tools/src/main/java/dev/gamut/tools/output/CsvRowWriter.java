package dev.gamut.tools.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.PrintWriter;
import java.util.List;

/** RFC 4180 with a header and LF line ends. */
final class CsvRowWriter implements RowWriter {
  private final CsvWriter csv;
  private final List<Column> columns;
  private final boolean raw;
  private boolean started;

  CsvRowWriter(PrintWriter out, List<Column> columns, boolean raw) {
    this.columns = columns;
    this.raw = raw;
    CsvWriter.CsvWriterBuilder builder =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0);
    if (columns.size() == 1) {
      // Unquoted, the empty color would be a blank line, which readers drop.
      builder.quoteStrategy(QuoteStrategies.EMPTY);
    }
    csv = builder.build(out);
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
      csv.writeRecord(columns.stream().map(Column::name).toList());
    }
  }
}
