package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Shapes over many leaves, against a scan. The points crowd towards the rim at every scale of
 * distance, so that a filter with too small an error bound gives a wrong answer.
 */
class DenseShapesTest extends WithShapes {
  private static final int SEEDS = 24;

  /** Products of two coordinates' differences fit a long. */
  private static final int SPAN = 1 << 28;

  private long inside;
  private long outside;

  @Test
  void outlinesWithIslandsAndHoles() throws IOException {
    forSeeds(
        SEEDS,
        random -> {
          List<List<long[]>> members = new ArrayList<>();
          for (int left = 1 << random.nextInt(4); left > 0; left--) {
            members.add(Stream.generate(() -> ring(random)).limit(random.nextInt(1, 3)).toList());
          }
          List<long[]> rings = members.stream().flatMap(List::stream).toList();
          check(
              random,
              () -> nearAnEdge(random, rings.get(random.nextInt(rings.size()))),
              point -> members.stream().anyMatch(member -> holds(member, point[0], point[1])),
              (cursor, unit) -> cursor.within(Polygon.fromWkt(wkt(members, unit))));
        });
    assertBothSidesAreMet();
  }

  /** Rounding must not move such a vertex onto the leaf's top or bottom row of points. */
  @Test
  void verticesAHairOffALattice() throws IOException {
    forSeeds(
        SEEDS,
        random -> {
          int side = random.nextInt(9, 30);
          int least = -random.nextInt(side);
          double[][] points =
              IntStream.range(0, side * side)
                  .mapToObj(i -> new double[] {least + i / side, least + i % side})
                  .toArray(double[][]::new);
          Cloud cloud = Cloud.ofPairs(random, points, 2).numbered();
          ColorIndex index = open(cloud.builder(false).without(Structure.GRID));
          for (int i = 0; i < 12; i++) {
            double[] ring = new double[2 * random.nextInt(4, 8)];
            Arrays.setAll(
                ring,
                at ->
                    nudged(
                        random, random.nextInt(3) == 0 ? 0 : least + random.nextInt(-1, side + 1)));
            System.arraycopy(ring, 0, ring, ring.length - 2, 2);
            Map<String, DataSet.Sums> expected =
                cloud.scan(
                    row ->
                        RingScan.holds(
                            List.of(List.of(ring)),
                            RingScan.Surface.PLANE,
                            points[row][0],
                            points[row][1]));
            assertThat(histogram(index, cursor -> cursor.within(Polygon.of(ring))))
                .isEqualTo(expected);
          }
        });
  }

  private static double nudged(SplittableRandom random, double value) {
    return switch (random.nextInt(4)) {
      case 0 -> Math.nextUp(value);
      case 1 -> Math.nextDown(value);
      case 2 -> value + random.nextInt(-1, 2) * 6e-17;
      default -> value;
    };
  }

  @Test
  void aVertexJustPastTheLastRowOfPoints() throws IOException {
    for (int hundredths = 101; hundredths < 140; hundredths++) {
      double height = hundredths / 100.0;
      IndexBuilder builder = plane().with(Structure.SHAPES).without(Structure.GRID);
      for (int row = 0; row < 10; row++) {
        for (long column = 0; column < 10; column++) {
          builder.set(0, column).set(1, -height * row / 9).add("a");
        }
      }
      double top = Double.MIN_VALUE;
      Polygon box = Polygon.of(new double[] {2.5, -3, 7.5, -3, 7.5, top, 2.5, top, 2.5, -3});
      assertThat(histogram(open(builder), cursor -> cursor.within(box)).get("a").count())
          .isEqualTo(50);
    }
  }

  @Test
  void circles() throws IOException {
    forSeeds(
        SEEDS,
        random -> {
          long x = random.nextInt(SPAN);
          long y = random.nextInt(SPAN);
          long radius = SPAN >> random.nextInt(1, 20);
          double arc = Math.scalb(7.0, -random.nextInt(6));
          check(
              random,
              () -> {
                double angle = random.nextDouble(arc);
                double reach = radius * (1 + offset(random));
                return new long[] {
                  x + Math.round(reach * Math.cos(angle)), y + Math.round(reach * Math.sin(angle))
                };
              },
              point ->
                  (point[0] - x) * (point[0] - x) + (point[1] - y) * (point[1] - y)
                      <= radius * radius,
              (cursor, unit) -> cursor.circle(x * unit, y * unit, radius * unit));
        });
    assertBothSidesAreMet();
  }

  @Test
  void radiiOnTheGlobe() throws IOException {
    forSeeds(
        3 * SEEDS,
        random -> {
          double[] centre = {random.nextDouble(-90, 90), random.nextDouble(-180, 180)};
          double metres = 1.9e7 * Math.pow(random.nextDouble(), 3) + 10;
          double[][] places =
              Stream.generate(
                      () ->
                          GlobeTest.travel(
                              centre, random.nextDouble(7), metres * (1 + offset(random))))
                  .filter(place -> Math.abs(GlobeTest.distance(centre, place) - metres) > 0.001)
                  .limit(size(random))
                  .toArray(double[][]::new);
          Cloud cloud = Cloud.ofPairs(random, places, random.nextInt(2, 4));
          check(
              random,
              cloud,
              true,
              row -> GlobeTest.distance(centre, places[row]) < metres,
              cursor -> cursor.near(centre[0], centre[1], metres));
        });
    assertBothSidesAreMet();
  }

  /**
   * The inside comes from rows, so the steps go with the rim: here, with the root of the points.
   */
  @Test
  void aWideCircleCostsItsRimAndLessThanInTheTree() throws IOException {
    long[] small = steps(40_000);
    long[] large = steps(640_000);
    assertThat(large[1]).isLessThan(5 * small[1]).isLessThan(large[0] * 3 / 4);
  }

