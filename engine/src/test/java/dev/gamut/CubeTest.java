package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.cube.Route;
import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each of the cube's routes to a plain scan, and the cube to its counts of steps. */
class CubeTest extends WithIndexes {
  private static final long FIRST_SEED = Long.getLong("gamut.seed", 1);
  private static final int CASES = Integer.getInteger("gamut.cases", 80);
  private static final int WINDOWS = 40;
  private static final int SPAN = 1 << 20;

  @ParameterizedTest
  @EnumSource(Route.class)
  void everyRouteEqualsAScan(Route route) throws IOException {
    int nonEmpty = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed + ((long) route.name().hashCode() << 32));
      int size = 1 + random.nextInt(1 << random.nextInt(6, 15));
      DataSet data = DataSet.random(random, size, random.nextInt(4) > 0 ? 3 : random.nextInt(4, 9));
      Catalog catalog =
          Tuning.DEFAULT
              .withCube(
                  new CubeTuning(
                      1 + (int) Math.sqrt(size) / 3 + random.nextInt(1 << random.nextInt(9)),
                      1 << random.nextInt(9),
                      random.nextInt(1, 6),
                      random.nextInt(1, 7),
                      route))
              .catalog();
      try (ColorIndex index = open(data.builder(), catalog)) {
        QueryCursor cursor = index.newCursor().using(Structure.CUBE);
        for (int i = 0; i < WINDOWS; i++) {
          long[][] box = i % 8 == 0 ? spanOfOneAxis(data, random) : data.window(random, 3);
          Map<String, DataSet.Sums> expected = data.scan(box);
          assertEquals(
              expected,
              DataSet.rows(index, DataSet.select(cursor, box).histogram()),
              "seed " + seed);
          nonEmpty += expected.isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(nonEmpty).as("windows that held points").isGreaterThan(CASES * WINDOWS / 3);
  }

  private static long[][] spanOfOneAxis(DataSet data, SplittableRandom random) {
    long[][] box = data.window(random, 0);
    int axis = random.nextInt(data.axisCount);
    box[axis] = data.window(random, data.axisCount)[axis];
    return box;
  }

  private static IndexBuilder uniform(int size, int axisCount) {
    return DataSet.uniform(1, size, axisCount, DataSet.Coloring.FEW, DataSet.Weighting.NONE)
        .builder();
  }

  /** The mean steps of windows of these shares of the first axes; a share of 1 is no bound. */
  private static double meanSteps(QueryCursor cursor, double... shares) {
    SplittableRandom random = new SplittableRandom(1);
    long steps = 0;
    for (int i = 0; i < WINDOWS; i++) {
      cursor.reset();
      for (int axis = 0; axis < shares.length; axis++) {
        if (shares[axis] < 1) {
          long low = (long) (random.nextDouble(1 - shares[axis]) * SPAN);
          cursor.between(axis, low, low + (long) (shares[axis] * SPAN));
        }
      }
      steps += DataSet.steps(cursor.histogram());
    }
    return (double) steps / WINDOWS;
  }

  @Test
  void stepsHardlyGrowWithTheHitsAndThatIsTheWorkOfTheRows() throws IOException {
    QueryCursor cursor = open(uniform(1_000_000, 3)).newCursor();
    double narrow = meanSteps(cursor, 0.3, 0.3, 0.3);
    double wide = meanSteps(cursor, 0.9, 0.9, 0.9);
    assertThat(cursor.explain()).startsWith("cube");
    assertThat(wide).as("27 times the hits").isLessThan(3 * narrow).isLessThan(20_000);

    QueryCursor withoutRows =
        open(uniform(1_000_000, 3).gridBytes(0)).newCursor().using(Structure.CUBE);
    assertThat(meanSteps(withoutRows, 0.9, 0.9, 0.9)).isGreaterThan(700_000);
  }

  @Test
  void anAxisWithoutBoundsAddsFewSteps() throws IOException {
    int size = 300_000;
    double line = meanSteps(open(uniform(size, 1)).newCursor(), 0.5);
    double plane = meanSteps(open(uniform(size, 2)).newCursor(), 0.5, 0.5);
    double space = meanSteps(open(uniform(size, 3)).newCursor(), 0.5, 0.5, 0.5);
    QueryCursor cursor = open(uniform(size, 5)).newCursor();
    for (int axis = 0; axis < 5; axis++) {
      double[] shares = {1, 1, 1, 1, 1};
      shares[axis] = 0.5;
      assertThat(meanSteps(cursor, shares)).as("axis %d", axis).isLessThan(line + size / 600.0);
    }
    for (int axis = 0; axis < 3; axis++) {
      double[] shares = {0.5, 0.5, 0.5};
      shares[axis] = 1;
      assertThat(meanSteps(cursor, shares))
          .as("all but axis %d", axis)
          .isLessThan(plane + size / 60.0);
    }
    assertThat(meanSteps(cursor, 0.5, 0.5, 0.5)).isLessThan(1.2 * space);
  }

  @Test
  void theRowsStayWithinGridBytes() throws IOException {
    DataSet data = DataSet.uniform(1, 100_000, 3, DataSet.Coloring.MANY, DataSet.Weighting.SMALL);
    long before = 0;
    for (int gridBytes : new int[] {1, 8, 40}) {
      long rowBytes =
          IndexAdmin.inspect(write(data.builder().gridBytes(gridBytes))).parts().stream()
              .filter(part -> part.name().equals("cube.rows"))
              .mapToLong(IndexReport.Part::bytes)
              .sum();
      assertThat(rowBytes).isGreaterThan(before).isLessThanOrEqualTo(gridBytes * 100_000L);
      before = rowBytes;
    }
  }

  @Test
  void theCubeStandsInForForcedStripsOnThreeAxesOnly() throws IOException {
    QueryCursor cursor = open(uniform(5000, 3)).newCursor().using(Structure.STRIPS);
    assertThat(cursor.between(0, 0, 9999).histogram().explain()).startsWith("cube");
    assertThatThrownBy(() -> open(uniform(5000, 4)).newCursor().using(Structure.STRIPS))
        .isInstanceOf(UnsupportedQueryException.class);
  }

  @Test
  void leavingOutTheStripsStillGivesTheSmallestFile() throws IOException {
    assertThat(open(uniform(100, 3).without(Structure.STRIPS)).structures())
        .containsExactly(Structure.TREE);
    assertThat(open(uniform(100, 3).with(Structure.CUBE).without(Structure.STRIPS)).structures())
        .containsExactly(Structure.TREE, Structure.CUBE);
  }

  @Test
  void reportingEndsEarlyInTheTreeWhereEveryColorIsCommon() throws IOException {
    QueryCursor cursor = open(uniform(500_000, 3)).newCursor();
    cursor.between(0, 9999, 600_000).between(1, 9999, 600_000).between(2, 9999, 600_000);
    assertThat(DataSet.steps(cursor.colors())).isLessThan(DataSet.steps(cursor.histogram()) / 10);
  }

  @Test
  void boundsOnALaterAxisAndAnotherAreLeftToTheTree() throws IOException {
    QueryCursor cursor = open(uniform(5000, 4)).newCursor().atLeast(0, 9).atLeast(3, 9);
    assertThat(cursor.histogram().explain()).startsWith("tree");
    assertThatThrownBy(cursor.using(Structure.CUBE)::histogram)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("the first three axes, or on any one");
  }
}
