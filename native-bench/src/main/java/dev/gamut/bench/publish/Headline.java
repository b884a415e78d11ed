package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CellTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The README's figures for one number of axes. */
final class Headline {
  private Headline() {}

  static String of(List<WorkloadResult> results, int axes, int points) {
    List<Cell> cells = CellTable.summarised(WorkloadResult.cellsOf(results), axes);
    String window = List.of("quarter", "wide", "wide").get(axes - 1);
    Cell example =
        cells.stream()
            .filter(cell -> cell.workload().equals("mixed") && cell.window().equals(window))
            .findAny()
            .orElseThrow();
    return """
    - Over %d cells, each a data set and a window size, a histogram is **%s times as fast** as in the faster of Lucene and DuckDB
      as a geometric mean, and %s times at worst. Against a tuned on-heap kd-tree those figures are %s and %s.
    - %s of %s points is counted by color in %s µs; Lucene takes %s µs and DuckDB %s µs.
    - A file takes %s bytes a point; Lucene's takes %s.

    Measured on %s, with %s.
    """
        .formatted(
            cells.size(),
            number(CellTable.geometricMean(cells, Findings::peersOverGamut)),
            number(cells.stream().mapToDouble(Findings::peersOverGamut).min().orElseThrow()),
            number(CellTable.geometricMean(cells, Findings::kdOverGamut)),
            number(cells.stream().mapToDouble(Findings::kdOverGamut).min().orElseThrow()),
            axes == 3 ? "An eighth" : "A quarter",
            MarkdownTable.count(points),
            number(example.median(GAMUT)),
            number(example.median(LUCENE)),
            number(example.median(DUCKDB)),
            sizes(results, GAMUT),
            sizes(results, LUCENE),
            Machine.hardware(),
            Jdk.running());
  }

  private static String sizes(List<WorkloadResult> results, String engine) {
    return span(results, result -> Findings.bytesPerPoint(result, engine));
  }

  /** The least and the greatest of a figure, as in "8 to 9". */
  static String span(List<WorkloadResult> results, ToDoubleFunction<WorkloadResult> figure) {
    DoubleSummaryStatistics all = results.stream().mapToDouble(figure).summaryStatistics();
    return Math.round(all.getMin()) + " to " + Math.round(all.getMax());
  }
}
