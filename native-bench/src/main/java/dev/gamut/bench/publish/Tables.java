package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.publish.CellsTrial.ON_OTHER_JDK;
import static dev.gamut.bench.publish.CellsTrial.ON_THIS_JDK;
import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CellTable;
import dev.gamut.bench.report.CostTable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A part's results as Markdown, and the one definition of each ratio that is drawn from them. */
final class Tables {
  static final String PEERS_OVER_GAMUT = "ratio";
  static final String KD_OVER_GAMUT = "kd / gamut";

  private Tables() {}

  /** The table of times, then that of builds. */
  static String of(Part part, List<WorkloadResult> results) {
    CellTable table = new CellTable(WorkloadResult.cellsOf(results), part.axes());
    table.addRows(GAMUT);
    table.addMedianAndP99(GAMUT);
    part.engines().stream().filter(engine -> !engine.equals(GAMUT)).forEach(table::addMedian);
    table.add(PEERS_OVER_GAMUT, Tables::peersOverGamut);
    table.add(KD_OVER_GAMUT, Tables::kdOverGamut);
    if (part == Part.TWO_AXES) {
      Stream.of(CellsTrial.TOP, CellsTrial.COLORS, CellsTrial.DISTINCT).forEach(table::addMedian);
    }
    return table + "\n" + CostTable.of(part.engines(), results);
  }

  static String jdks(List<Cell> cells, Jdk here, Jdk other) {
    Cell worst = Collections.max(cells, Comparator.comparingDouble(Tables::otherJdkOverThis));
    return """
    Over %d cells, %s takes %s times as long as %s as a geometric mean, and %s times at worst (`%s`).
    It is %s.
    """
        .formatted(
            cells.size(),
            other,
            number(CellTable.geometricMean(cells, Tables::otherJdkOverThis)),
            here,
            number(otherJdkOverThis(worst)),
            worst,
            other.description());
  }

  /** DuckDB has no part in the cells of shapes. */
  static double peersOverGamut(Cell cell) {
    List<String> peers = Stream.of(LUCENE, DUCKDB).filter(cell.byName()::containsKey).toList();
    return cell.fastest(peers) / cell.median(GAMUT);
  }

  static double kdOverGamut(Cell cell) {
    return cell.median(KD) / cell.median(GAMUT);
  }

  private static double otherJdkOverThis(Cell cell) {
    return cell.median(ON_OTHER_JDK) / cell.median(ON_THIS_JDK);
  }
}
