package dev.gamut.golden;

import static dev.gamut.Structure.BOX;
import static dev.gamut.Structure.CAPPED;
import static dev.gamut.Structure.CUBE;
import static dev.gamut.Structure.DOMINANCE_ORDERED;
import static dev.gamut.Structure.DOMINANCE_SAMPLED;
import static dev.gamut.Structure.GRID;
import static dev.gamut.Structure.HALFSPACE_ORDERED;
import static dev.gamut.Structure.HALFSPACE_SAMPLED;
import static dev.gamut.Structure.SHAPES;
import static dev.gamut.Structure.STRIPS;
import static dev.gamut.Structure.TREE;

import dev.gamut.Axis;
import dev.gamut.Orientation;
import dev.gamut.Structure;
import dev.gamut.Tuning;
import dev.gamut.golden.Recipe.Row;
import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.capped.CappedTuning;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.grid.GridTuning;
import dev.gamut.internal.structure.halfspace.HalfspaceTuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The recipes that {@code layout-spec/golden/README.md} describes. */
final class Recipes {
  private static final int RANGES = 24;
  private static final int EVERY_AXIS = -1;
  private static final Set<Structure> TAKE_BOXES = Set.of(TREE, GRID, CAPPED, STRIPS, BOX, CUBE);
  private static final Set<Structure> TAKE_ORTHANTS =
      Set.of(TREE, STRIPS, BOX, DOMINANCE_ORDERED, DOMINANCE_SAMPLED);
  private static final Set<Structure> TAKE_SHAPES =
      Set.of(TREE, HALFSPACE_ORDERED, HALFSPACE_SAMPLED, SHAPES);

  /** What the schemas of the files without a cube record, whatever the builder's default is. */
  private static final int ARCHIVED_GRID_BYTES = 23;

  /** Parameters so small that a few rows reach every level of each structure. */
  private static final Tuning EVERY_LEVEL =
      Tuning.DEFAULT
          .withGrid(new GridTuning(256, 3, 4))
          .withCapped(new CappedTuning(32, 4, 16, 4))
          .withBox(new BoxTuning(30, 40))
          .withHalfspace(new HalfspaceTuning(20, 6, 12));

  private Recipes() {}

  static List<Recipe> all() {
    Stream<Recipe> withoutCube =
        withoutCube().stream()
            .map(recipe -> recipe.options(builder -> builder.gridBytes(ARCHIVED_GRID_BYTES)));
    return Stream.of(
            withoutCube,
            withCube().stream(),
            withShapes().stream(),
            Stream.of(scattered("totals", 1000, 1).weighted(0)))
        .flatMap(recipes -> recipes)
        .toList();
  }

  private static List<Recipe> withoutCube() {
    return List.of(
        scattered("empty", 0, 2, GRID),
        scattered("line", 1000, 1, GRID),
        scattered("plane", 3000, 2, GRID),
        scattered("weighted-segments", 2000, 2, GRID)
            .weighted(0)
            .options(builder -> builder.segmentPoints(1200)),
        scattered("space", 1000, 4),
        scattered("strips", 500, 3, STRIPS).weighted(0),
        scattered("capped", 160, 2, GRID, CAPPED).weighted(0),
        clusters(),
        reporting(),
        shapes("halfspaces", 3, random -> "halfspace " + numbers(random, 3) + " -4000"),
        shapes("circles", 2, random -> "circle " + numbers(random, 2) + " 15"),
        shapes("globe", 2, random -> "near " + numbers(random, 2) + " 1500000").geo(),
        new Recipe("metadata", axes(1), List.of(), GRID).metadata("a", "").metadata("é", "1"),
        types());
  }

  private static List<Recipe> withCube() {
    return List.of(
        cube("cube", 1500, 3, 11, new CubeTuning(256, 12, 3, 6, null)),
        cube("cube-groups", 1000, 4, 9, new CubeTuning(2, 8, 2, 5, null)).weighted(0),
        cube("cube-slabs", 1000, 3, 5, new CubeTuning(256, 8, 2, 1, null))
            .options(builder -> builder.segmentPoints(600)),
        cube("cube-many-groups", 768, 3, 71, new CubeTuning(2, 40, 0, 0, null)),
        cube("cube-default", 2000, 3, 3, CubeTuning.DEFAULT));
  }

