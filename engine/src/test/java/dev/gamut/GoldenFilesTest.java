package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.DataSet.Sums;
import dev.gamut.internal.admin.IndexAdmin;
import dev.gamut.internal.box.BoxTuning;
import dev.gamut.internal.capped.CappedTuning;
import dev.gamut.internal.grid.GridTuning;
import dev.gamut.internal.halfspace.HalfspaceTuning;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.Tuning;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The archived files of each format, against the recipe in {@code FORMAT.md}. With {@code
 * -Dgamut.golden.write=true} it first writes those that are missing; it never replaces one.
 */
class GoldenFilesTest {
  private static final Path FORMAT_1 = Path.of("../layout-spec/golden/1");

  private static DataSet recipe(int rowCount, int axisCount, boolean weighted) {
    long[][] points = new long[rowCount][axisCount];
    String[] colors = new String[rowCount];
    long[] weights = new long[rowCount];
    for (int i = 0; i < rowCount; i++) {
      for (int axis = 0; axis < axisCount; axis++) {
        points[i][axis] = (long) i * (i + 2 * axis + 1) * (axis + 7) % 1009 - 500;
      }
      colors[i] = "é" + (i % 3 == 0 ? i % 900 : i % 5);
      weights[i] = i % 11 - 3L;
    }
    return new DataSet(points, axisCount, colors, weighted ? weights : null);
  }

