package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound a + b·k on the steps of {@code capped}, scanned points included, as it ships. */
class CappedBoundTest extends WithIndexes {
  /** Scanned leaves are most of the fixed part. Past 128 colors the query splits by color. */
  @ParameterizedTest
  @ValueSource(ints = {1, 64, 512})
  void aBoxCostsByItsColorsAndNotByItsHits(int k) throws IOException {
    assertThat(moatSteps(20_000, k)).isLessThan(5500 + 70 * k);
    assertThat(moatSteps(160_000, k)).isLessThan(5500 + 70 * k);
  }

  private double moatSteps(int pointCount, int k) throws IOException {
    Path path =
        write(
            Moat.data(pointCount, k, false)
                .builder()
                .with(Structure.CAPPED)
                .without(Structure.GRID));
    assertThat(Files.size(path)).as("bytes").isLessThan(600L * pointCount);
    SplittableRandom random = new SplittableRandom(1);
    try (ColorIndex index = ColorIndex.openLazily(path)) {
      return MeanCost.of(
              index,
              Structure.CAPPED,
              "moat",
              k,
              cursor -> DataSet.select(cursor, Moat.inland(random)))
          .steps();
    }
  }

  /** A slab has hundreds of colors, and its cutting lists just those near the corner. */
  @ParameterizedTest
  @ValueSource(ints = {1024, 8192})
  void aQuadrantCostsByItsColorsAndNotByThoseOfItsSlabs(int colorCount) throws IOException {
    Scatter scatter = new Scatter(RangeFamily.QUADRANT, 32_768, colorCount);
    ColorIndex index = open(scatter.builder(Structure.CAPPED));
    assertThat(scatter.cost(index, Structure.CAPPED, 1).steps()).isLessThan(600);
    assertThat(scatter.cost(index, Structure.CAPPED, 16).steps()).isLessThan(600 + 5 * 16);
    assertThat(scatter.cost(index, Structure.CAPPED, 100).steps()).isLessThan(600 + 5 * 100);
  }
}
