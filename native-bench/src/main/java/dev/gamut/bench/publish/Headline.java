package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.publish.Figures.Row;
import dev.gamut.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One table with a line for each kind of query, for the README and the benchmark page. */
final class Headline {
  /** A line sums up one column of times, over those cells of a part whose window matches. */
  private record Line(String label, Part part, String column, String windowRegex) {}

  private static final String ANY = ".*";
  private static final String NEAR = "near-.*";
  private static final String POLYGON = "polygon-.*";

  /** On three axes, the large ratios of thin windows would hide the rest. */
  private static final String NOT_THIN = "(?!thin).*";

  private static final List<Line> LINES =
      List.of(
          new Line("Histogram, 1 axis", Part.ONE_AXIS, GAMUT, ANY),
          new Line("Histogram, box on 2 axes", Part.TWO_AXES, GAMUT, ANY),
          new Line("Histogram, box on 3 axes", Part.THREE_AXES, GAMUT, NOT_THIN),
          new Line("Histogram, radius", Part.SHAPES, GAMUT, NEAR),
          new Line("Histogram, polygon", Part.SHAPES, GAMUT, POLYGON),
          new Line("Histogram, radius and time", Part.SHAPES_AND_TIME, GAMUT, NEAR),
          new Line("Histogram, polygon and time", Part.SHAPES_AND_TIME, GAMUT, POLYGON),
          new Line("`top(10)`, box on 2 axes", Part.TWO_AXES, CellsTrial.TOP, ANY),
          new Line("`colors()`, box on 2 axes", Part.TWO_AXES, CellsTrial.COLORS, ANY),
          new Line("`distinct()`, box on 2 axes", Part.TWO_AXES, CellsTrial.DISTINCT, ANY));

  private static final List<String> HEADER =
      List.of("query", "µs", "against Lucene, DuckDB", "against a kd-tree", "bytes a point");

  private static final String KEY =
      """
      Times are medians, from the fastest to the slowest pair of data set and query size. *Against* is how many times as fast
      Gamut is, as a geometric mean; the first takes the faster of the two peers, and Lucene alone for a radius or polygon.
      """;

  private Headline() {}

  /** Leaves out the lines for which the page has no figures. */
  static String of(ManualPage page) {
    MarkdownTable table = new MarkdownTable(1, HEADER);
    Map<String, Set<String>> regionsByOrigin = new LinkedHashMap<>();
    for (Line line : LINES) {
      Figures figures = Figures.read(page, line.part().toString());
      List<Row> cells =
          figures.cells().stream()
              .filter(cell -> cell.has(line.column()) && cell.window().matches(line.windowRegex()))
              .toList();
      if (!cells.isEmpty()) {
        table.add(row(line, cells, figures.costs()));
        regionsByOrigin
            .computeIfAbsent(figures.origin(), origin -> new LinkedHashSet<>())
            .add(figures.region());
      }
    }
    return table + "\n" + KEY + "\n" + origins(regionsByOrigin);
  }

  private static List<String> row(Line line, List<Row> cells, List<Row> costs) {
    DoubleSummaryStatistics micros =
        cells.stream().mapToDouble(cell -> cell.of(line.column())).summaryStatistics();
    List<String> row = new ArrayList<>(List.of(line.label()));
    row.add(number(micros.getMin()) + " to " + number(micros.getMax()));
    if (line.column().equals(GAMUT)) {
      row.add(ratio(cells, Tables.PEERS_OVER_GAMUT));
      row.add(ratio(cells, Tables.KD_OVER_GAMUT));
      row.add("%s (Lucene %s)".formatted(sizes(costs, GAMUT), sizes(costs, LUCENE)));
    } else {
      // Only Gamut is timed on these, and on the histogram's file.
      Collections.addAll(row, "", "", "");
    }
    return row;
  }

  private static String ratio(List<Row> cells, String column) {
    DoubleSummaryStatistics logs =
        cells.stream().mapToDouble(cell -> Math.log(cell.of(column))).summaryStatistics();
    return "**%s** (worst %s)"
        .formatted(number(Math.exp(logs.getAverage())), number(Math.exp(logs.getMin())));
  }

  private static String sizes(List<Row> costs, String engine) {
    DoubleSummaryStatistics all =
        costs.stream().mapToDouble(cost -> cost.bytesPerPoint(engine)).summaryStatistics();
    long least = Math.round(all.getMin());
    long most = Math.round(all.getMax());
    return least == most ? Long.toString(least) : least + " to " + most;
  }

  private static String origins(Map<String, Set<String>> regionsByOrigin) {
    StringBuilder text = new StringBuilder();
    regionsByOrigin.forEach(
        (origin, regions) -> {
          if (regionsByOrigin.size() > 1) {
            text.append("- `").append(String.join("`, `", regions)).append("`: ");
          }
          text.append(origin).append('\n');
        });
    return text.toString();
  }
}
