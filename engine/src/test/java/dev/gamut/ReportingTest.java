package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.structure.box.BoxTuning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the structures that only report to a plain scan. Replay with {@code -Dgamut.seed=N}. */
class ReportingTest extends WithIndexes {
  private static final long FIRST_SEED = Long.getLong("gamut.seed", 1);
  private static final int CASES = Integer.getInteger("gamut.cases", 60);
  private static final int WINDOWS = 40;

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED", "BOX"})
  void forcedOrPlannedItEqualsTheScan(Structure structure) throws IOException {
    int openedTrees = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      try {
        openedTrees += checkCase(new SplittableRandom(seed), structure);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(openedTrees).as("queries that visited several color nodes").isGreaterThan(CASES);
  }

  private int checkCase(SplittableRandom random, Structure structure) throws IOException {
    boolean anyBox = structure == Structure.BOX;
    int axisCount = random.nextInt(3) > 0 ? 3 : random.nextInt(4, 9);
    int size = 1 + random.nextInt(1 << random.nextInt(6, anyBox ? 11 : 14));
    int orientation = random.nextInt(8);
    DataSet data = DataSet.random(random, size, axisCount);
    if (random.nextInt(3) == 0) {
      flatten(data, orientation, random);
    }
    IndexBuilder builder =
        orient(data.builder(), orientation).with(structure).seed(random.nextLong());
    builder.catalog(
        Tuning.DEFAULT
            .withBox(
                new BoxTuning(
                    random.nextInt(1, 40),
                    1 + size / random.nextInt(4, axisCount == 3 ? 24 : 60 / (axisCount - 2))))
            .catalog());
    if (random.nextInt(5) == 0) {
      builder.segmentPoints(1 + size / 3);
    }
    Path path = write(builder);
    int openedTrees = 0;
    try (ColorIndex index = ColorIndex.open(path);
        QueryCursor cursor = index.newCursor()) {
      for (int i = 0; i < WINDOWS; i++) {
        long[][] box = anyBox ? data.window(random, axisCount) : orthant(data, orientation, random);
        Set<String> expected = data.scan(box).keySet();
        check(index, DataSet.select(cursor, box).usingPlanner(), expected);
        check(index, cursor.using(structure), expected);
        assertThat(cursor.explain()).startsWith(structure.toString());
        openedTrees += DataSet.colorNodes(cursor) > 4 ? 1 : 0;
      }
    }
    Files.delete(path);
    return openedTrees;
  }

  /** Moves the points onto a plane on which all are minimal, with or without many ties. */
  static void flatten(DataSet data, int orientation, SplittableRandom random) {
    int span = random.nextBoolean() ? 30 : 1 << 28;
    for (long[] point : data.points) {
      point[0] = random.nextInt(span);
      point[1] = random.nextInt(span);
      point[2] = -point[0] - point[1];
      IntStream.range(0, 3).forEach(axis -> point[axis] *= 1 - 2 * ((orientation >> axis) & 1));
    }
  }

  static IndexBuilder orient(IndexBuilder builder, int orientation) {
    Orientation[] sides = Orientation.values();
    return builder.orient(
        sides[orientation & 1], sides[(orientation >> 1) & 1], sides[orientation >> 2]);
  }

  /** Half the corners are at or next to a point, where answers are small. */
  static long[][] orthant(DataSet data, int orientation, SplittableRandom random) {
    long[][] box = data.window(random, 0);
    long[] near = random.nextBoolean() ? DataSet.pick(random, data.points) : null;
    for (int axis = 0; axis < 3; axis++) {
      long bound =
          (near == null ? DataSet.pick(random, data.points) : near)[axis]
              + random.nextInt(-1, 3) / 2;
      if (random.nextInt(12) > 0) {
        box[axis][1 - ((orientation >> axis) & 1)] = bound - (random.nextInt(8) == 0 ? 1 : 0);
      }
    }
    return box;
  }

  static void check(ColorIndex index, QueryCursor cursor, Set<String> expected) {
    assertEquals(expected.isEmpty(), cursor.isEmpty());
    assertEquals(expected.size(), cursor.distinct());
    Set<String> colors = new HashSet<>();
    for (cursor.colors(); cursor.next(); ) {
      colors.add(index.colorName(cursor.colorId()));
    }
    assertEquals(expected, colors);
  }

  @Test
  void aQueryThatAStructureCannotAnswerIsRefusedOrGoesElsewhere() throws IOException {
    DataSet data = DataSet.uniform(1, 200, 4, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
    QueryCursor cursor =
        open(orient(data.builder(), 4).with(Structure.DOMINANCE_SAMPLED).with(Structure.BOX))
            .newCursor();
    assertThatThrownBy(cursor.using(Structure.BOX)::histogram)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("does not count");
    cursor.using(Structure.DOMINANCE_SAMPLED);
    assertThatThrownBy(cursor.reset().atMost(2, 1 << 20)::colors)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("le,le,ge");
    assertThatThrownBy(cursor.reset().atMost(3, 1 << 20)::colors)
        .isInstanceOf(UnsupportedQueryException.class);
    assertThat(cursor.usingPlanner().distinct()).isEqualTo(7);
    assertThatThrownBy(
            () -> ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y")).with(Structure.BOX))
        .hasMessageContaining("at least 3 axes");
  }

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED", "BOX"})
  void thePlannerHandsOverWhereTheTreeDrowns(Structure structure) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    DataSet data = DataSet.uniform(1, 40_000, 3, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
    for (int i = 0; i < data.points.length; i += 10) {
      data.points[i][random.nextInt(3)] = (1 << 20) + 1000;
      data.colors[i] = "outer" + random.nextInt(500);
    }
    QueryCursor cursor =
        open(data.builder().with(structure))
            .newCursor()
            .atMost(0, 1 << 20)
            .atMost(1, 1 << 20)
            .atMost(2, 1 << 20);
    long treeSteps = DataSet.steps(cursor.using(Structure.TREE).colors());
    assertThat(cursor.usingPlanner().distinct()).isEqualTo(7);
    assertThat(cursor.explain()).startsWith(structure.toString());
    assertThat(DataSet.steps(cursor)).isLessThan(treeSteps * 2 / 3);
  }

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED", "BOX"})
  void theEstimateGuardsTheBuildAndARebuildKeepsTheOrientation(Structure structure)
      throws IOException {
    DataSet data = DataSet.uniform(1, 20_000, 3, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    flatten(data, 5, new SplittableRandom(3));
    IndexBuilder builder = orient(data.builder(), 5).with(structure).seed(7);
    Path path = folder.resolve("limited.gamut");
    long estimate = estimate(builder, path);
    builder.maxBytes(estimate).writeTo(path);
    assertThat(estimate).isLessThan(5 * Files.size(path));
    Path rebuilt = Files.copy(path, folder.resolve("rebuilt.gamut"));
    IndexAdmin.rebuild(rebuilt, Long.MAX_VALUE, points -> {});
    assertThat(Files.mismatch(path, rebuilt)).isEqualTo(-1);
    assertThat(IndexAdmin.verify(rebuilt).pointCount()).isEqualTo(20_000);
  }

  @Test
  void boxDoesNotDisplaceAShortScanOrTheTreeOnManyAxes() throws IOException {
    QueryCursor three =
        open(DataSet.uniform(1, 60_000, 3, DataSet.Coloring.MANY, DataSet.Weighting.NONE)
                .builder()
                .with(Structure.BOX))
            .newCursor();
    assertThat(three.between(1, 5000, 6000).colors().explain()).startsWith("cube");
    QueryCursor eight =
        open(DataSet.uniform(1, 60_000, 8, DataSet.Coloring.MANY, DataSet.Weighting.NONE)
                .builder()
                .with(Structure.BOX))
            .newCursor();
    assertThat(eight.between(0, 5000, 6000).between(3, 5000, 6000).colors().explain())
        .startsWith("tree");
  }
}
