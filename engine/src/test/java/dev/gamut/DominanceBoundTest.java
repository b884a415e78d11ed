package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's bounds for orthants, in counted steps, on points that are all minimal. */
class DominanceBoundTest extends WithColorTrees {
  @Test
  void theOrderedMethodOpensAFewNodesAColor() throws IOException {
    assertThat(worstNodesPerColor(RangeFamily.ORTHANT, Structure.DOMINANCE_ORDERED))
        .isLessThan(ORDERED_NODES_PER_COLOR);
  }

  @Test
  void theSampledMethodOpensAFewNodesAColor() throws IOException {
    assertThat(worstNodesPerColor(RangeFamily.ORTHANT, Structure.DOMINANCE_SAMPLED))
        .isLessThan(SAMPLED_NODES_PER_COLOR);
  }

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED"})
  void aNodeTakesLogarithmicSteps(Structure structure) throws IOException {
    assertThat(worstStepsPerNodeAndLog(RangeFamily.ORTHANT, structure)).isLessThan(20);
  }

  /** Inserted in the order of their names, these colors would cut the union into n·C / 4 boxes. */
  @ParameterizedTest
  @ValueSource(ints = {40, 2000})
  void theOrderedTablesStayNearLinearOnAHostileOrder(int colorCount) throws IOException {
    int pointCount = 2000;
    Structure structure = Structure.DOMINANCE_ORDERED;
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"), Axis.ofLong("z")).with(structure);
    for (int i = 0; i < pointCount; i++) {
      // A flat staircase, then points that come down on it, each overhanging all its stairs.
      if (i < pointCount / 2) {
        builder.set(0, pointCount + i).set(1, 2 * pointCount - i).set(2, 0);
      } else {
        builder.set(0, i).set(1, i).set(2, pointCount - i);
      }
      builder.add("c%04d".formatted(i / (pointCount / colorCount)));
    }
    long bytesPerPoint = Files.size(write(builder)) / pointCount;
    System.out.printf(
        "%s, hostile order, C = %,d: %,d bytes a point%n", structure, colorCount, bytesPerPoint);
    assertThat(bytesPerPoint).isLessThan(320);
  }
}
