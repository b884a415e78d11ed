package dev.gamut.tools.output;

import dev.gamut.tools.message.Messages;
import java.io.PrintWriter;
import java.util.List;

/** One JSON object a line, keyed by column. Numbers keep all their digits. */
final class JsonLinesWriter implements RowWriter {
  private final PrintWriter out;
  private final List<Column> columns;

  JsonLinesWriter(PrintWriter out, List<Column> columns) {
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void row(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      appendString(line.append(i == 0 ? '{' : ','), columns.get(i).name());
      line.append(':');
      String cell = cells.get(i);
      if (columns.get(i).holdsStrings()) {
        appendString(line, cell);
      } else {
        line.append(cell.isEmpty() ? "null" : cell);
      }
    }
    out.append(line.append("}\n"));
  }

  @Override
  public void finish() {}

  private static void appendString(StringBuilder json, String text) {
    // Control characters are spelled as in messages, which is JSON's way too.
    String escaped = Messages.printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
    // Some line readers also break at U+2028 and U+2029.
    String oneLine = escaped.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029");
    json.append('"').append(oneLine).append('"');
  }
}