  /** Those of the tree, and of {@code shapes}. */
  private long[] steps(int size) throws IOException {
    DataSet data = DataSet.uniform(1, size, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    QueryCursor cursor =
        open(data.builder().without(Structure.GRID).with(Structure.SHAPES))
            .newCursor()
            .circle(500_000, 500_000, 450_000);
    long tree = DataSet.steps(cursor.using(Structure.TREE).histogram());
    assertThat(cursor.usingPlanner().histogram().explain()).startsWith("shapes");
    return new long[] {tree, DataSet.steps(cursor)};
  }

  @Test
  void isBuiltUnaskedOnlyOnTheGlobe() throws IOException {
    assertThat(open(lettered(globe(), 1, 2)).structures()).contains(Structure.SHAPES);
    assertThat(open(lettered(plane(), 1, 2)).structures()).doesNotContain(Structure.SHAPES);
  }

  /** Scales whole points by a power of two, which changes no answer. */
  private void check(
      SplittableRandom random,
      Supplier<long[]> source,
      Predicate<long[]> holds,
      BiConsumer<QueryCursor, Double> shape)
      throws IOException {
    long[][] points = Stream.generate(source).limit(size(random)).toArray(long[][]::new);
    double unit = Math.scalb(1.0, random.nextInt(-40, 10));
    double[][] scaled =
        Arrays.stream(points)
            .map(point -> new double[] {point[0] * unit, point[1] * unit})
            .toArray(double[][]::new);
    check(
        random,
        Cloud.ofPairs(random, scaled, random.nextInt(2, 4)),
        false,
        row -> holds.test(points[row]),
        cursor -> shape.accept(cursor, unit));
  }

  private void check(
      SplittableRandom random,
      Cloud cloud,
      boolean geo,
      IntPredicate holds,
      Consumer<QueryCursor> shape)
      throws IOException {
    BitSet held = new BitSet();
    IntStream.range(0, cloud.size()).filter(holds).forEach(held::set);
    inside += held.cardinality();
    outside += cloud.size() - held.cardinality();
    ColorIndex index = open(cloud.builder(geo).without(Structure.GRID).without(Structure.CUBE));
    QueryCursor cursor = index.newCursor();
    shape.accept(cursor);
    checkCounting(index, cursor, cloud.scan(held::get));
    assertThat(cursor.using(Structure.SHAPES).histogram().explain()).startsWith("shapes");
    long[][] box = cloud.window(random);
    Map<String, DataSet.Sums> expected = cloud.scan(held::get, box);
    checkCounting(index, cloud.bound(cursor, box), expected);
    checkCounting(index, cursor, TotalsScan.choose(random, cloud.data, index, cursor, expected));
  }

  private void assertBothSidesAreMet() {
    assertThat(List.of(inside, outside)).allMatch(count -> count > 500L * SEEDS);
  }

  private static int size(SplittableRandom random) {
    return 300 << random.nextInt(7);
  }

  /** Of either sign and any size under 1. */
  private static double offset(SplittableRandom random) {
    return Math.scalb(random.nextDouble(-1, 1), -random.nextInt(22));
  }

  /** A closed ring round a centre: smooth or jagged, and at times with level and upright edges. */
  private static long[] ring(SplittableRandom random) {
    int vertices = 3 << random.nextInt(9);
    double radius = SPAN >> random.nextInt(2, 6);
    double jag = Math.scalb(0.9, -random.nextInt(8));
    long grain = random.nextInt(3) == 0 ? Long.highestOneBit((long) radius / vertices) * 4 : 1;
    long x = random.nextInt(-SPAN / 8, SPAN / 8);
    long y = random.nextInt(SPAN / 4);
    long[] ring = new long[2 * vertices + 2];
    for (int i = 0; i < vertices; i++) {
      double reach = radius * (1 - random.nextDouble(jag)) / grain;
      ring[2 * i] = x + grain * Math.round(reach * Math.cos(2 * Math.PI * i / vertices));
      ring[2 * i + 1] = y + grain * Math.round(reach * Math.sin(2 * Math.PI * i / vertices));
    }
    System.arraycopy(ring, 0, ring, 2 * vertices, 2);
    return ring;
  }

  private static long[] nearAnEdge(SplittableRandom random, long[] ring) {
    int at = 2 * random.nextInt(ring.length / 2 - 1);
    double along = random.nextInt(4) == 0 ? 0 : random.nextDouble();
    long[] point = new long[2];
    Arrays.setAll(
        point,
        axis ->
            ring[at + axis]
                + Math.round(
                    along * (ring[at + 2 + axis] - ring[at + axis])
                        + (random.nextInt(4) == 0 ? 0 : offset(random) * SPAN / 8)));
    return point;
  }

  private static boolean holds(List<long[]> rings, long x, long y) {
    boolean odd = false;
    for (long[] ring : rings) {
      for (int at = 0; at + 2 < ring.length; at += 2) {
        long x1 = ring[at] - x;
        long y1 = ring[at + 1] - y;
        long x2 = ring[at + 2] - x;
        long y2 = ring[at + 3] - y;
        if (x1 * y2 == x2 * y1 && x1 * x2 <= 0 && y1 * y2 <= 0) {
          return true;
        }
        odd ^= (x1 > 0) != (x2 > 0) && (x1 * y2 < x2 * y1) == (x2 > 0);
      }
    }
    return odd;
  }

  private static String wkt(List<List<long[]>> members, double unit) {
    return PolygonScanTest.wkt(
        members.stream()
            .map(
                rings ->
                    rings.stream()
                        .map(
                            ring ->
                                Arrays.stream(ring).mapToDouble(value -> value * unit).toArray())
                        .toList())
            .toList());
  }
}
