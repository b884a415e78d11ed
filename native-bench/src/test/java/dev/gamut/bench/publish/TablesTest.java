package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.Latency;
import dev.gamut.bench.measure.WorkloadResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TablesTest {
  private static final String SHAPES =
      """
      Elsewhere.

      | workload | window | gamut | kd | lucene | ratio | kd / gamut |
      | --- | --- | --- | --- | --- | --- | --- |
      | a-geo | near-small | 2 | 2 | 8 | 4 | 1 |
      | a-geo | polygon-small | 30 | 60 | 10 | 0.33 | 2 |

      | workload | gamut s | B/point | lucene s | B/point |
      | --- | --- | --- | --- | --- |
      | a-geo | 1 | 66.8 | 2 | 10.2 |
      """;

  private static ManualPage emptyPage() {
    String text =
        Stream.concat(
                Stream.of(Part.values()).map(Part::toString),
                Stream.of("countries", "headline", "losses"))
            .map(region -> "<!-- begin %s -->\n<!-- end %1$s -->\n".formatted(region))
            .collect(Collectors.joining());
    return new ManualPage(Path.of("page.md"), text);
  }

  private static ManualPage twoParts() {
    return emptyPage()
        .with("two-axes", "Here.\n\n" + Tables.of(Part.TWO_AXES, MadeUp.results()))
        .with("shapes", SHAPES);
  }

  /** Without padding or the rule under the header. */
  private static List<String> rows(String table) {
    return table.strip().lines().skip(2).map(line -> line.replaceAll(" *\\| *", "|")).toList();
  }

  @Test
  void aPartHasItsTimesAndThenItsBuilds() {
    assertThat(rows(Tables.of(Part.TWO_AXES, MadeUp.results())))
        .containsSubsequence(
            "|mixed|wide|100|10.0|30.0|360|9000|8000|800|36.0|11.0|9.00|5.00|",
            "|mixed|2M|256|4.00|48.0|3.00|20.0|10.0|9.00|5.00|11.0|");
  }

  @Test
  void theOtherJdkIsSummedUpByItsMeanAndItsWorstCell() {
    assertThat(Tables.jdks(MadeUp.cells(), new Jdk(25, "new"), new Jdk(17, "old")))
        .contains(
            "Java 17 takes 1.28 times as long as Java 25", "1.50 times at worst (`longtail/wide`)");
  }

  @Test
  void theHeadlineSumsUpThePageAndSaysWhereEachPartWasMeasured() {
    assertThat(rows(Headline.of(twoParts())))
        .startsWith(
            "|Histogram, box on 2 axes|10.0 to 100|**100** (worst 12.5)|**4.24** (worst 0.50)|48 to 50 (Lucene 9)|",
            "|Histogram, radius|2.00 to 2.00|**4.00** (worst 4.00)|**1.00** (worst 1.00)|67 (Lucene 10)|",
            "|Histogram, polygon|30.0 to 30.0|**0.33** (worst 0.33)|**2.00** (worst 2.00)|67 (Lucene 10)|",
            "|`top(10)`, box on 2 axes|8.00 to 11.0||||",
            "|`colors()`, box on 2 axes|9.00 to 90.0||||",
            "|`distinct()`, box on 2 axes|5.00 to 25.0||||")
        .endsWith("- `two-axes`: Here.", "- `shapes`: Elsewhere.");
  }

  @Test
  void partsOfOneRunShareTheirOrigin() {
    assertThat(Headline.of(twoParts().with("shapes", SHAPES.replace("Elsewhere", "Here"))))
        .endsWith("\n\nHere.\n");
  }

  @Test
  void theLossesAreThoseOfEveryPartAndPeerButNoTie() {
    assertThat(rows(Manual.summarised(twoParts()).region("losses")))
        .containsExactly(
            "|[two-axes](#two-axes)|longtail|wide|kd|2.00|",
            "|[shapes](#shapes)|a-geo|polygon-small|lucene|3.00|");
    assertThat(Manual.summarised(emptyPage()).region("losses")).contains("No peer is faster");
  }

  @Test
  void aDamagedTableIsRefused() {
    ManualPage page = emptyPage().with("shapes", SHAPES.replace("| 60 |", "| sixty |"));
    assertThatThrownBy(() -> Manual.summarised(page))
        .isInstanceOf(BenchException.class)
        .hasMessageContainingAll("page.md", "'shapes'", "under 'kd'", "sixty");
  }

  @Test
  void theRealPagesHeadlineAndLossesFollowFromItsTables() throws IOException {
    ManualPage page = ManualPage.read(Path.of("../docs/benchmarks.md"));
    assertThat(page.text()).isEqualTo(Manual.summarised(page).text());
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
