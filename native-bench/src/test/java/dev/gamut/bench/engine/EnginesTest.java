package dev.gamut.bench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.measure.Agreement;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.BenchWorkload.Request;
import dev.gamut.bench.workload.BuildInput;
import dev.gamut.bench.workload.Longtail;
import dev.gamut.bench.workload.Mixed;
import dev.gamut.bench.workload.Regional;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnginesTest {
  private static final long SEED = 7;
  private static final int QUERIES_PER_WINDOW = 8;

  static Stream<Named<Dataset>> dataSets() {
    return Stream.of(
        Named.of("mixed", new Mixed().load(new Request(null, 20_000, 2, SEED))),
        Named.of("longtail", new Longtail().load(new Request(null, 20_001, 2, SEED))),
        Named.of("regional, 3 axes", new Regional().load(new Request(null, 9_000, 3, SEED))),
        Named.of("one axis", new Mixed().load(new Request(null, 3_000, 1, SEED))),
        Named.of("one point", new Mixed().load(new Request(null, 1, 2, SEED))),
        Named.of("identical points", BuildInput.IDENTICAL.generate(2_000, 2, SEED)),
        Named.of("ties, negatives, every unit and width", narrowColumns()));
  }

  private static Dataset narrowColumns() {
    SplittableRandom random = new SplittableRandom(SEED);
    int n = 10_000;
    return Dataset.of(
        List.of(
            new DataColumn("a", Unit.INTEGER, random.ints(n, -3, 4).toArray()),
            new DataColumn("b", Unit.EPOCH_SECONDS, random.ints(n, 1_000_000, 1_060_000).toArray()),
            new DataColumn("c", Unit.DEGREES_E5, random.ints(n, -9_000_000, 9_000_000).toArray())),
        random.ints(n, 0, 5).toArray(),
        List.of("z", "", "\uD83D\uDE00", "\uFB01", "NA", "unused"));
  }

  @ParameterizedTest
  @MethodSource("dataSets")
  void everyEngineEqualsAScan(Dataset data, @TempDir Path folder) {
    List<QueryRange> queries = queries(data);
    try (Engines builder = new Engines(data, folder)) {
      List<Engine> engines = new ArrayList<>(List.of(new Scan(data)));
      for (String name : List.of("kd", "lucene", "duckdb", "gamut", "gamut:tree")) {
        Engine engine = builder.build(EngineSpec.parse(name));
        assertThat(engine.name()).isEqualTo(name);
        assertThat(engine.cost().bytes()).isPositive();
        engines.add(engine);
      }
      for (QueryKind kind : QueryKind.values()) {
        assertThat(new Agreement("test", data, kind).check(engines, queries, e -> Long.MAX_VALUE))
            .hasSize(6)
            .allSatisfy((name, compared) -> assertThat(compared).isEqualTo(58));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "regional-geo, 2, gamut kd lucene lucene-query, 48",
    "mixed-geo, 2, gamut kd lucene lucene-query, 48",
    "regional-geo, 3, gamut kd lucene, 32",
    "ring, 2, gamut, 8",
    "sheet, 3, gamut, 8"
  })
  void shapesEqualAScan(
      String workloadName, int axes, String names, int count, @TempDir Path folder) {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    Dataset data = workload.load(new Request(null, 30_000, axes, SEED));
    List<QueryRange> queries =
        workload.windows(axes).stream()
            .flatMap(window -> window.rotation(data, QUERIES_PER_WINDOW, SEED).stream())
            .toList();
    try (Engines builder = new Engines(data, folder)) {
      List<Engine> engines = new ArrayList<>(List.of(new Scan(data)));
      for (String name : names.split(" ", -1)) {
        Engine engine = builder.build(EngineSpec.parse(name));
        engine.prepareAll(queries);
        engines.add(engine);
      }
      for (QueryKind kind : QueryKind.values()) {
        assertThat(new Agreement("test", data, kind).check(engines, queries, e -> Long.MAX_VALUE))
            .hasSameSizeAs(engines)
            .allSatisfy((name, compared) -> assertThat(compared).isEqualTo(count));
      }
    }
  }

  @Test
  void luceneIsAlsoBuiltUnscaledWhereThatDiffers(@TempDir Path folder) {
    EngineSpec lucene = EngineSpec.parse("lucene");
    Dataset data = narrowColumns();
    try (Engines builder = new Engines(data, folder)) {
      List<Engine> engines =
          List.of(new Scan(data), builder.buildAlternative(lucene).orElseThrow());
      assertThat(
              new Agreement("test", data, QueryKind.HISTOGRAM)
                  .check(engines, queries(data), e -> Long.MAX_VALUE))
          .containsEntry("lucene-unscaled", 58);
    }
    try (Engines builder = new Engines(new Mixed().load(new Request(null, 100, 2, SEED)), folder)) {
      assertThat(builder.buildAlternative(lucene)).isEmpty();
    }
  }

  @Test
  void aNameSizesTheGrid(@TempDir Path folder) {
    try (Engines builder =
        new Engines(new Mixed().load(new Request(null, 20_000, 2, SEED)), folder)) {
      Engine lean = builder.build(EngineSpec.parse("gamut+grid-bytes=0:grid"));
      Engine rich = builder.build(EngineSpec.parse("gamut+grid-bytes=256"));
      assertThat(lean.name()).isEqualTo("gamut+grid-bytes=0:grid");
      assertThat(lean.cost().bytes()).isLessThan(rich.cost().bytes());
    }
  }

  /** The seven windows, then the whole space and a box that misses the data. */
  private static List<QueryRange> queries(Dataset data) {
    SplittableRandom random = new SplittableRandom(SEED);
    List<QueryRange> queries = new ArrayList<>();
    for (QueryWindow window : RankWindow.suite(3)) {
      Stream.generate(window.source(data, random)).limit(QUERIES_PER_WINDOW).forEach(queries::add);
    }
    queries.add(cube(data, Integer.MIN_VALUE, Integer.MAX_VALUE));
    queries.add(cube(data, Integer.MAX_VALUE - 1, Integer.MAX_VALUE));
    return queries;
  }

  private static BoxRange cube(Dataset data, int low, int high) {
    int[] lows = new int[data.axisCount()];
    int[] highs = new int[data.axisCount()];
    Arrays.fill(lows, low);
    Arrays.fill(highs, high);
    return new BoxRange(lows, highs);
  }

  @Test
  void theScanIncludesEdgesAndBreaksTiesByName() {
    Dataset data =
        Dataset.of(
            List.of(new DataColumn("x", Unit.INTEGER, new int[] {0, 1, 2, 3, 4, 5})),
            new int[] {2, 0, 1, 2, 0, 1},
            List.of("c", "b", "a"));
    AnswerRows rows = new AnswerRows();
    new Scan(data).query(QueryKind.TOP, cube(data, 1, 4), rows);
    assertThat(
            IntStream.range(0, rows.size())
                .mapToObj(row -> data.colorNames().get(rows.color(row)) + rows.count(row)))
        .containsExactly("c2", "a1", "b1");
  }
}
