package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.NO_GRID;
import static dev.gamut.bench.publish.CellsTrial.TOP;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CellTable;
import dev.gamut.bench.report.MarkdownTable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The project's goals, each beside its figure. A goal for many cases is judged by the worst. */
final class Goals {
  /** A measured value, and the case that gave it. */
  private record Reading(double value, String place) {}

  private final MarkdownTable table =
      new MarkdownTable(4, List.of("measure", "goal", "result", "case", "measured"));

  private Goals() {}

  static String of(Findings findings) {
    Goals goals = new Goals();
    goals.addSpeed(findings);
    goals.addCosts(findings);
    findings.otherJdk().ifPresent(other -> goals.addJdks(findings, other));
    return goals.table.toString();
  }

  private void addSpeed(Findings findings) {
    List<Cell> cells = findings.cells();
    String peers = "The faster of Lucene and DuckDB over Gamut";
    atLeast(peers + ", in every cell", 15, each(cells, Findings::peersOverGamut));
    atLeast(peers + ", on the whole", 75, mean(cells, Findings::peersOverGamut));
    atLeast(
        peers + ", on a wide window",
        800,
        each(List.of(findings.cell("mixed", "wide")), Findings::peersOverGamut));
    atMost(
        "Gamut over the kd-tree, in every cell",
        1.1,
        each(cells, cell -> 1 / Findings.kdOverGamut(cell)));
    atLeast("The kd-tree over Gamut, on the whole", 4, mean(cells, Findings::kdOverGamut));
    atMost(
        "The planner over the best forced structure, in every cell",
        1.3,
        each(cells, Findings::plannerOverBest));
    atMost(
        "p99 over the median, in every generated cell",
        4,
        each(WorkloadResult.cellsOf(findings.generated()), Findings::p99OverMedian));
    atLeast(
        "The histogram over `" + TOP + "`, on a long answer",
        10,
        each(List.of(findings.cell("longtail", "wide")), Findings::histogramOverTop));
  }

  private void addCosts(Findings findings) {
    String size = ", at " + findings.points() + " points";
    atMost(
        "Bytes a point" + size,
        48,
        eachGenerated(findings, result -> Findings.bytesPerPoint(result, GAMUT)));
    atMost(
        "Bytes a point without the grid" + size,
        14,
        eachGenerated(findings, result -> Findings.bytesPerPoint(result, NO_GRID)));
    atMost(
        "Gamut's build time over Lucene's" + size,
        0.5,
        eachGenerated(findings, Findings::buildOverLucene));
  }

  private void addJdks(Findings findings, Jdk other) {
    String measure = other + " over " + findings.jdk();
    atMost(measure + ", in every cell", 1.25, each(findings.cells(), Findings::otherJdkOverThis));
    atMost(measure + ", on the whole", 1.25, mean(findings.cells(), Findings::otherJdkOverThis));
  }

  private static Stream<Reading> each(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream().map(cell -> new Reading(value.applyAsDouble(cell), cell.toString()));
  }

  private static Stream<Reading> mean(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return Stream.of(new Reading(CellTable.geometricMean(cells, value), "geometric mean"));
  }

  private static Stream<Reading> eachGenerated(
      Findings findings, ToDoubleFunction<WorkloadResult> value) {
    return findings.generated().stream()
        .map(result -> new Reading(value.applyAsDouble(result), result.workload()));
  }

  private void atLeast(String measure, double goal, Stream<Reading> readings) {
    add(measure, "≥ " + plain(goal), readings, value -> goal - value);
  }

  private void atMost(String measure, double goal, Stream<Reading> readings) {
    add(measure, "≤ " + plain(goal), readings, value -> value - goal);
  }

  private void add(
      String measure, String goal, Stream<Reading> readings, DoubleUnaryOperator shortfall) {
    List<Reading> all = readings.toList();
    ToDoubleFunction<Reading> missedBy = reading -> shortfall.applyAsDouble(reading.value());
    Reading worst = Collections.max(all, Comparator.comparingDouble(missedBy));
    long misses = all.stream().mapToDouble(missedBy).filter(amount -> amount > 0).count();
    String share = all.size() == 1 ? "" : " in %d of %d".formatted(misses, all.size());
    String result = misses == 0 ? "met" : "**missed**" + share;
    table.add(List.of(measure, goal, result, worst.place(), number(worst.value())));
  }

  private static String plain(double goal) {
    return BigDecimal.valueOf(goal).stripTrailingZeros().toPlainString();
  }
}