  @ParameterizedTest
  @CsvSource({
    "empty, 0, 2, false, 5000",
    "line, 1000, 1, false, 5000",
    "plane, 3000, 2, false, 5000",
    "weighted-segments, 2000, 2, true, 1200",
    "space, 1000, 4, false, 5000",
    "strips, 500, 3, true, 5000",
    "capped, 160, 2, true, 5000"
  })
  void goldenFileOpensWholeAndAnswers(
      String name, int rowCount, int axisCount, boolean weighted, int segmentPoints)
      throws IOException {
    DataSet data = recipe(rowCount, axisCount, weighted);
    Path path = FORMAT_1.resolve(name + ".gamut");
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      Tuning everyLevel = Tuning.DEFAULT.withGrid(new GridTuning(256, 20, 3, 3));
      IndexBuilder builder =
          data.builder().with(name.equals("capped") ? Structure.CAPPED : Structure.TREE);
      builder
          .segmentPoints(segmentPoints)
          .tuning(everyLevel.withCapped(new CappedTuning(32, 4, 16, 4)))
          .writeTo(path);
    }
    assertThat(IndexAdmin.verify(path).pointCount()).isEqualTo(rowCount);
    try (ColorIndex index = ColorIndex.open(path)) {
      assertThat(index.structures().contains(Structure.GRID)).isEqualTo(axisCount <= 2);
      assertThat(index.structures().contains(Structure.CAPPED)).isEqualTo(name.equals("capped"));
      SplittableRandom random = new SplittableRandom(1);
      for (Structure structure : index.structures()) {
        QueryCursor cursor = index.newCursor().using(structure);
        for (int i = 0; i < 100; i++) {
          long[][] box = data.window(random, axisCount);
          Map<String, Sums> rows = DataSet.rows(index, DataSet.select(cursor, box).histogram());
          assertThat(rows).isEqualTo(data.scan(box));
        }
      }
    }
  }

  @Test
  void axisTypesAndTheWeightScaleAreRead() throws IOException {
    Path path = FORMAT_1.resolve("types.gamut");
    List<Axis> axes =
        List.of(Axis.ofTimestamp("time", TimeUnit.MILLISECONDS), Axis.ofDouble("price"));
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      ColorIndex.builder(axes.get(0), axes.get(1))
          .weightScale(2)
          .set(0, -1)
          .set(1, -2.5)
          .add("", 150)
          .set(0, 1_700_000_000_000L)
          .set(1, 1e300)
          .add("b", -1)
          .writeTo(path);
    }
    try (ColorIndex index = ColorIndex.open(path)) {
      assertThat(index.axes()).isEqualTo(axes);
      assertThat(index.weightScale()).isEqualTo(2);
      assertThat(WithIndexes.histogram(index, c -> c.between(0, -1, -1).between(1, -2.5, -2.5)))
          .isEqualTo(Map.of("", new Sums(1, 150)));
      assertThat(WithIndexes.histogram(index, c -> c.between(1, 1e300, 1e300)))
          .isEqualTo(Map.of("b", new Sums(1, -1)));
    }
  }

  @Test
  void nestedTablesAndTheTrieAreRead() throws IOException {
    Path path = FORMAT_1.resolve("clusters.gamut");
    long[][] points =
        IntStream.range(0, 6000)
            .mapToObj(i -> new long[] {i < 5000 ? i : 1L << (22 + 10 * (i % 5))})
            .toArray(long[][]::new);
    DataSet data =
        new DataSet(
            points,
            1,
            IntStream.range(0, 6000).mapToObj(i -> "c" + i % 3).toArray(String[]::new),
            null);
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      data.builder().writeTo(path);
    }
    try (IndexReader reader = IndexReader.open(path, true)) {
      assertThat(reader.file().segment(0).get(SectionKind.GRID_RANKS, 0).getInt(12))
          .as("the trie's offset")
          .isPositive();
    }
    try (ColorIndex index = ColorIndex.open(path)) {
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < 300; i++) {
        long[][] box = data.window(random, 1);
        assertThat(WithIndexes.histogram(index, c -> DataSet.select(c, box)))
            .isEqualTo(data.scan(box));
      }
    }
  }

  @Test
  void theReportingStructuresAreRead() throws IOException {
    Path path = FORMAT_1.resolve("reporting.gamut");
    long[][] points =
        IntStream.range(0, 400)
            .mapToObj(i -> new long[] {i, i * 37L % 401, i + i * 37L % 401})
            .toArray(long[][]::new);
    DataSet data =
        new DataSet(
            points,
            3,
            IntStream.range(0, 400).mapToObj(i -> "c" + i % 9).toArray(String[]::new),
            null);
    List<Structure> structures =
        List.of(Structure.DOMINANCE_ORDERED, Structure.DOMINANCE_SAMPLED, Structure.BOX);
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      IndexBuilder builder =
          ReportingTest.orient(data.builder(), 4)
              .tuning(Tuning.DEFAULT.withBox(new BoxTuning(30, 40)));
      structures.forEach(builder::with);
      builder.writeTo(path);
    }
    try (ColorIndex index = ColorIndex.open(path)) {
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < 600; i++) {
        Structure structure = structures.get(i % 3);
        long[][] box =
            structure == Structure.BOX
                ? data.window(random, 3)
                : ReportingTest.orthant(data, 4, random);
        ReportingTest.check(
            index,
            DataSet.select(index.newCursor().using(structure), box),
            data.scan(box).keySet());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"halfspaces, 3, false", "circles, 2, false", "globe, 2, true"})
  void theHalfspaceStructuresAreRead(String name, int axisCount, boolean geo) throws IOException {
    Path path = FORMAT_1.resolve(name + ".gamut");
    long[][] points =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    Arrays.copyOf(
                        new long[] {i - 75, i * 37L % 151 - 75, (long) i * i % 149}, axisCount))
            .toArray(long[][]::new);
    DataSet data =
        new DataSet(
            points,
            axisCount,
            IntStream.range(0, 150).mapToObj(i -> "c" + i % 9).toArray(String[]::new),
            null);
    List<Structure> structures = List.of(Structure.HALFSPACE_ORDERED, Structure.HALFSPACE_SAMPLED);
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      IndexBuilder builder =
          data.builder().tuning(Tuning.DEFAULT.withHalfspace(new HalfspaceTuning(20, 6, 12)));
      structures.forEach(builder::with);
      (geo ? builder.geo() : builder).writeTo(path);
    }
    try (ColorIndex index = ColorIndex.open(path)) {
      assertThat(index.isGeo()).isEqualTo(geo);
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < 400; i++) {
        long a = random.nextLong(-75, 75);
        long b = random.nextLong(-75, 75);
        long c = random.nextLong(-30, 30);
        QueryCursor cursor = index.newCursor().using(structures.get(i % 2));
        Predicate<long[]> inside;
        if (geo) {
          cursor.near((double) a, (double) b, 1.5e6);
          inside =
              p ->
                  Math.sin(Math.toRadians((double) a)) * Math.sin(Math.toRadians((double) p[0]))
                          + Math.cos(Math.toRadians((double) a))
                              * Math.cos(Math.toRadians((double) p[0]))
                              * Math.cos(Math.toRadians((double) (b - p[1])))
                      >= Math.cos(1.5e6 / 6_371_008.8);
        } else if (axisCount == 2) {
          cursor.circle(a, b, 15);
          inside = p -> (p[0] - a) * (p[0] - a) + (p[1] - b) * (p[1] - b) <= 15 * 15;
        } else {
          cursor.halfspace(a, b, c, -4000);
          inside = p -> a * p[0] + b * p[1] + c * p[2] <= -4000;
        }
        ReportingTest.check(
            index,
            cursor,
            IntStream.range(0, 150)
                .filter(row -> inside.test(points[row]))
                .mapToObj(row -> "c" + row % 9)
                .collect(Collectors.toSet()));
      }
    }
  }

  @Test
  void metadataIsReadAndSurvivesARebuild(@TempDir Path folder) throws IOException {
    Path path = FORMAT_1.resolve("metadata.gamut");
    if (Boolean.getBoolean("gamut.golden.write") && !Files.exists(path)) {
      ColorIndex.builder(Axis.ofLong("x"))
          .metadata("é", "old")
          .metadata("a", "")
          .metadata("é", "1")
          .writeTo(path);
    }
    Path copy = Files.copy(path, folder.resolve("copy.gamut"));
    IndexAdmin.rebuild(copy);
    try (ColorIndex golden = ColorIndex.open(path);
        ColorIndex rebuilt = ColorIndex.open(copy)) {
      assertThat(golden.metadata())
          .containsExactly(Map.entry("a", ""), Map.entry("é", "1"))
          .isEqualTo(rebuilt.metadata());
    }
  }
}
