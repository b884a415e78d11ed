package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.MadeUpWorld;
import dev.gamut.bench.workload.Mixed;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellsTrialTest {
  @Test
  void twoAxesRenewTheirTablesTheChartAndTheHeadline(@TempDir Path root) throws IOException {
    copyManual(root);
    Setup setup = new Setup(null, 3000, 2, 1, 64, 0.001);
    StringWriter progress = new StringWriter();
    List<CellsTrial.Result> results = new ArrayList<>();
    for (String workload : List.of("mixed", "longtail")) {
      CellsTrial trial = new CellsTrial(setup, workload, ChildJvm.thisJdk().toFile());
      results.add(trial.run(new PrintWriter(progress)));
    }
    new Manual(root, " --points 3000").writeTwoAxes(results, setup);

    assertThat(progress.toString())
        .contains("mixed/wide: answers agree; top", "longtail/thin: answers agree; distinct")
        .contains("mixed/small: answers agree; colors");
    assertThat(results.get(0).measured().cells().get(0).byName().values())
        .hasSize(9)
        .allSatisfy(latency -> assertThat(latency.samples()).isPositive());
    assertThat(Files.readString(root.resolve("docs/benchmarks.md")))
        .contains("publish --points 3000 --other-jdk JDK" + Runtime.version().feature() + "`")
        .contains("3,000 generated points", "Over 8 cells")
        .doesNotContain(ChildJvm.thisJdk().toString(), "NaN", "Infinity");
    assertThat(Files.readString(root.resolve("README.md")))
        .contains("`colors()`", "--points 3000`");
    assertThat(Files.readString(root.resolve("docs/benchmarks.svg"))).contains("on 8 cells");
  }

  @Test
  void threeAxesRenewOnlyTheirOwnRegion(@TempDir Path root) throws IOException {
    copyManual(root);
    String rest = outside(root, "three-axes");
    Setup setup = new Setup(null, 3000, 3, 1, 16, 0.001);
    WorkloadResult result =
        Comparison.ofHistograms(setup, "mixed", CellsTrial.ENGINES)
            .run(new PrintWriter(new StringWriter()));

    new Manual(root, " --axes 3").write(Part.THREE_AXES, List.of(result), setup);

    assertThat(page(root).region("three-axes"))
        .contains("publish --axes 3`", "place-time", "kd / gamut", "DuckDB v");
    assertThat(outside(root, "three-axes")).isEqualTo(rest);
    assertThat(Files.readString(root.resolve("README.md")))
        .contains(page(root).region("headline"), "- `three-axes`: Measured by", "radius and time");
  }

  @Test
  void countriesFollowTheShapesOnTheSameIndexes(@TempDir Path root) throws IOException {
    copyManual(root);
    MadeUpWorld.writeTo(root);
    String rest = outside(root, "shapes", "countries");
    Setup setup = new Setup(root.toFile(), 3000, 2, 1, 16, 0.001);
    StringWriter progress = new StringWriter();
    ShapeTrial.Result result = new ShapeTrial(setup, "mixed-geo").run(new PrintWriter(progress));

    new Manual(root, "").writeShapes(Part.SHAPES, List.of(result), setup);

    assertThat(progress.toString())
        .contains("countries: answers agree", "gamut=5, kd=5, lucene=5")
        .containsOnlyOnce("built gamut");
    assertThat(Figures.read(page(root), "shapes").cells()).hasSize(6);
    assertThat(page(root).region("countries")).contains("prepare all 5, ms");
    assertThat(outside(root, "shapes", "countries")).isEqualTo(rest);
  }

  @Test
  void shapesWithTimeLeaveTheCountriesAlone(@TempDir Path root) throws IOException {
    copyManual(root);
    String rest = outside(root, "shapes-and-time");
    Setup setup = new Setup(root.toFile(), 3000, 3, 1, 16, 0.001);
    ShapeTrial.Result result =
        new ShapeTrial(setup, "mixed-geo").run(new PrintWriter(new StringWriter()));

    new Manual(root, "").writeShapes(Part.SHAPES_AND_TIME, List.of(result), setup);

    assertThat(Figures.read(page(root), "shapes-and-time").cells()).hasSize(4);
    assertThat(outside(root, "shapes-and-time")).isEqualTo(rest);
  }

  private static ManualPage page(Path root) throws IOException {
    return ManualPage.read(root.resolve("docs/benchmarks.md"));
  }

  /** Both pages without the given regions and those that every part renews. */
  private static String outside(Path root, String... regions) throws IOException {
    ManualPage page = page(root).with("headline", "").with("losses", "");
    for (String region : regions) {
      page = page.with(region, "");
    }
    return page.text() + ManualPage.read(root.resolve("README.md")).with("headline", "").text();
  }

  private static void copyManual(Path root) throws IOException {
    Files.createDirectory(root.resolve("docs"));
    for (String page : List.of("README.md", "docs/benchmarks.md")) {
      Files.copy(Path.of("..", page), root.resolve(page));
    }
  }

  @Test
  void aChildWhoseAnswersDifferEndsTheRun(@TempDir Path folder) throws IOException {
    Dataset data = new Mixed().load(new BenchWorkload.Request(null, 1000, 2, 1));
    GamutFile file = GamutFile.build(data, GamutFile.Recipe.DEFAULTS, folder.resolve("a.gamut"));
    List<QueryRange> boxes = RankWindow.WIDE.rotation(data, 8, 1);
    long scanned = GamutOnJdk.digest(new Scan(data), boxes);
    PrintWriter progress = new PrintWriter(new StringWriter());
    try (GamutOnJdk child = new GamutOnJdk("child", ChildJvm.thisJdk(), file, progress)) {
      child.check(boxes, scanned);
      assertThatThrownBy(() -> child.check(boxes.subList(0, 7), scanned))
          .hasMessageContaining("answers differ");
    }
  }
}
