package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The bound of {@code box}, for boxes that are bounded on every side. Half the points fill a cube
 * with k colors, and the rest lie just outside its faces in other colors.
 */
class BoxBoundTest extends WithColorTrees {
  private static final int SIDE = 1 << 28;
  private static final int ORTHANTS = 8;

  /** The shipped scans of 4,096 points would hide the trees of sets this small. */
  private static final int SCANNED_POINTS = 16;

  /** Each orthant is a query of the sampled method. A mean of just eight trees needs more slack. */
  @Test
  void eachOrthantOpensAFewNodesAColor() throws IOException {
    assertThat(worstNodesPerOrthantAndColor(3, 4096)).isBetween(1.0, 1.3 * SAMPLED_NODES_PER_COLOR);
  }

  /** The fourth axis cuts the box into O(log n) boxes on 3 axes. */
  @Test
  void aFourthAxisMultipliesTheNodesByALogarithm() throws IOException {
    double rangeTreeLevels = Math.log(8192.0 / SCANNED_POINTS) / Math.log(4);
    assertThat(worstNodesPerOrthantAndColor(4, 8192))
        .isBetween(1.0, rangeTreeLevels * SAMPLED_NODES_PER_COLOR);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void stepsGrowFarMoreSlowlyThanHits(int k) throws IOException {
    MeanCost few = cost(cube(3, 4096, k, 32).catalog(scanningUpTo(128).catalog()), k);
    MeanCost many = cost(cube(3, 32_768, k, 32).catalog(scanningUpTo(128).catalog()), k);
    assertThat(many.steps() / few.steps()).as("for 8 times the hits").isLessThan(4);
  }

  private double worstNodesPerOrthantAndColor(int axisCount, int pointCount) throws IOException {
    double worst = 0;
    for (int outerColors : new int[] {32, 2048}) {
      for (int k : new int[] {1, 4}) {
        IndexBuilder builder =
            cube(axisCount, pointCount, k, outerColors)
                .catalog(scanningUpTo(SCANNED_POINTS).catalog());
        worst = Math.max(worst, cost(builder, k).nodes() / ORTHANTS / k);
      }
    }
    return worst;
  }

  private static IndexBuilder cube(int axisCount, int pointCount, int k, int outerColors) {
    SplittableRandom random = new SplittableRandom(pointCount);
    long[][] points = new long[pointCount][];
    String[] colors = new String[pointCount];
    for (int i = 0; i < pointCount; i++) {
      points[i] = random.longs(axisCount, 0, SIDE).toArray();
      boolean outer = i % 2 == 0;
      if (outer) {
        int gap = random.nextInt(1, 1000);
        points[i][random.nextInt(axisCount)] = random.nextBoolean() ? -gap : SIDE + gap;
      }
      colors[i] = outer ? "outer" + i / 2 % outerColors : "inner" + i / 2 % k;
    }
    return new DataSet(points, axisCount, colors, null)
        .builder()
        .with(Structure.BOX)
        .without(Structure.STRIPS);
  }

  /** For boxes with each side in the cube's outer eighth. */
  private MeanCost cost(IndexBuilder cube, int k) throws IOException {
    ColorIndex index = open(cube);
    SplittableRandom random = new SplittableRandom(k);
    return MeanCost.of(
        index,
        Structure.BOX,
        index.axes().size() + " axes",
        k,
        cursor -> {
          for (int axis = 0; axis < index.axes().size(); axis++) {
            cursor.between(axis, random.nextLong(SIDE / 8), SIDE - random.nextLong(SIDE / 8));
          }
        });
  }
}
