package dev.gamut.bench.report;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.EngineSpec.Family;
import dev.gamut.bench.measure.Cell;
import java.util.List;
import java.util.Set;

/** Medians and p99 by cell, and the ratios of the peers to each Gamut among the engines. */
final class LatencyTable {
  private LatencyTable() {}

  static String of(List<EngineSpec> engines, List<Cell> cells, int axes) {
    CellTable table = new CellTable(cells, axes);
    table.addRows(engines.get(0).toString());
    engines.forEach(engine -> table.addMedianAndP99(engine.toString()));
    for (String gamut : among(engines, Family.GAMUT)) {
      addRatio(table, among(engines, Family.LUCENE, Family.LUCENE_QUERY, Family.DUCKDB), gamut);
      addRatio(table, among(engines, Family.KD), gamut);
    }
    return table.toString();
  }

  private static void addRatio(CellTable table, List<String> peers, String gamut) {
    if (!peers.isEmpty()) {
      String names = String.join(", ", peers);
      table.addRatio(
          (peers.size() > 1 ? "min(" + names + ")" : names) + " / " + gamut,
          cell -> cell.fastest(peers) / cell.median(gamut));
    }
  }

  private static List<String> among(List<EngineSpec> engines, Family... families) {
    return engines.stream()
        .filter(engine -> Set.of(families).contains(engine.family()))
        .map(EngineSpec::toString)
        .toList();
  }
}
