package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.count;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.Passes.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The country cells: each engine's times, and their ratios to the first engine's. */
public final class CountryTable {
  private CountryTable() {}

  public static String of(List<CountryResult> results) {
    List<String> engines = List.copyOf(results.get(0).byName().keySet());
    List<String> header = new ArrayList<>(List.of("workload", "time", "points"));
    header.addAll(engines);
    engines.stream().skip(1).forEach(peer -> header.add(peer + " / " + engines.get(0)));
    MarkdownTable table = new MarkdownTable(2, header);
    for (CountryResult result : results) {
      String all = "all " + result.outlineCount() + ", ms";
      table.add(row(result, engines, "count " + all, Times::totalMillis));
      table.add(row(result, engines, "count the median outline, µs", Times::medianMicros));
      table.add(row(result, engines, "prepare " + all, Times::prepareMillis));
    }
    return table.toString();
  }

  private static List<String> row(
      CountryResult result, List<String> engines, String label, ToDoubleFunction<Times> figure) {
    List<String> row =
        new ArrayList<>(List.of(result.workload(), label, count(result.pointCount())));
    engines.forEach(engine -> row.add(number(figure.applyAsDouble(result.of(engine)))));
    engines.stream()
        .skip(1)
        .forEach(peer -> row.add(number(result.ratio(peer, engines.get(0), figure))));
    return row;
  }
}
