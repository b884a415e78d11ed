package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.BUILDS;
import static dev.gamut.bench.publish.CellsTrial.DISTINCT;
import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.ENGINES;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.GRID;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.publish.CellsTrial.ON_OTHER_JDK;
import static dev.gamut.bench.publish.CellsTrial.ON_THIS_JDK;
import static dev.gamut.bench.publish.CellsTrial.TOP;
import static dev.gamut.bench.publish.CellsTrial.TREE;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CellTable;
import dev.gamut.bench.report.CellTable.Worst;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The generated text of the benchmark page and the README, each part as Markdown. */
record Tables(Findings findings) {
  static String histograms(List<Cell> cells, int axes) {
    CellTable table = new CellTable(cells, Worst.MINIMUM, axes);
    table.addRows(GAMUT);
    ENGINES.forEach(table::addMedianAndP99);
    table.addRatio("ratio", Findings::peersOverGamut);
    table.addRatio("kd / gamut", Findings::kdOverGamut);
    return table + "\n" + losses(cells) + "\n";
  }

  private static String losses(List<Cell> cells) {
    List<String> losses = new ArrayList<>();
    for (String peer : List.of(KD, LUCENE, DUCKDB)) {
      String lost =
          cells.stream()
              .filter(cell -> cell.median(peer) < cell.median(GAMUT))
              .map(cell -> "`" + cell + "`")
              .collect(Collectors.joining(", "));
      if (!lost.isEmpty()) {
        losses.add("Gamut loses to `%s` on %s.".formatted(peer, lost));
      }
    }
    return losses.isEmpty() ? "Gamut loses no cell to a peer." : String.join("\n", losses);
  }

  String costs() {
    List<WorkloadResult> results = findings.workloads();
    MarkdownTable table = CostTable.of(BUILDS, results);
    table.addColumn(
        "gamut s / lucene s",
        results.stream().map(result -> number(Findings.buildOverLucene(result))).toList());
    return table.toString();
  }

  String planner() {
    CellTable table = new CellTable(findings.cells(), Worst.MAXIMUM);
    table.addMedian(TREE);
    table.addMedian(GRID);
    table.addRatio("planner / best", Findings::plannerOverBest);
    table.addRatio("p99 / median", Findings::p99OverMedian);
    return table.toString();
  }

  String shortAnswers() {
    CellTable table = new CellTable(findings.cells(), Worst.MINIMUM);
    table.addMedian(TOP);
    table.addRatio("histogram / top", Findings::histogramOverTop);
    table.addMedian(DISTINCT);
    table.addRatio("histogram / distinct", cell -> cell.median(GAMUT) / cell.median(DISTINCT));
    return table.toString();
  }

  String floors() {
    CellTable table = new CellTable(findings.cells(), Worst.MAXIMUM);
    table.add("miss ns", cell -> findings.floor(cell).missNanos());
    table.add("line ns", cell -> findings.floor(cell).lineNanos());
    table.add("row ns", cell -> findings.floor(cell).rowNanos());
    table.add("floor", cell -> findings.floor(cell).micros());
    table.addRatio("gamut / floor", cell -> cell.median(GAMUT) / findings.floor(cell).micros());
    return table.toString();
  }

  String jdks() {
    return findings.otherJdk().map(this::jdks).orElse("This run had no `--other-jdk`.\n");
  }

  private String jdks(Jdk other) {
    CellTable table = new CellTable(findings.cells(), Worst.MAXIMUM);
    table.add(findings.jdk().toString(), cell -> cell.median(ON_THIS_JDK));
    table.add(other.toString(), cell -> cell.median(ON_OTHER_JDK));
    table.addRatio(other + " / " + findings.jdk(), Findings::otherJdkOverThis);
    return table.toString();
  }
}
