package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gamut.internal.structure.all.Structures;
import dev.gamut.internal.structure.capped.CappedTuning;
import dev.gamut.internal.structure.grid.GridTuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds every structure that counts, and the planner, to a plain scan. Replay with {@code
 * -Dgamut.seed=N}.
 */
class ScanEquivalenceTest {
  private static final long FIRST_SEED = Long.getLong("gamut.seed", 1);
  private static final int CASES = Integer.getInteger("gamut.cases", 100);
  private static final int LARGE_CASES = Integer.getInteger("gamut.cases", 2);
  private static final int LARGE_POINTS = Integer.getInteger("gamut.points", 400_000);
  private static final int WINDOWS = 30;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"TREE", "GRID", "CAPPED", "STRIPS", "CUBE"})
  void forcedStructureEqualsScan(Structure structure) throws IOException {
    checkCases(CASES, random -> checkCase(random, structure));
  }

  @Test
  void plannerEqualsScan() throws IOException {
    checkCases(CASES, random -> checkCase(random, null));
  }

  /** Some code needs many points: parallel sorts, long strips, and groups of 65,536 colors. */
  @ParameterizedTest
  @EnumSource(names = {"ZIPF", "MANY", "DISTINCT", "REGIONAL"})
  void largeInputOnShippedParametersEqualsScan(DataSet.Coloring coloring) throws IOException {
    checkCases(LARGE_CASES, random -> checkLargeCase(random, coloring));
  }

  private interface Case {
    /** Returns the number of windows that held points. */
    int check(SplittableRandom random) throws IOException;
  }

  private static void checkCases(int cases, Case each) throws IOException {
    int nonEmpty = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + cases; seed++) {
      try {
        nonEmpty += each.check(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(nonEmpty).as("windows that held points").isGreaterThan(cases * WINDOWS / 4);
  }

  private int checkCase(SplittableRandom random, Structure forced) throws IOException {
    int size = 1 + random.nextInt(1 << random.nextInt(4, 15));
    int axisCount = random.nextInt(3) > 0 ? 2 : random.nextBoolean() ? 1 : random.nextInt(3, 9);
    axisCount =
        forced == null
            ? axisCount
            : Math.max(Structures.CATALOG.named(forced.toString()).leastAxes(), axisCount);
    DataSet data = DataSet.random(random, size, axisCount);
    Path path = folder.resolve("case.gamut");
    try (IndexBuilder builder = data.builder()) {
      builder
          .with(forced == null ? Structure.GRID : forced)
          .seed(random.nextLong())
          .catalog(tuning(random, size).catalog());
      if (forced == null && axisCount > 1 && random.nextBoolean()) {
        builder.with(Structure.CAPPED);
      }
      if (random.nextInt(4) == 0) {
        builder.segmentPoints(1 + size / random.nextInt(2, 7));
      }
      builder.writeTo(path);
    }
    int nonEmpty = 0;
    try (ColorIndex index = ColorIndex.open(path);
        QueryCursor cursor = index.newCursor()) {
      if (forced != null) {
        cursor.using(forced);
      }
      for (int i = 0; i < WINDOWS; i++) {
        long[][] box =
            data.window(
                random,
                forced == Structure.GRID || forced == Structure.CAPPED || random.nextInt(4) == 0
                    ? 2
                    : forced == Structure.CUBE ? 3 : axisCount);
        Map<String, DataSet.Sums> expected = data.scan(box);
        checkQueries(index, DataSet.select(cursor, box), expected, random.nextInt(6));
        if (forced != null) {
          assertThat(cursor.explain()).startsWith(forced.toString()).doesNotContain(" and ");
        }
        checkQueries(index, cursor, TotalsScan.choose(random, data, index, cursor, expected), 2);
        nonEmpty += expected.isEmpty() ? 0 : 1;
      }
    }
    return nonEmpty;
  }

  private int checkLargeCase(SplittableRandom seeded, DataSet.Coloring coloring)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seeded.nextLong() + coloring.name().hashCode());
    int size = random.nextInt(LARGE_POINTS / 4, LARGE_POINTS);
    int axisCount = random.nextInt(5) == 0 ? 1 : random.nextInt(2, 4);
    DataSet data = DataSet.random(random, size, axisCount, coloring);
    Path path = folder.resolve("case.gamut");
    try (IndexBuilder builder = data.builder()) {
      if (random.nextInt(3) == 0) {
        builder.gridBytes(random.nextInt(1 << random.nextInt(9)));
      }
      if (random.nextInt(5) == 0) {
        builder.segmentPoints(size / 2);
      }
      builder.writeTo(path);
    }
    int nonEmpty = 0;
    try (ColorIndex index = ColorIndex.open(path);
        QueryCursor cursor = index.newCursor()) {
      for (int i = 0; i < WINDOWS; i++) {
        long[][] box = data.window(random, axisCount);
        Map<String, DataSet.Sums> expected = data.scan(box);
        DataSet.select(cursor, box).usingPlanner();
        checkQueries(index, cursor, expected, random.nextInt(1 << random.nextInt(10)));
        for (Structure structure : index.structures()) {
          assertEquals(expected, DataSet.rows(index, cursor.using(structure).histogram()));
          TotalsScan.checkTotals(cursor, expected);
        }
        Map<String, DataSet.Sums> chosen = TotalsScan.choose(random, data, index, cursor, expected);
        for (Structure structure : index.structures()) {
          checkQueries(index, cursor.using(structure), chosen, 2);
        }
        checkQueries(index, cursor.usingPlanner(), chosen, 2);
        TotalsScan.checkPoints(index, cursor, chosen);
        nonEmpty += expected.isEmpty() ? 0 : 1;
      }
    }
    return nonEmpty;
  }

  /** Mostly tiny groups, slabs and strips, so that a few points reach every level. */
  private static Tuning tuning(SplittableRandom random, int size) {
    if (random.nextInt(4) == 0) {
      return Tuning.DEFAULT;
    }
    return Tuning.DEFAULT
        .withGrid(
            new GridTuning(
                1 + (int) Math.sqrt(size) / 6 + random.nextInt(1 << random.nextInt(9)),
                random.nextInt(1, size > 4000 ? 8 : 14),
                random.nextInt(1, 7)))
        .withCapped(
            new CappedTuning(
                random.nextInt(1, 20),
                4 + size / 300 + random.nextInt(3),
                size > 1000 ? random.nextInt(4, 20) : random.nextInt(2, 6),
                random.nextInt(size > 1000 ? 6 : 2, 12)));
  }

  private static void checkQueries(
      ColorIndex index, QueryCursor cursor, Map<String, DataSet.Sums> expected, int n) {
    assertEquals(expected, DataSet.rows(index, cursor.histogram()));

    List<Map.Entry<String, DataSet.Sums>> top = DataSet.top(expected, n);
    assertEquals(top, List.copyOf(DataSet.rows(index, cursor.top(n)).entrySet()));

    List<String> colors = new ArrayList<>();
    for (cursor.colors(); cursor.next(); ) {
      colors.add(index.colorName(cursor.colorId()));
    }
    assertEquals(expected.keySet(), new HashSet<>(colors));
    assertEquals(expected.size(), colors.size());
    TotalsScan.checkTotals(cursor, expected);
    assertEquals(expected.size(), cursor.distinct());
    assertEquals(expected.isEmpty(), cursor.isEmpty());
  }
}
