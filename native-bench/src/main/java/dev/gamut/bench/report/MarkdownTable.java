package dev.gamut.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A table padded to read well in a terminal too: labels on the left, then numbers. */
public final class MarkdownTable {
  private final int labelColumns;
  private final List<List<String>> rows = new ArrayList<>();

  public MarkdownTable(int labelColumns, List<String> header) {
    this.labelColumns = labelColumns;
    add(header);
  }

  /** About three significant digits, and never an exponent. */
  public static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }

  /** As in 10M or 65,536. */
  public static String count(int value) {
    return value % 1_000_000 == 0
        ? value / 1_000_000 + "M"
        : String.format(Locale.ROOT, "%,d", value);
  }

  public void add(List<String> row) {
    rows.add(new ArrayList<>(row));
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      widths[column] = "---".length();
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
      rule.add("-".repeat(widths[column] - 1) + (column < labelColumns ? "-" : ":"));
    }
    StringBuilder text = new StringBuilder(line(rows.get(0), widths)).append(line(rule, widths));
    rows.stream().skip(1).forEach(row -> text.append(line(row, widths)));
    return text.toString();
  }

  private String line(List<String> cells, int[] widths) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      line.add(column < labelColumns ? cell + padding : padding + cell);
    }
    return line.toString();
  }
}
