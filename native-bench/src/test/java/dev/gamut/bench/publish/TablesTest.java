package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest {
  private final Findings findings = MadeUp.findings(new Jdk(17, "old"));
  private final Tables tables = new Tables(findings);

  /** Without padding or the rule under the header. */
  private static List<String> rows(String table) {
    return table.lines().skip(2).map(line -> line.replaceAll(" *\\| *", "|")).toList();
  }

  @Test
  void eachGoalIsJudgedByItsWorstCaseAndItsBoundIsInclusive() {
    assertThat(rows(Goals.of(findings)))
        .map(row -> row.substring(row.indexOf('|', 1)))
        .containsExactly(
            "|≥ 15|**missed** in 1 of 2|longtail/wide|12.5|",
            "|≥ 75|met|geometric mean|100|",
            "|≥ 800|met|mixed/wide|800|",
            "|≤ 1.1|**missed** in 1 of 2|longtail/wide|2.00|",
            "|≥ 4|met|geometric mean|4.24|",
            "|≤ 1.3|**missed** in 1 of 2|longtail/wide|2.00|",
            "|≤ 4|met|mixed/wide|3.00|",
            "|≥ 10|met|longtail/wide|12.5|",
            "|≤ 48|**missed** in 1 of 2|longtail|50.0|",
            "|≤ 14|met|mixed|12.0|",
            "|≤ 0.5|met|mixed|0.40|",
            "|≤ 1.25|**missed** in 1 of 2|longtail/wide|1.50|",
            "|≤ 1.25|**missed**|geometric mean|1.28|");
  }

  @Test
  void theHistogramsNameTheirLosses() {
    assertThat(rows(Tables.histograms(findings.cells(), 2)))
        .contains("|mixed|wide|100|10.0|30.0|360|1080|9000|27000|8000|24000|800|36.0|")
        .endsWith("Gamut loses to `kd` on `longtail/wide`.");
  }

  @Test
  void eachTableDrawsItsRatiosFromTheRightTimes() {
    assertThat(rows(tables.planner()))
        .contains("|longtail|wide|50.0|400|2.00|3.00|", "|maximum||||2.00|3.00|");
    assertThat(rows(tables.shortAnswers())).contains("|longtail|wide|8.00|12.5|25.0|4.00|");
    assertThat(rows(tables.jdks())).contains("|mixed|wide|10.0|11.0|1.10|");
    assertThat(rows(tables.costs()))
        .contains("|mixed|2M|256|4.00|48.0|2.00|12.0|3.00|20.0|10.0|9.00|5.00|11.0|0.40|");
  }

  @Test
  void aFloorIsTwoMissesALineForEach32RowsAndTheRows() {
    assertThat(rows(tables.floors())).contains("|mixed|wide|100|25.0|2.00|0.50|20.0|");
  }

  @Test
  void theHeadlineRepeatsTheTables() {
    assertThat(Headline.of(findings.workloads(), 2, 2_000_000))
        .contains("Over 2 cells", "**100 times", "and 12.5", "4.24 and 0.50", "2M points")
        .contains("48 to 50 bytes a point", "Measured on " + Machine.hardware());
  }

  @Test
  void withOneJdkNothingIsSaidOfAnother() {
    Findings alone = MadeUp.findings(null);
    assertThat(Goals.of(alone)).doesNotContain("Java");
    assertThat(new Tables(alone).jdks()).contains("no `--other-jdk`");
  }

  @Test
  void theCurveHasARowForEachSize() {
    Map<String, Latency> byName = new LinkedHashMap<>();
    List<Engine.Cost> costs = new ArrayList<>();
    for (String engine : Curve.ENGINES) {
      costs.add(new Engine.Cost(0, 100L * (costs.size() + 1)));
      byName.put(engine, new Latency(60.0 / costs.size(), 0, 1, 1));
    }
    List<Cell> cells = List.of(new Cell("mixed", "wide", byName));
    assertThat(rows(Curve.table(List.of(new WorkloadResult("mixed", 10, 1, costs, cells)))))
        .hasSize(7)
        .startsWith("|mixed|no grid|10.0|60.0|", "|mixed|2|20.0|30.0|")
        .endsWith("|mixed|29|60.0|10.0|", "|mixed|40|70.0|8.57|");
  }
}
