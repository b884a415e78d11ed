package dev.gamut.bench.publish;

import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CostTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that hold generated figures, and which figures go where. */
public final class Manual {
  private static final String HEADLINE = "headline";
  private static final String RUN = "run";
  private static final String CURVE = "curve";
  private static final String ONE_AXIS = "one-axis";
  private static final String THREE_AXES = "three-axes";
  private static final String SHAPES = "shapes";
  private static final Map<String, Function<Tables, String>> TABLES =
      Map.of(
          "goals", tables -> Goals.of(tables.findings()),
          "histograms", tables -> Tables.histograms(tables.findings().cells(), 2),
          "costs", Tables::costs,
          "planner", Tables::planner,
          "short-answers", Tables::shortAnswers,
          "floors", Tables::floors,
          "jdks", Tables::jdks);

  private final Path readme;
  private final Path benchmarks;
  private final Path chart;

  /** Checks now that every region is there, rather than after a long run. */
  public Manual(Path root) throws IOException {
    readme = root.resolve("README.md");
    benchmarks = root.resolve("docs/benchmarks.md");
    chart = root.resolve("docs/benchmarks.svg");
    ManualPage.read(readme)
        .with(HEADLINE, "")
        .with(ONE_AXIS, "")
        .with(THREE_AXES, "")
        .with(SHAPES, "");
    ManualPage page =
        ManualPage.read(benchmarks)
            .with(RUN, "")
            .with(CURVE, "")
            .with(ONE_AXIS, "")
            .with(THREE_AXES, "")
            .with(SHAPES, "");
    TABLES.keySet().forEach(region -> page.with(region, ""));
  }

  /**
   * Writes the figures of the cells on two axes, and returns the table of goals.
   *
   * @param options those of the command, with no paths; {@code --other-jdk} is added here
   */
  public String writeCells(List<CellsTrial.Result> results, Setup setup, String options)
      throws IOException {
    Findings findings = new Findings(results, Jdk.running());
    Tables tables = new Tables(findings);
    Optional<Jdk> other = findings.otherJdk();
    String run =
        describe(setup, options + other.map(jdk -> " --other-jdk JDK" + jdk.release()).orElse(""))
            + other.map(jdk -> "- Other JVM: " + jdk.description() + "\n").orElse("")
            + libraries(CellsTrial.ENGINES);
    ManualPage page = ManualPage.read(benchmarks).with(RUN, run);
    for (Map.Entry<String, Function<Tables, String>> table : TABLES.entrySet()) {
      page = page.with(table.getKey(), table.getValue().apply(tables));
    }
    ManualPage front =
        ManualPage.read(readme)
            .with(HEADLINE, Headline.of(findings.workloads(), setup.axes(), setup.points()));
    // All three are ready before the first is replaced.
    for (ManualPage ready :
        List.of(page, front, new ManualPage(chart, Chart.of(findings.cells())))) {
      ready.write();
    }
    return Goals.of(findings);
  }

  /** Writes the figures of the cells on one axis or on three, and returns their table. */
  public String writeSuite(List<WorkloadResult> results, Setup setup, String options)
      throws IOException {
    String table = Tables.histograms(WorkloadResult.cellsOf(results), setup.axes());
    String text =
        String.join(
            "\n",
            describe(setup, options) + libraries(CellsTrial.ENGINES),
            table,
            CostTable.of(CellsTrial.ENGINES, results).toString());
    String region = setup.axes() == 1 ? ONE_AXIS : THREE_AXES;
    ManualPage front =
        ManualPage.read(readme).with(region, Headline.of(results, setup.axes(), setup.points()));
    ManualPage.read(benchmarks).with(region, text).write();
    front.write();
    return table;
  }

  /** Writes the figures of the shapes, and returns their summary. */
  public String writeShapes(ShapeFigures figures, Setup setup, String options) throws IOException {
    String text =
        describe(setup, options) + libraries(ShapeFigures.ENGINES) + "\n" + figures.tables();
    ManualPage front = ManualPage.read(readme).with(SHAPES, figures.headline());
    ManualPage.read(benchmarks).with(SHAPES, text).write();
    front.write();
    return figures.summary();
  }

  /** Writes the curve of the grid's size, and returns its table. */
  public String writeCurve(List<WorkloadResult> results, Setup setup, String options)
      throws IOException {
    String table = Curve.table(results);
    ManualPage.read(benchmarks).with(CURVE, describe(setup, options) + "\n" + table).write();
    return table;
  }

  private static String libraries(List<String> engines) {
    return Report.libraries(engines.stream().map(EngineSpec::parse).toList());
  }

  private static String describe(Setup setup, String options) {
    return """
    ```sh
    JAVA_HOME=JDK%d native-bench/run publish%s
    ```

    %s- Generated workloads: %s points, seed %d
    """
        .formatted(
            Jdk.running().release(),
            options,
            Machine.describe(),
            MarkdownTable.count(setup.points()),
            setup.seed());
  }
}
