package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gamut.internal.structure.halfspace.HalfspaceTuning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** What the tests of shapes share. Replay with {@code -Dgamut.seed=N -Dgamut.rounds=R}. */
abstract class WithShapes extends WithIndexes {
  static final List<Structure> HALFSPACE_STRUCTURES =
      List.of(Structure.HALFSPACE_ORDERED, Structure.HALFSPACE_SAMPLED);

  private static final long FIRST_SEED = Long.getLong("gamut.seed", 1);
  private static final int ROUNDS = Integer.getInteger("gamut.rounds", 1);

  interface Case {
    void check(SplittableRandom random) throws IOException;
  }

  /** Runs a case on one seed after another, and names the seed that fails. */
  static void forSeeds(int count, Case body) throws IOException {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + (long) count * ROUNDS; seed++) {
      try {
        body.check(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  static IndexBuilder withHalfspaces(IndexBuilder builder, HalfspaceTuning tuning) {
    HALFSPACE_STRUCTURES.forEach(builder::with);
    builder.with(Structure.SHAPES);
    return builder.catalog(Tuning.DEFAULT.withHalfspace(tuning).catalog());
  }

  /** The least tuning, under which nothing is left to a scan. */
  static IndexBuilder withHalfspaces(IndexBuilder builder) {
    return withHalfspaces(builder, new HalfspaceTuning(0, 1, 2));
  }

  /** Adds both halfspace structures, mostly shrunk, and varies the seed and the segments. */
  static IndexBuilder varied(IndexBuilder builder, int size, SplittableRandom random) {
    builder.seed(random.nextLong());
    if (random.nextInt(4) == 0) {
      builder.segmentPoints(1 + size / random.nextInt(2, 5));
    }
    return switch (random.nextInt(4)) {
      case 0 -> withHalfspaces(builder, HalfspaceTuning.DEFAULT);
      case 1 -> withHalfspaces(builder);
      default ->
          withHalfspaces(
              builder,
              new HalfspaceTuning(random.nextInt(12), random.nextInt(1, 6), random.nextInt(2, 20)));
    };
  }

  /**
   * Every kind of query on the cursor's range, by the tree, by {@code shapes} and by the planner.
   */
  static void checkCounting(
      ColorIndex index, QueryCursor cursor, Map<String, DataSet.Sums> expected) {
    List<Map.Entry<String, DataSet.Sums>> top = DataSet.top(expected, 3);
    List<Runnable> choices = new ArrayList<>(List.of(() -> cursor.using(Structure.TREE)));
    if (index.structures().contains(Structure.SHAPES)) {
      choices.add(() -> cursor.using(Structure.SHAPES));
    }
    choices.add(cursor::usingPlanner);
    for (Runnable choice : choices) {
      choice.run();
      assertEquals(expected, DataSet.rows(index, cursor.histogram()));
      assertEquals(top, List.copyOf(DataSet.rows(index, cursor.top(3)).entrySet()));
      TotalsScan.checkTotals(cursor, expected);
      ReportingTest.check(index, cursor, expected.keySet());
    }
    TotalsScan.checkPoints(index, cursor, expected);
  }

  /** Forces each halfspace structure, and returns how many visited several color nodes. */
  static int checkReporting(ColorIndex index, QueryCursor cursor, Set<String> expected) {
    int openedTrees = 0;
    for (Structure structure : HALFSPACE_STRUCTURES) {
      try {
        ReportingTest.check(index, cursor.using(structure), expected);
      } catch (AssertionError e) {
        throw new AssertionError(structure.toString(), e);
      }
      assertThat(cursor.explain())
          .startsWith(index.pointCount() == 0 ? "no structure" : structure.toString());
      openedTrees += DataSet.colorNodes(cursor) > 4 ? 1 : 0;
    }
    return openedTrees;
  }

  /** The colors in a shape, run together, on which the tree and both structures must agree. */
  static String reported(ColorIndex index, Consumer<QueryCursor> shape) {
    try (QueryCursor cursor = index.newCursor()) {
      shape.accept(cursor);
      Map<String, DataSet.Sums> rows = DataSet.rows(index, cursor.histogram());
      checkCounting(index, cursor, rows);
      checkReporting(index, cursor, rows.keySet());
      return String.join("", rows.keySet().stream().sorted().toList());
    }
  }

  /** The colors in any range, run together. */
  static String found(ColorIndex index, QueryCursor cursor) {
    return String.join(
        "", DataSet.rows(index, cursor.histogram()).keySet().stream().sorted().toList());
  }

  static IndexBuilder plane() {
    return ColorIndex.builder(Axis.ofDouble("x"), Axis.ofDouble("y"));
  }

  static IndexBuilder globe() {
    return ColorIndex.builder(Axis.ofDouble("lat"), Axis.ofDouble("lon")).geo();
  }

  /** Adds points on two axes, with the colors a, b, c and so on. */
  static IndexBuilder lettered(IndexBuilder builder, double... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      builder.set(0, pairs[i]).set(1, pairs[i + 1]).add(Character.toString('a' + i / 2));
    }
    return builder;
  }
}
