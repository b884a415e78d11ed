package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.report.MarkdownTable.count;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.Passes;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CellTable;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.CountryTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What the manual says of shapes, as Markdown.
 *
 * @param generated the generated workloads on two axes
 * @param real the real ones; empty without a data folder, as {@code countries} is
 * @param withTime the generated workloads on three axes
 */
public record ShapeFigures(
    List<WorkloadResult> generated,
    List<WorkloadResult> real,
    List<WorkloadResult> withTime,
    List<CountryResult> countries) {
  /** In the order of a result's costs. */
  public static final List<String> ENGINES = List.of(GAMUT, KD, LUCENE);

  private static final List<String> PEERS = List.of(LUCENE, KD);
  private static final String NO_DATA = "This run had no `--data`.\n";

  /** The geometric mean and the worst cell of each suite against each peer. */
  String summary() {
    List<String> header = new ArrayList<>(List.of("suite", "peer", "worst cell"));
    Collections.addAll(header, "its ratio", "geometric mean", "cells");
    MarkdownTable table = new MarkdownTable(3, header);
    summarise(table, "Generated points", generated);
    summarise(table, "Cities", real);
    summarise(table, "With a span of time", withTime);
    return table.toString();
  }

  private static void summarise(MarkdownTable table, String suite, List<WorkloadResult> results) {
    if (results.isEmpty()) {
      return;
    }
    for (String peer : PEERS) {
      table.add(
          List.of(
              suite,
              peer,
              worstCell(results, peer).toString(),
              worst(results, peer),
              mean(results, peer),
              Integer.toString(WorkloadResult.cellsOf(results).size())));
    }
  }

  String tables() {
    return String.join(
        "\n",
        summary(),
        "### Generated points\n",
        suite(generated),
        "### Cities\n",
        real.isEmpty() ? NO_DATA : suite(real),
        "### With a span of time\n",
        suite(withTime),
        "### Countries\n",
        countries.isEmpty() ? NO_DATA : CountryTable.of(countries));
  }

  private static String suite(List<WorkloadResult> results) {
    CellTable table = new CellTable(WorkloadResult.cellsOf(results), CellTable.Worst.MINIMUM);
    table.addRows(GAMUT);
    ENGINES.forEach(table::addMedianAndP99);
    PEERS.forEach(peer -> table.addRatio(peer + " / " + GAMUT, overGamut(peer)));
    return table + "\n" + CostTable.of(ENGINES, results);
  }

  /** The README's figures. */
  String headline() {
    List<WorkloadResult> places = Stream.concat(generated.stream(), real.stream()).toList();
    return """
    - Over %d cells of radii and polygons on %s points, a histogram is **%s times as fast** as in Lucene as a geometric mean,
      and %s times at worst. Against a tuned on-heap kd-tree those figures are %s and %s.
    - With a span of time as well, over %d cells, they are %s and %s against Lucene, and %s and %s against the kd-tree.
    %s- A file takes %s bytes a point, or %s with time; Lucene's takes %s, or %s.

    Measured on %s, with %s.
    """
        .formatted(
            WorkloadResult.cellsOf(generated).size(),
            count(generated.get(0).pointCount()),
            mean(generated, LUCENE),
            worst(generated, LUCENE),
            mean(generated, KD),
            worst(generated, KD),
            WorkloadResult.cellsOf(withTime).size(),
            mean(withTime, LUCENE),
            worst(withTime, LUCENE),
            mean(withTime, KD),
            worst(withTime, KD),
            countries.stream()
                .max(Comparator.comparingInt(CountryResult::pointCount))
                .map(ShapeFigures::countryItem)
                .orElse(""),
            sizes(places, GAMUT),
            sizes(withTime, GAMUT),
            sizes(places, LUCENE),
            sizes(withTime, LUCENE),
            Machine.hardware(),
            Jdk.running());
  }

  private static String countryItem(CountryResult result) {
    Passes.Times gamut = result.of(GAMUT);
    return """
    - The histograms of %d countries over %s points take %s ms in all, once their outlines are prepared in %s ms;
      Lucene takes %s ms, after %s ms.
    """
        .formatted(
            result.outlineCount(),
            count(result.pointCount()),
            number(gamut.totalMillis()),
            number(gamut.prepareMillis()),
            number(result.of(LUCENE).totalMillis()),
            number(result.of(LUCENE).prepareMillis()));
  }

  private static String sizes(List<WorkloadResult> results, String engine) {
    return Headline.span(results, result -> result.bytesPerPoint(ENGINES.indexOf(engine)));
  }

  private static String mean(List<WorkloadResult> results, String peer) {
    return number(CellTable.geometricMean(WorkloadResult.cellsOf(results), overGamut(peer)));
  }

  private static String worst(List<WorkloadResult> results, String peer) {
    return number(overGamut(peer).applyAsDouble(worstCell(results, peer)));
  }

  private static Cell worstCell(List<WorkloadResult> results, String peer) {
    return Collections.min(
        WorkloadResult.cellsOf(results), Comparator.comparingDouble(overGamut(peer)));
  }

  private static ToDoubleFunction<Cell> overGamut(String peer) {
    return cell -> cell.median(peer) / cell.median(GAMUT);
  }
}
