package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.number;
import static java.util.stream.Collectors.joining;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.EngineSpec.Family;
import dev.gamut.bench.measure.Latency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Medians, p99 and ratios by cell, then each ratio's geometric mean and minimum. */
final class LatencyTable {
  private record Cell(String workload, String window, Map<String, Latency> byEngine) {
    Latency of(EngineSpec engine) {
      return Objects.requireNonNull(byEngine.get(engine.toString()));
    }
  }

  /** The median of the fastest of {@code peers} over the median of {@code gamut}. */
  private record Ratio(List<EngineSpec> peers, EngineSpec gamut) {
    double in(Cell cell) {
      double fastest =
          peers.stream().mapToDouble(peer -> cell.of(peer).medianMicros()).min().orElseThrow();
      return fastest / cell.of(gamut).medianMicros();
    }

    String title() {
      String names = peers.stream().map(EngineSpec::toString).collect(joining(", "));
      return (peers.size() > 1 ? "min(" + names + ")" : names) + " / " + gamut;
    }
  }

  private final List<EngineSpec> engines;
  private final List<Ratio> ratios = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  LatencyTable(List<EngineSpec> engines) {
    this.engines = engines;
    List<List<EngineSpec>> rivals =
        List.of(among(Family.LUCENE, Family.LUCENE_QUERY, Family.DUCKDB), among(Family.KD));
    for (EngineSpec gamut : among(Family.GAMUT)) {
      for (List<EngineSpec> peers : rivals) {
        if (!peers.isEmpty()) {
          ratios.add(new Ratio(peers, gamut));
        }
      }
    }
  }

  private List<EngineSpec> among(Family... families) {
    return engines.stream().filter(engine -> Set.of(families).contains(engine.family())).toList();
  }

  void add(String workload, String window, Map<String, Latency> byEngine) {
    cells.add(new Cell(workload, window, byEngine));
  }

  @Override
  public String toString() {
    List<String> header = new ArrayList<>(List.of("workload", "window", "rows"));
    engines.forEach(engine -> Collections.addAll(header, engine.toString(), "p99"));
    ratios.forEach(ratio -> header.add(ratio.title()));
    MarkdownTable table = new MarkdownTable(2, header);
    for (Cell cell : cells) {
      List<String> row = new ArrayList<>(List.of(cell.workload(), cell.window()));
      row.add(Long.toString(Math.round(cell.of(engines.get(0)).meanRows())));
      for (EngineSpec engine : engines) {
        row.add(number(cell.of(engine).medianMicros()));
        row.add(number(cell.of(engine).p99Micros()));
      }
      ratios.forEach(ratio -> row.add(number(ratio.in(cell))));
      table.add(row);
    }
    if (!ratios.isEmpty()) {
      table.add(summary("geometric mean", this::geometricMean));
      table.add(summary("minimum", this::minimum));
    }
    return table.toString();
  }

  private List<String> summary(String label, ToDoubleFunction<Ratio> statistic) {
    List<String> row = new ArrayList<>(List.of(label, "", ""));
    row.addAll(Collections.nCopies(2 * engines.size(), ""));
    ratios.forEach(ratio -> row.add(number(statistic.applyAsDouble(ratio))));
    return row;
  }

  private double geometricMean(Ratio ratio) {
    return Math.exp(cells.stream().mapToDouble(ratio::in).map(Math::log).average().orElseThrow());
  }

  private double minimum(Ratio ratio) {
    return cells.stream().mapToDouble(ratio::in).min().orElseThrow();
  }
}
