package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.grid.GridTuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds files that have been appended to, merged and cut to a scan of their rows. */
class GrowthTest extends WithShapes {
  private static final int SPAN = 1 << 20;

  /** Some rows of a data set. */
  private static DataSet rowsOf(DataSet data, List<Integer> rows) {
    return new DataSet(
        rows.stream().map(row -> data.points[row]).toArray(long[][]::new),
        data.axisCount,
        rows.stream().map(row -> data.colors[row]).toArray(String[]::new),
        data.weighted ? rows.stream().mapToLong(row -> data.weights[row]).toArray() : null);
  }

  private static boolean holds(long[][] box, long[] point) {
    return IntStream.range(0, point.length)
        .allMatch(axis -> box[axis][0] <= point[axis] && point[axis] <= box[axis][1]);
  }

  private static IndexBuilder varied(DataSet data, int segmentPoints, SplittableRandom random) {
    IndexBuilder builder = data.builder().segmentPoints(segmentPoints).seed(random.nextLong());
    builder.catalog(
        Tuning.DEFAULT
            .withGrid(new GridTuning(4, 5, 2))
            .withCube(new CubeTuning(4, 6, 2, 3, null))
            .catalog());
    return switch (random.nextInt(8)) {
      case 0 -> builder.without(Structure.GRID);
      case 1 ->
          data.axisCount < 3
              ? builder
              : builder
                  .with(Structure.DOMINANCE_ORDERED)
                  .orient(
                      DataSet.pick(random, Orientation.values()), Orientation.LE, Orientation.LE);
      case 2 -> data.axisCount > 1 ? builder.with(Structure.SHAPES) : builder;
      default -> builder;
    };
  }

  @Test
  void anySequenceOfAppendsMergesAndCutsEqualsAScan() throws IOException {
    int[] severalSegments = {0};
    forSeeds(
        30,
        random -> {
          DataSet data = DataSet.random(random, random.nextInt(1, 2500), random.nextInt(1, 5));
          int segmentPoints = random.nextInt(200, 1200);
          Path file = write(varied(rowsOf(data, List.of()), segmentPoints, random));
          List<Integer> held = new ArrayList<>();
          for (int next = 0; next < data.points.length; ) {
            List<Path> inputs = new ArrayList<>(List.of(file));
            for (int parts = random.nextInt(1, 3); parts > 0; parts--) {
              int end = Math.min(data.points.length, next + random.nextInt(700));
              List<Integer> added = IntStream.range(next, end).boxed().toList();
              inputs.add(
                  random.nextInt(inputs.size() + 1),
                  write(varied(rowsOf(data, added), segmentPoints, random)));
              held.addAll(added);
              next = end;
            }
            if (random.nextInt(4) == 0) {
              long[][] kept = data.window(random, 1);
              ColorIndex.merge(inputs, file, cursor -> DataSet.select(cursor, kept));
              held.removeIf(row -> !holds(kept, data.points[row]));
            } else {
              ColorIndex.merge(inputs, file);
            }
            severalSegments[0] += IndexAdmin.verify(file).segmentCount() > 1 ? 1 : 0;
            checkAgainstScan(file, rowsOf(data, held), random);
          }
        });
    assertThat(severalSegments[0]).isGreaterThan(20);
  }

  private static void checkAgainstScan(Path file, DataSet data, SplittableRandom random)
      throws IOException {
    try (ColorIndex index = ColorIndex.open(file);
        QueryCursor cursor = index.newCursor()) {
      assertThat(index.pointCount()).isEqualTo(data.points.length);
      assertThat(IntStream.range(0, index.colorCount()).mapToObj(index::colorName).toList())
          .isEqualTo(Arrays.stream(data.colors).distinct().sorted().toList());
      for (int i = 0; i < 8 && data.points.length > 0; i++) {
        long[][] box = data.window(random, random.nextInt(data.axisCount + 1));
        Map<String, DataSet.Sums> expected = data.scan(box);
        checkCounting(index, DataSet.select(cursor, box), expected);
        for (Structure structure : index.structures()) {
          checkIfItCan(index, cursor.using(structure), expected, 1 + i);
        }
        checkCounting(index, cursor, TotalsScan.choose(random, data, index, cursor, expected));
      }
    }
  }