  private static List<Recipe> withShapes() {
    LongFunction<Row> place =
        i ->
            new Row(
                List.of((i * 37 % 1409 - 704) / 8.0, (i * i % 2879 - 1439) / 8.0, i % 100),
                "c" + (i % 2 == 0 ? 0 : i % 61),
                1);
    List<Axis> axes = List.of(Axis.ofDouble("a0"), Axis.ofDouble("a1"), Axis.ofLong("a2"));
    return List.of(
        new Recipe(
                "shapes",
                axes(2),
                rows(
                    3000,
                    i -> new Row(scatteredPoint(i, 2), "é" + (i % 3 == 0 ? i % 900 : i % 5), 1)),
                SHAPES)
            .ask(
                TAKE_SHAPES,
                ranges(
                    RANGES, random -> "circle " + numbers(random, 2) + " " + random.nextInt(500))),
        new Recipe("shapes-globe", axes, rows(3000, place), SHAPES)
            .geo()
            .ask(
                TAKE_SHAPES,
                ranges(
                    RANGES,
                    random ->
                        "near "
                            + numbers(random, 2)
                            + " "
                            + (500_000 << random.nextInt(6))
                            + "; ge 2 "
                            + random.nextInt(-50, 50))));
  }

  private static Recipe scattered(String name, int rowCount, int axisCount, Structure... built) {
    LongFunction<Row> row =
        i ->
            new Row(scatteredPoint(i, axisCount), "é" + (i % 3 == 0 ? i % 900 : i % 5), i % 11 - 3);
    return withBoxes(shrunk(new Recipe(name, axes(axisCount), rows(rowCount, row), built)));
  }

  private static List<Long> scatteredPoint(long i, int axisCount) {
    return LongStream.range(0, axisCount)
        .mapToObj(axis -> i * (i + 2 * axis + 1) * (axis + 7) % 1009 - 500)
        .toList();
  }

  /** Asks for boxes on each set of axes that can have a lattice. */
  private static Recipe cube(
      String name, int rowCount, int axisCount, int colorCount, CubeTuning tuning) {
    List<Row> rows =
        rows(
            rowCount,
            i ->
                new Row(
                    scatteredPoint(i, axisCount),
                    "c" + (i % 2 == 0 ? 0 : i % colorCount),
                    i % 11 - 3));
    Recipe recipe =
        new Recipe(name, axes(axisCount), rows, CUBE)
            .options(Tuning.DEFAULT.withCube(tuning)::applyTo);
    IntStream.concat(IntStream.range(1, 8), IntStream.range(3, axisCount).map(axis -> 1 << axis))
        .forEach(
            axes ->
                recipe.ask(
                    TAKE_BOXES,
                    ranges(4 * Integer.bitCount(axes), random -> box(random, rows, axes))));
    return recipe;
  }

  private static Recipe clusters() {
    LongFunction<Row> row =
        i -> new Row(List.of(i < 5000 ? i : 1L << (22 + 10 * (i % 5))), "c" + i % 3, 1);
    return withBoxes(new Recipe("clusters", axes(1), rows(6000, row), GRID))
        .ask(
            TAKE_BOXES,
            IntStream.range(0, 5).mapToObj(i -> "ge 0 " + (1L << (22 + 10 * i))).toList());
  }

  private static Recipe reporting() {
    List<Row> rows =
        rows(400, i -> new Row(List.of(i, i * 37 % 401, i + i * 37 % 401), "c" + i % 9, 1));
    Recipe recipe =
        new Recipe("reporting", axes(3), rows, STRIPS, DOMINANCE_ORDERED, DOMINANCE_SAMPLED, BOX)
            .options(builder -> builder.orient(Orientation.LE, Orientation.LE, Orientation.GE));
    return withBoxes(shrunk(recipe)).ask(TAKE_ORTHANTS, ranges(2 * RANGES, Recipes::orthant));
  }

