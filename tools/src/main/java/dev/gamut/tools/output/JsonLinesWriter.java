package dev.gamut.tools.output;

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
      if (columns.get(i).kind() == Column.Kind.TEXT) {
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
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> json.append('\\').append(c);
        case '\n' -> json.append("\\n");
        case '\r' -> json.append("\\r");
        case '\t' -> json.append("\\t");
        default -> {
          // Some line readers also break at U+2028 and U+2029.
          if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
            json.append(String.format("\\u%04x", (int) c));
          } else {
            json.append(c);
          }
        }
      }
    }
    json.append('"');
  }
}
