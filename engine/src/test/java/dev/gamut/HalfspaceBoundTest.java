package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The paper's bounds for circles, 3-D halfspaces and radii on the globe, in counted steps, and the
 * structures' place in the planner.
 */
class HalfspaceBoundTest extends WithColorTrees {
  private static final int SPAN = 1 << 28;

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

  @ParameterizedTest
  @EnumSource(names = {"CIRCLE", "HALFSPACE", "GLOBE"})
  void theOrderedMethodOpensAFewNodesAColor(RangeFamily family) throws IOException {
    assertThat(worstNodesPerColor(family, Structure.HALFSPACE_ORDERED))
        .isLessThan(ORDERED_NODES_PER_COLOR);
  }

  @ParameterizedTest
  @EnumSource(names = {"CIRCLE", "HALFSPACE", "GLOBE"})
  void theSampledMethodOpensAFewNodesAColor(RangeFamily family) throws IOException {
    assertThat(worstNodesPerColor(family, Structure.HALFSPACE_SAMPLED))
        .isLessThan(SAMPLED_NODES_PER_COLOR);
  }

  @ParameterizedTest
  @CsvSource({
    "CIRCLE, HALFSPACE_ORDERED",
    "CIRCLE, HALFSPACE_SAMPLED",
    "HALFSPACE, HALFSPACE_ORDERED",
    "HALFSPACE, HALFSPACE_SAMPLED",
    "GLOBE, HALFSPACE_ORDERED",
    "GLOBE, HALFSPACE_SAMPLED"
  })
  void aNodeTakesLogarithmicSteps(RangeFamily family, Structure structure) throws IOException {
    assertThat(worstStepsPerNodeAndLog(family, structure)).isLessThan(7);
  }

  /** One color at the centre of a circle of others: its site has every other as a neighbour. */
  @ParameterizedTest
  @EnumSource(names = {"HALFSPACE_ORDERED", "HALFSPACE_SAMPLED"})
  void aVertexOfHighDegreeIsNotScannedAndTheTreeHandsOver(Structure structure) throws IOException {
    int size = 12_000;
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
    assertThat(DataSet.steps(cursor)).isLessThan(size / 10);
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