  /** The rows lie in the plane z = x + y, and a corner just off it dominates a few. */
  private static String orthant(Random random) {
    int x = random.nextInt(400);
    int y = random.nextInt(400);
    return "le 0 " + x + "; le 1 " + y + "; ge 2 " + (x + y - random.nextInt(90));
  }

  private static Recipe shapes(String name, int axisCount, Function<Random, String> shape) {
    LongFunction<Row> row =
        i ->
            new Row(
                List.of(i - 75, i * 37 % 151 - 75, i * i % 149).subList(0, axisCount),
                "c" + i % 9,
                1);
    return shrunk(
            new Recipe(name, axes(axisCount), rows(150, row), HALFSPACE_ORDERED, HALFSPACE_SAMPLED))
        .ask(TAKE_SHAPES, ranges(2 * RANGES, shape));
  }

  private static Recipe types() {
    return new Recipe(
            "types",
            List.of(Axis.ofTimestamp("time", TimeUnit.MILLISECONDS), Axis.ofDouble("price")),
            List.of(
                new Row(List.of(-1L, -2.5), "", 150),
                new Row(List.of(1_700_000_000_000L, 1e300), "b", -1)),
            GRID)
        .weighted(2)
        .ask(
            TAKE_BOXES,
            List.of(
                "ge 0 -1; le 0 -1; ge 1 -2.5; le 1 -2.5",
                "ge 1 1e300; le 1 1e300",
                "ge 1 -2; le 0 1699999999999",
                "le 1 -2.75"));
  }

  private static Recipe shrunk(Recipe recipe) {
    return recipe.options(EVERY_LEVEL::applyTo);
  }

  private static Recipe withBoxes(Recipe recipe) {
    List<Row> rows = recipe.rows();
    return recipe.ask(
        TAKE_BOXES,
        rows.isEmpty()
            ? List.of("ge 0 0; le 1 0")
            : ranges(RANGES, random -> box(random, rows, EVERY_AXIS)));
  }

  /**
   * A box whose sides are open, on a point or next to one; on some axes it is narrow. {@code axes}
   * has a bit for each axis that it bounds.
   */
  private static String box(Random random, List<Row> rows, int axes) {
    List<? extends Number> first = rows.get(random.nextInt(rows.size())).point();
    List<? extends Number> second = rows.get(random.nextInt(rows.size())).point();
    List<String> bounds = new ArrayList<>();
    for (int axis = 0; axis < first.size(); axis++) {
      if ((axes & (1 << axis)) == 0) {
        continue;
      }
      long a = first.get(axis).longValue() + random.nextInt(3) - 1;
      long b = a + ((second.get(axis).longValue() - a) >> (random.nextInt(4) == 0 ? 4 : 0));
      int openSide = random.nextInt(6);
      if (openSide != 0) {
        bounds.add("ge " + axis + " " + Math.min(a, b));
      }
      if (openSide != 1) {
        bounds.add("le " + axis + " " + Math.max(a, b));
      }
    }
    return String.join("; ", bounds);
  }

  private static String numbers(Random random, int count) {
    return String.join(
        " ", Stream.generate(() -> String.valueOf(random.nextInt(150) - 75)).limit(count).toList());
  }

  /** {@link Random}'s sequence is fixed by its specification, so these are the same on any JVM. */
  private static List<String> ranges(int count, Function<Random, String> range) {
    Random random = new Random(1);
    return Stream.generate(() -> range.apply(random)).limit(count).toList();
  }

  private static List<Row> rows(int count, LongFunction<Row> row) {
    return LongStream.range(0, count).mapToObj(row).toList();
  }

  private static List<Axis> axes(int count) {
    return IntStream.range(0, count).mapToObj(axis -> Axis.ofLong("a" + axis)).toList();
  }
}
