package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the tree, the planner and both halfspace structures to a {@link BigDecimal} scan. */
class ShapeEquivalenceTest extends WithShapes {
  private static final int SEEDS = 2;

  /** One for each pattern of signs in a normal. */
  private static final int SHAPES = 27;

  private int touchingShapes;
  private int splittingShapes;
  private int openedTrees;

  @ParameterizedTest
  @EnumSource
  void circlesAndHalfplanesOnTwoAxes(Clouds.Placement placement) throws IOException {
    checkPatterns(placement, true);
  }

  @ParameterizedTest
  @EnumSource
  void allShapesOnMoreAxes(Clouds.Placement placement) throws IOException {
    checkPatterns(placement, false);
  }

  private void checkPatterns(Clouds.Placement placement, boolean flat) throws IOException {
    forSeeds(
        SEEDS,
        random -> {
          for (Clouds.Pattern pattern : Clouds.Pattern.values()) {
            checkCloud(random.split(), pattern, placement, flat);
          }
        });
    assertThat(touchingShapes).as("shapes with a point on the boundary").isGreaterThan(10);
    assertThat(splittingShapes).as("shapes with points on both sides").isGreaterThan(100);
    assertThat(openedTrees).as("queries that visited several color nodes").isGreaterThan(50);
  }

  private void checkCloud(
      SplittableRandom random, Clouds.Pattern pattern, Clouds.Placement placement, boolean flat)
      throws IOException {
    // The scan is slow on numbers of a thousand digits.
    boolean manyDigits =
        placement == Clouds.Placement.ALL_MAGNITUDES || placement == Clouds.Placement.POWER_OF_TWO;
    int size = 1 + random.nextInt(1 << random.nextInt(4, manyDigits ? 8 : 11));
    int axisCount = flat ? 2 : random.nextInt(3) > 0 ? 3 : random.nextInt(4, 9);
    Cloud colored = Clouds.of(random, size, axisCount, pattern, placement);
    Cloud cloud = random.nextInt(3) == 0 ? colored.numbered() : colored;
    BigDecimal[][] points = cloud.exact(flat ? 2 : 3);
    try (ColorIndex index = ColorIndex.open(write(varied(cloud.builder(false), size, random)));
        QueryCursor cursor = index.newCursor()) {
      for (int signs = 0; signs < SHAPES; signs++) {
        boolean circle = random.nextInt(flat ? 2 : 6) == 0;
        int dimensions = flat || random.nextInt(5) == 0 ? 2 : 3;
        ExactShape shape =
            circle
                ? ExactShape.circle(random, points)
                : ExactShape.linear(random, points, dimensions, signs);
        int[] sides = Arrays.stream(points).mapToInt(shape.side()).toArray();
        touchingShapes += Arrays.stream(sides).anyMatch(side -> side == 0) ? 1 : 0;
        splittingShapes += Arrays.stream(sides).anyMatch(side -> side > 0 != sides[0] > 0) ? 1 : 0;
        try {
          shape.call().accept(cursor.reset());
          if (flat || !circle) {
            openedTrees +=
                checkReporting(index, cursor, cloud.scan(row -> sides[row] <= 0).keySet());
          }
          long[][] box = cloud.window(random);
          checkCounting(index, cloud.bound(cursor, box), cloud.scan(row -> sides[row] <= 0, box));
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError("%s on %s points, %s".formatted(shape.text(), size, pattern), e);
        }
      }
    }
  }
}
