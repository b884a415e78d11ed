package dev.gamut.bench.publish;

import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.Engines;
import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.CountryResult;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.CountryTable;
import dev.gamut.bench.report.Machine;
import dev.gamut.bench.report.MarkdownTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The files that hold generated figures, and which figures go where. Each write replaces a part's
 * regions, and draws the headline and the losses afresh from the whole benchmark page.
 */
public final class Manual {
  private static final String HEADLINE = "headline";
  private static final String LOSSES = "losses";
  private static final String COUNTRIES = "countries";
  private static final String JDKS = "jdks";

  private final Path readme;
  private final Path benchmarks;
  private final Path chart;
  private final String options;

  /**
   * Checks now that every region is there, rather than after a long run.
   *
   * @param options those of the command, each after a space and with no paths
   */
  public Manual(Path root, String options) throws IOException {
    readme = root.resolve("README.md");
    benchmarks = root.resolve("docs/benchmarks.md");
    chart = root.resolve("docs/benchmarks.svg");
    this.options = options;
    ManualPage.read(readme).with(HEADLINE, "");
    summarised(ManualPage.read(benchmarks)).with(JDKS, "").with(Part.CURVE.toString(), "");
  }

  /** Writes a part that has one region and nothing else. */
  public void write(Part part, List<WorkloadResult> results, Setup setup) throws IOException {
    save(pageWith(part, results, setup));
  }

  /** Writes the boxes on two axes, their chart and, if one was timed, the other JDK. */
  public void writeTwoAxes(List<CellsTrial.Result> results, Setup setup) throws IOException {
    List<WorkloadResult> measured = results.stream().map(CellsTrial.Result::measured).toList();
    List<Cell> cells = WorkloadResult.cellsOf(measured);
    ManualPage page = pageWith(Part.TWO_AXES, measured, setup);
    Jdk other = results.get(0).otherJdk();
    if (other != null) {
      String origin = origin(options + " --other-jdk JDK" + other.release(), setup);
      page = page.with(JDKS, origin + "\n" + Tables.jdks(cells, Jdk.running(), other));
    }
    save(page);
    new ManualPage(chart, Chart.of(cells)).write();
  }

  /** Writes a part of shapes and, if they were timed, the countries. */
  public void writeShapes(Part part, List<ShapeTrial.Result> results, Setup setup)
      throws IOException {
    ManualPage page =
        pageWith(part, results.stream().map(ShapeTrial.Result::measured).toList(), setup);
    List<CountryResult> countries =
        results.stream().map(ShapeTrial.Result::countries).filter(Objects::nonNull).toList();
    if (!countries.isEmpty()) {
      page = page.with(COUNTRIES, describe(part, setup) + CountryTable.of(countries));
    }
    save(page);
  }

  /** The headline and the losses as they stand. */
  public String summary() throws IOException {
    ManualPage page = ManualPage.read(benchmarks);
    return page.region(HEADLINE).strip() + "\n\n" + page.region(LOSSES).strip() + "\n";
  }

  private ManualPage pageWith(Part part, List<WorkloadResult> results, Setup setup)
      throws IOException {
    String tables = part == Part.CURVE ? Curve.table(results) : Tables.of(part, results);
    return ManualPage.read(benchmarks).with(part.toString(), describe(part, setup) + tables);
  }

  private void save(ManualPage page) throws IOException {
    summarised(page).write();
    ManualPage.read(readme).with(HEADLINE, Headline.of(page)).write();
  }

  /** The page with a headline and losses that follow from its tables. */
  static ManualPage summarised(ManualPage page) {
    Stream<String> parts =
        Stream.of(Part.values()).filter(part -> part != Part.CURVE).map(Part::toString);
    List<Figures> regions =
        Stream.concat(parts, Stream.of(COUNTRIES))
            .map(region -> Figures.read(page, region))
            .toList();
    return page.with(HEADLINE, Headline.of(page)).with(LOSSES, Losses.of(regions));
  }

  private String describe(Part part, Setup setup) {
    StringBuilder text = new StringBuilder(origin(options, setup)).append(Machine.jvm());
    if (part.engines().contains(EngineSpec.Family.LUCENE.toString())) {
      text.append(", Lucene ").append(Engines.luceneVersion());
    }
    if (part.engines().contains(EngineSpec.Family.DUCKDB.toString())) {
      text.append(", DuckDB ").append(Engines.duckDbVersion());
    }
    return text + ", seed " + setup.seed() + ".\n\n";
  }

  private static String origin(String options, Setup setup) {
    return "Measured by `native-bench/run publish%s` with %s and %s generated points, on %s.\n"
        .formatted(options, Jdk.running(), MarkdownTable.count(setup.points()), Machine.hardware());
  }
}
