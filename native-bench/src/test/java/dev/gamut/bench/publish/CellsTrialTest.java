package dev.gamut.bench.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.compare.Comparison;
import dev.gamut.bench.compare.CountryTrial;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.EngineSpec;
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
  void oneTrialFillsEveryRegionOfTheRealManual(@TempDir Path root) throws IOException {
    copyManual(root);
    Setup setup = new Setup(null, 3000, 2, 1, 64, 0.001);
    StringWriter progress = new StringWriter();
    List<CellsTrial.Result> results = new ArrayList<>();
    for (String workload : List.of("mixed", "longtail")) {
      CellsTrial trial = new CellsTrial(setup, workload, ChildJvm.thisJdk().toFile());
      results.add(trial.run(new PrintWriter(progress)));
    }
    new Manual(root).writeCells(results, setup, " --points 3000");

    assertThat(progress.toString())
        .contains("mixed/wide: answers agree; top", "longtail/thin: answers agree; distinct");
    assertThat(results.get(0).measured().cells().get(0).byName().values())
        .hasSize(10)
        .allSatisfy(latency -> assertThat(latency.samples()).isPositive());
    assertThat(Files.readString(root.resolve("docs/benchmarks.md")))
        .contains("publish --points 3000 --other-jdk JDK" + Runtime.version().feature() + "\n")
        .contains("at 3,000 points")
        .doesNotContain(ChildJvm.thisJdk().toString(), "NaN", "Infinity");
    assertThat(Files.readString(root.resolve("README.md"))).contains("Over 8 cells");
    assertThat(Files.readString(root.resolve("docs/benchmarks.svg"))).contains("on 8 cells");
  }

  @Test
  void threeAxesRenewOnlyTheirOwnRegion(@TempDir Path root) throws IOException {
    copyManual(root);
    Path page = root.resolve("docs/benchmarks.md");
    String region = "(?s)<!-- begin three-axes.*end three-axes -->";
    String rest = Files.readString(page).replaceAll(region, "");
    Setup setup = new Setup(null, 3000, 3, 1, 16, 0.001);
    WorkloadResult result =
        Comparison.ofHistograms(setup, "mixed", CellsTrial.ENGINES)
            .run(new PrintWriter(new StringWriter()));

    String table = new Manual(root).writeSuite(List.of(result), setup, " --axes 3");

    assertThat(table).contains("place-time", "kd / gamut", "leave out `thin`");
    assertThat(Files.readString(page)).contains(table);
    assertThat(Files.readString(page).replaceAll(region, "")).isEqualTo(rest);
    assertThat(Files.readString(root.resolve("README.md"))).contains("An eighth of 3,000 points");
  }

  @Test
  void shapesRenewOnlyTheirOwnRegions(@TempDir Path root) throws IOException {
    copyManual(root);
    MadeUpWorld.writeTo(root);
    Path page = root.resolve("docs/benchmarks.md");
    Path readme = root.resolve("README.md");
    String region = "(?s)<!-- begin shapes.*?end shapes -->";
    String rest = (Files.readString(page) + Files.readString(readme)).replaceAll(region, "");
    Setup places = new Setup(root.toFile(), 3000, 2, 1, 16, 0.001);
    StringWriter progress = new StringWriter();
    PrintWriter out = new PrintWriter(progress);
    List<EngineSpec> engines = ShapeFigures.ENGINES.stream().map(EngineSpec::parse).toList();
    ShapeFigures figures =
        new ShapeFigures(
            List.of(new ShapeTrial(places, "mixed-geo").run(out)),
            List.of(),
            List.of(new ShapeTrial(new Setup(null, 3000, 3, 1, 16, 0.001), "mixed-geo").run(out)),
            List.of(new CountryTrial(places, "mixed-geo", engines).run(out)));

    String summary = new Manual(root).writeShapes(figures, places, " --shapes");

    assertThat(progress.toString()).contains("countries: answers agree", "gamut=5, kd=5, lucene=5");
    assertThat(summary).contains("Generated points", "With a span of time").hasLineCount(6);
    assertThat(Files.readString(page))
        .contains("publish --shapes\n", summary, "prepare all 5, ms", "had no `--data`")
        .doesNotContain("NaN", "Infinity");
    assertThat(Files.readString(readme))
        .contains("Over 6 cells of radii", "over 4 cells", "5 countries over 3,000 points");
    assertThat((Files.readString(page) + Files.readString(readme)).replaceAll(region, ""))
        .isEqualTo(rest);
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
