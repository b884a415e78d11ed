package dev.gamut.bench.publish;

import dev.gamut.bench.harness.BenchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A region of the benchmark page, read back. The headline and the losses are drawn from the page
 * and not from a run, so that they agree with its tables whichever parts were last renewed.
 *
 * @param origin the region's first line, which gives its command and hardware
 * @param cells the rows of its first table
 * @param costs the rows of its second table, if it has one
 */
record Figures(String region, String origin, List<Row> cells, List<Row> costs) {
  /** A row of a table whose first column is the workload. */
  record Row(String place, List<String> header, List<String> values) {
    String workload() {
      return values.get(0);
    }

    String window() {
      return values.get(1);
    }

    boolean has(String title) {
      return header.contains(title);
    }

    double of(String title) {
      return number(title, 0);
    }

    /** In a table of costs, an engine's size follows its seconds. */
    double bytesPerPoint(String engine) {
      return number(engine + " s", 1);
    }

    private double number(String title, int columnsAfter) {
      int column = header.indexOf(title) + columnsAfter;
      if (!has(title) || column >= values.size() || !values.get(column).matches("\\d+(\\.\\d+)?")) {
        throw new BenchException(
            "%s: expected a number under '%s', found the row %s".formatted(place, title, values));
      }
      return Double.parseDouble(values.get(column));
    }
  }

  /** An empty region has no rows. */
  static Figures read(ManualPage page, String region) {
    String text = page.region(region).strip();
    String place = "%s, region '%s'".formatted(page.file(), region);
    List<List<Row>> tables = new ArrayList<>();
    for (String paragraph : text.split("\\R\\R", -1)) {
      if (paragraph.startsWith("|")) {
        List<String> lines = paragraph.lines().toList();
        List<String> header = split(lines.get(0));
        tables.add(
            lines.stream().skip(2).map(line -> new Row(place, header, split(line))).toList());
      }
    }
    return new Figures(
        region,
        text.lines().findFirst().orElse(""),
        tables.isEmpty() ? List.of() : tables.get(0),
        tables.size() < 2 ? List.of() : tables.get(1));
  }

  private static List<String> split(String line) {
    return Arrays.stream(line.split("\\|", -1)).skip(1).map(String::strip).toList();
  }
}
