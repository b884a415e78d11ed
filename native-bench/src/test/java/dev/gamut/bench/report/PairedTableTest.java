package dev.gamut.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Latency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PairedTableTest {
  private static Cell round(String window, double ours, double other) {
    return new Cell(
        "a", window, Map.of("new", new Latency(ours, 0, 1, 7), "old", new Latency(other, 0, 1, 7)));
  }

  private final List<Cell> rounds =
      List.of(round("wide", 1, 2), round("wide", 2, 9), round("wide", 4, 8), round("thin", 1, 50));

  @Test
  void aRatioIsTheMedianOfTheRoundsRatios() {
    assertThat(PairedTable.of("new", "old", rounds, 2).replace(" ", ""))
        .contains("|a|wide|7|2.00|8.00|2.00|", "|geometricmean|||||10.0|", "`a/wide`")
        .doesNotContain("`thin`");
  }

  @Test
  void aSummaryCountsCellsAndNotRounds() {
    assertThat(PairedTable.summary("new", "old", rounds, "boxes"))
        .isEqualTo(
            "Over the 2 cells of boxes, the geometric mean is 10.0 and the worst is 2.00, in `a/wide`.\n");
  }

  @Test
  void onThreeAxesTheSummaryLeavesOutThin() {
    assertThat(PairedTable.of("new", "old", rounds, 3).replace(" ", ""))
        .contains("|a|thin|7|1.00|50.0|50.0|", "|geometricmean|||||2.00|", "leaveout`thin`");
  }
}
