package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.publish.Figures.Row;
import dev.gamut.bench.report.MarkdownTable;
import java.util.List;

/** Every cell of the benchmark page in which a peer is faster than Gamut. */
final class Losses {
  private Losses() {}

  static String of(List<Figures> regions) {
    MarkdownTable table =
        new MarkdownTable(4, List.of("table", "workload", "window", "faster", "times as fast"));
    boolean anyLoss = false;
    for (Figures figures : regions) {
      for (Row cell : figures.cells()) {
        for (String peer : List.of(KD, LUCENE, DUCKDB)) {
          if (cell.has(peer) && cell.of(peer) < cell.of(GAMUT)) {
            String link = "[%s](#%1$s)".formatted(figures.region());
            String ratio = number(cell.of(GAMUT) / cell.of(peer));
            table.add(List.of(link, cell.workload(), cell.window(), peer, ratio));
            anyLoss = true;
          }
        }
      }
    }
    return anyLoss ? table.toString() : "No peer is faster than Gamut in any cell.\n";
  }
}