  private static void checkIfItCan(
      ColorIndex index, QueryCursor cursor, Map<String, DataSet.Sums> expected, int n) {
    try {
      ReportingTest.check(index, cursor, expected.keySet());
      assertThat(List.copyOf(DataSet.rows(index, cursor.top(n)).entrySet()))
          .isEqualTo(DataSet.top(expected, n));
    } catch (UnsupportedQueryException e) {
      assertThat(e).hasMessageContaining("cannot answer");
    }
  }

  /** Each file has its own favourites, which are rare in the others. */
  private Path skewed(
      SplittableRandom random, int rows, int axisCount, int shift, List<DataSet> all)
      throws IOException {
    DataSet data =
        DataSet.uniform(
            random.nextLong(),
            rows,
            axisCount,
            DataSet.Coloring.ONE,
            shift % 2 == 0 ? DataSet.Weighting.NONE : DataSet.Weighting.SIGNED);
    Arrays.setAll(
        data.colors, row -> "c" + ((int) Math.pow(2000, random.nextDouble()) + shift) % 2000);
    all.add(data);
    return write(data.builder().segmentPoints(rows));
  }

  @Test
  void topFindsLeadersThatSomeSegmentsRankLow() throws IOException {
    forSeeds(
        4,
        random -> {
          int axisCount = random.nextInt(2, 4);
          List<DataSet> all = new ArrayList<>();
          List<Path> inputs = new ArrayList<>();
          for (int part = 0; part < 3; part++) {
            inputs.add(skewed(random, 30_000, axisCount, 1 + 2 * random.nextInt(1000), all));
          }
          ColorIndex.merge(inputs, inputs.get(0));
          try (ColorIndex index = ColorIndex.open(inputs.get(0));
              QueryCursor cursor = index.newCursor()) {
            cursor.using(axisCount == 2 ? Structure.GRID : Structure.CUBE);
            for (int i = 0; i < 40; i++) {
              long[][] box = all.get(0).window(random, axisCount);
              Map<String, DataSet.Sums> expected = new HashMap<>();
              all.forEach(
                  data ->
                      data.scan(box)
                          .forEach(
                              (color, sums) ->
                                  expected.merge(
                                      color,
                                      sums,
                                      (a, b) ->
                                          new DataSet.Sums(
                                              a.count() + b.count(), a.weight() + b.weight()))));
              int n = new int[] {1, 3, 10, 150}[i % 4];
              assertThat(
                      List.copyOf(
                          DataSet.rows(
                                  index,
                                  DataSet.select(cursor, box)
                                      .using(axisCount == 2 ? Structure.GRID : Structure.CUBE)
                                      .top(n))
                              .entrySet()))
                  .isEqualTo(DataSet.top(expected, n));
            }
          }
        });
  }

  @Test
  void topSkipsRareGroupsInEverySegment() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Path> inputs = new ArrayList<>();
    for (int part = 0; part < 3; part++) {
      IndexBuilder builder =
          ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y")).segmentPoints(200_000);
      for (int i = 0; i < 200_000; i++) {
        builder
            .set(0, random.nextInt(SPAN))
            .set(1, random.nextInt(SPAN))
            .add("c" + (int) Math.pow(50_000, random.nextDouble()));
      }
      inputs.add(write(builder));
    }
    ColorIndex.merge(inputs, inputs.get(0));
    try (ColorIndex index = ColorIndex.open(inputs.get(0));
        QueryCursor cursor = index.newCursor()) {
      cursor.between(0, 1000, SPAN / 2).between(1, 1000, SPAN / 2);
      assertThat(cursor.top(10).explain()).contains("3 of 3 segments");
      assertThat(DataSet.steps(cursor)).isLessThan(DataSet.steps(cursor.histogram()) / 10);
    }
  }

  @Test
  void shapesAndChosenColorsCutAMergeToo() throws IOException {
    Path file = write(lettered(globe(), 0, 179, 0, -179, 0, 0, 1, 179));
    Path cut = folder.resolve("cut.gamut");
    ColorIndex.merge(List.of(file), cut, cursor -> cursor.between(1, 170, 190));
    assertThat(colorsOf(cut)).isEqualTo("abd");
    ColorIndex.merge(
        List.of(file, file), cut, cursor -> cursor.near(0, 180, 120_000).only(1).only(2));
    assertThat(colorsOf(cut)).isEqualTo("b");
    assertThat(IndexAdmin.verify(cut).pointCount()).isEqualTo(2);
  }

  private static String colorsOf(Path file) throws IOException {
    try (ColorIndex index = ColorIndex.open(file);
        QueryCursor cursor = index.newCursor()) {
      return found(index, cursor);
    }
  }
}
