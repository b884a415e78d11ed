package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.structure.halfspace.HalfspaceTuning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The halfspace structures' bounds in counted steps, and their place in the planner. It compares
 * 10^4 points with 10^5, or with as many as {@code -Dgamut.points} says.
 */
class HalfspaceBoundTest extends WithIndexes {
  private static final int SMALL = 10_000;
  private static final int LARGE = Integer.getInteger("gamut.points", 100_000);
  private static final int SPAN = 1 << 28;

  private record Counts(
      double nodesPerColor, double stepsPerNode, double bytesPerPoint, double k) {}

  private static IndexBuilder plane(Structure structure) {
    return ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"))
        .without(Structure.GRID)
        .with(structure);
  }

  /** Lifted points are all on the hull, so pruning removes none. */
  private static IndexBuilder scattered(Structure structure, int size) {
    SplittableRandom random = new SplittableRandom(size);
    IndexBuilder builder = plane(structure);
    for (int i = 0; i < size; i++) {
      builder
          .set(0, random.nextInt(SPAN))
          .set(1, random.nextInt(SPAN))
          .add("c" + random.nextInt(1000));
    }
    return builder;
  }

  private Counts measure(Structure structure, int size) throws IOException {
    // Scans would cut the color tree short on the small set alone.
    HalfspaceTuning shipped = HalfspaceTuning.DEFAULT;
    Path path =
        write(
            scattered(structure, size)
                .catalog(
                    Tuning.DEFAULT
                        .withHalfspace(
                            new HalfspaceTuning(0, shipped.leafEdges(), shipped.listSites()))
                        .catalog()));
    SplittableRandom random = new SplittableRandom(1);
    double nodes = 0;
    double steps = 0;
    double colors = 0;
    try (ColorIndex index = ColorIndex.openLazily(path)) {
      QueryCursor cursor = index.newCursor().using(structure);
      for (int i = 0; i < 2000; i++) {
        double radius = SPAN * Math.sqrt(random.nextInt(1, 17) / Math.PI / size);
        colors +=
            cursor.reset().circle(random.nextLong(SPAN), random.nextLong(SPAN), radius).distinct();
        nodes += DataSet.colorNodes(cursor);
        steps += DataSet.steps(cursor);
      }
    }
    Counts counts =
        new Counts(nodes / colors, steps / nodes, (double) Files.size(path) / size, colors / 2000);
    System.out.printf("%s, %,d points: %s%n", structure, size, counts);
    return counts;
  }

  @ParameterizedTest
  @EnumSource(names = {"HALFSPACE_ORDERED", "HALFSPACE_SAMPLED"})
  void nodesStayFlatAndStepsGrowAsTheLogarithm(Structure structure) throws IOException {
    Counts small = measure(structure, SMALL);
    Counts large = measure(structure, LARGE);
    // The logarithm is of a node's points, and the average node has about a 64th of them.
    double growth = Math.log(LARGE / 64.0) / Math.log(SMALL / 64.0);
    assertThat(large.k()).isGreaterThan(4);
    assertThat(large.nodesPerColor()).isLessThan(1.1 * small.nodesPerColor());
    assertThat(large.stepsPerNode())
        .isLessThan(
            small.stepsPerNode()
                * Math.pow(growth, structure == Structure.HALFSPACE_ORDERED ? 2 : 1));
  }

  /** One color at the centre of a circle of others: its site has every other as a neighbour. */
  @ParameterizedTest
  @EnumSource(names = {"HALFSPACE_ORDERED", "HALFSPACE_SAMPLED"})
  void aVertexOfHighDegreeIsNotScannedAndTheTreeHandsOver(Structure structure) throws IOException {
    int size = 40_000;
    IndexBuilder builder = plane(structure).seed(2);
    for (int i = 0; i < size; i++) {
      double angle = 2 * Math.PI * i / size;
      builder
          .set(0, (long) (1e12 * Math.cos(angle)))
          .set(1, (long) (1e12 * Math.sin(angle)))
          .add("rim" + i % 64);
    }
    // Several, so that one comes early in the order whatever the seed.
    for (int i = 0; i < 16; i++) {
      builder.set(0, 0).set(1, 0).add("centre" + i);
    }
    QueryCursor cursor = open(builder).newCursor().circle(5, 5, 1e12 - 100);
    assertThat(cursor.distinct()).isEqualTo(16);
    assertThat(cursor.explain()).startsWith(structure.toString());
    assertThat(cursor.using(Structure.TREE).distinct()).isEqualTo(16);
    assertThat(DataSet.steps(cursor)).isGreaterThan(size / 2);
    // One point of the rim is in this circle, and no other is nearer to its centre than the hub is.
    assertThat(cursor.using(structure).reset().circle(5e11 + 1000, 1, 5e11 - 500).distinct())
        .isEqualTo(1);
    assertThat(DataSet.steps(cursor)).isLessThan(size / 20);
    assertThat(cursor.usingPlanner().reset().circle(5, 5, 100).distinct()).isEqualTo(16);
    assertThat(cursor.explain()).startsWith("tree");
  }

  @ParameterizedTest
  @EnumSource(names = {"HALFSPACE_ORDERED", "HALFSPACE_SAMPLED"})
  void theEstimateIsNearTheSizeAndRefusesABuild(Structure structure) throws IOException {
    long estimate = estimate(scattered(structure, 20_000), folder.resolve("refused.gamut"));
    long bytes =
        Files.size(write(scattered(structure, 20_000)))
            - Files.size(write(scattered(Structure.TREE, 20_000)));
    assertThat(estimate).isBetween(bytes * 3 / 4, bytes * 2);
  }
}
