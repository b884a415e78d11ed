package dev.gamut.tools.output;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.TypedText;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns for people, with a bar per row. It holds the rows until it knows the widths. */
final class TableWriter implements RowWriter {
  private static final int BAR_CELLS = 30;
  private static final String EIGHTHS = "▏▎▍▌▋▊▉";
  private static final String GAP = "  ";

  private final PrintWriter out;
  private final List<Column> columns;
  private final int barColumn;
  private final int maxRowsHeld;
  private final String[] heads;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();
  private long longestBar = 1;
  private boolean printedBefore;
  private boolean headed;

  /** Past {@code maxRowsHeld} it prints what it has, so a later row may widen a column. */
  TableWriter(PrintWriter out, List<Column> columns, int maxRowsHeld) {
    this.maxRowsHeld = maxRowsHeld;
    this.out = out;
    this.columns = columns;
    barColumn = columns.stream().map(Column::kind).toList().indexOf(Column.Kind.BAR);
    heads = new String[columns.size()];
    widths = new int[heads.length];
    for (int i = 0; i < heads.length; i++) {
      heads[i] = visible(columns.get(i).name());
      widths[i] = DisplayWidth.of(heads[i]);
    }
  }

  @Override
  public void row(List<String> cells) {
    String[] shown = new String[widths.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = isText(i) ? visible(cells.get(i)) : cells.get(i);
      widths[i] = Math.max(widths[i], DisplayWidth.of(shown[i]));
    }
    if (barColumn >= 0) {
      longestBar = Math.max(longestBar, Long.parseLong(shown[barColumn]));
    }
    rows.add(shown);
    if (rows.size() == maxRowsHeld) {
      printHeld();
    }
  }

  @Override
  public void finish() {
    printHeld();
    printedBefore = true;
    headed = false;
    longestBar = 1;
  }

  private void printHeld() {
    if (!headed) {
      headed = true;
      out.append(printedBefore ? "\n" : "");
      print(heads, "");
    }
    for (String[] row : rows) {
      print(row, barColumn < 0 ? "" : bar(Long.parseLong(row[barColumn])));
    }
    rows.clear();
  }

  private void print(String[] cells, String bar) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      String padding = " ".repeat(widths[i] - DisplayWidth.of(cells[i]));
      line.append(isText(i) ? cells[i] + padding : padding + cells[i]).append(GAP);
    }
    out.append(line.append(bar).toString().stripTrailing()).append('\n');
  }

  /** Rounds up, so that any count above zero shows. */
  private String bar(long count) {
    int eighths = (int) Math.ceil((double) count / longestBar * BAR_CELLS * 8);
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }

  private boolean isText(int column) {
    return columns.get(column).holdsStrings();
  }

  /** Quotes a name that is empty or padded, which the alignment would hide. */
  private static String visible(String name) {
    String text = Messages.printable(name);
    return text.isEmpty() || !TypedText.trim(text).equals(text) ? '"' + text + '"' : text;
  }
}
