package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.ENGINES;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.report.CellTable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * An SVG dot plot of each engine's median in each cell, on a logarithmic axis. It brings its own
 * background, so it reads the same on light and dark pages. Engines differ in shape as well as in
 * color, and the colors are from Okabe and Ito's palette for color-blind readers.
 */
final class Chart {
  private static final int WIDTH = 760;
  private static final int MARGIN = 20;
  private static final int PLOT_LEFT = 170;
  private static final int PLOT_RIGHT = WIDTH - 40;
  private static final int PLOT_TOP = 84;
  private static final int ROW_HEIGHT = 20;
  private static final int GROUP_GAP = 10;
  private static final int AXIS_HEIGHT = 36;
  private static final int LEGEND_STEP = 110;
  private static final String TITLE = "Median time of a histogram (log scale; left is faster)";

  /** The outline is a path that starts at the mark's centre. */
  private record Mark(String engine, String label, String color, String outline) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark(GAMUT, "Gamut", "#0072b2", "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0z"),
          new Mark(KD, "kd-tree", "#009e73", "m0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z"),
          new Mark(LUCENE, "Lucene", "#d55e00", "m0 -6l6 11h-12z"),
          new Mark(DUCKDB, "DuckDB", "#000000", "m-4 -4h8v8h-8z"));

  private final List<Cell> cells;
  private final int firstDecade;
  private final int lastDecade;
  private final int plotBottom;
  private final StringBuilder svg = new StringBuilder();

  private Chart(List<Cell> cells) {
    this.cells = cells;
    DoubleSummaryStatistics decades =
        cells.stream()
            .flatMapToDouble(cell -> ENGINES.stream().mapToDouble(cell::median))
            .map(Math::log10)
            .summaryStatistics();
    firstDecade = (int) Math.floor(decades.getMin());
    lastDecade = Math.max(firstDecade + 1, (int) Math.ceil(decades.getMax()));
    plotBottom = rowY(cells.size() - 1) + ROW_HEIGHT / 2;
  }

  static String of(List<Cell> cells) {
    Chart chart = new Chart(cells);
    chart.drawFrame();
    chart.drawLegend();
    chart.drawAxis();
    for (int row = 0; row < cells.size(); row++) {
      chart.drawRow(row);
    }
    return chart.svg + "</svg>\n";
  }

  private void drawFrame() {
    int height = plotBottom + AXIS_HEIGHT;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " role='img' aria-labelledby='title desc' font-family='sans-serif' font-size='13'"
            + " fill='#1f2328'>",
        WIDTH, height);
    add("<title id='title'>%s</title>", TITLE);
    add(
        "<desc id='desc'>Gamut, a kd-tree, Lucene and DuckDB on %d cells. As a geometric mean, the"
            + " faster of Lucene and DuckDB takes %s times as long as Gamut, and the kd-tree %s"
            + " times. The benchmark page has the same figures as a table.</desc>",
        cells.size(),
        number(CellTable.geometricMean(cells, Tables::peersOverGamut)),
        number(CellTable.geometricMean(cells, Tables::kdOverGamut)));
    add("<rect width='%d' height='%d' rx='8' fill='#ffffff'/>", WIDTH, height);
    add("<text x='%d' y='30' font-size='16' font-weight='bold'>%s</text>", MARGIN, TITLE);
  }

  private void drawLegend() {
    for (int i = 0; i < MARKS.size(); i++) {
      int x = PLOT_LEFT + i * LEGEND_STEP;
      drawMark(MARKS.get(i), x, PLOT_TOP - 26, MARKS.get(i).label());
      add("<text x='%d' y='%d'>%s</text>", x + 12, PLOT_TOP - 21, MARKS.get(i).label());
    }
  }

  private void drawAxis() {
    for (int decade = firstDecade; decade <= lastDecade; decade++) {
      double x = xOf(Math.pow(10, decade));
      add("<path d='M%.1f %dV%d' stroke='#d0d7de'/>", x, PLOT_TOP - 4, plotBottom + 4);
      add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, plotBottom + 20, tick(decade));
    }
  }

  /** Names 10^decade microseconds in the largest unit that keeps it whole. */
  private static String tick(int decade) {
    List<String> units = List.of("ns", "µs", "ms", "s");
    int nanosDecade = decade + 3;
    int unit = Math.min(nanosDecade / 3, units.size() - 1);
    return Math.round(Math.pow(10, nanosDecade - 3 * unit)) + " " + units.get(unit);
  }

  private void drawRow(int row) {
    Cell cell = cells.get(row);
    int y = rowY(row);
    if (row == 0 || !cells.get(row - 1).workload().equals(cell.workload())) {
      add("<text x='%d' y='%d' font-weight='bold'>%s</text>", MARGIN, y + 4, cell.workload());
    }
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", PLOT_LEFT - 14, y + 4, cell.window());
    add("<path d='M%d %dH%d' stroke='#e6eaef'/>", PLOT_LEFT, y, PLOT_RIGHT);
    // Larger marks come first, so that one beneath another still shows.
    for (Mark mark : MARKS) {
      double micros = cell.median(mark.engine());
      drawMark(mark, xOf(micros), y, "%s, %s: %s µs".formatted(mark.label(), cell, number(micros)));
    }
  }

  private void drawMark(Mark mark, double x, int y, String tooltip) {
    add(
        "<path d='M%.1f %d%s' fill='%s' stroke='#ffffff' stroke-width='0.7'><title>%s</title></path>",
        x, y, mark.outline(), mark.color(), tooltip);
  }

  private double xOf(double micros) {
    double share = (Math.log10(micros) - firstDecade) / (lastDecade - firstDecade);
    return PLOT_LEFT + share * (PLOT_RIGHT - PLOT_LEFT);
  }

  private int rowY(int row) {
    int groups = (int) cells.stream().limit(row + 1L).map(Cell::workload).distinct().count();
    return PLOT_TOP + ROW_HEIGHT / 2 + row * ROW_HEIGHT + (groups - 1) * GROUP_GAP;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
