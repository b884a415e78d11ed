package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fits the steps of {@code capped}, scanned points included, as a + b·k at two sizes. */
class CappedBoundTest extends WithIndexes {
  private static final int[] COLOR_COUNTS = {1, 64, 128, 512, 1024};

  private record Fit(double a, double b, double oneColorAlone) {}

  private Fit fit(int size) throws IOException {
    double[] steps = new double[COLOR_COUNTS.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = meanSteps(size, COLOR_COUNTS[i]);
    }
    double meanK = Arrays.stream(COLOR_COUNTS).average().orElseThrow();
    double b =
        IntStream.range(0, steps.length)
                .mapToDouble(i -> (COLOR_COUNTS[i] - meanK) * steps[i])
                .sum()
            / Arrays.stream(COLOR_COUNTS).mapToDouble(k -> (k - meanK) * (k - meanK)).sum();
    Fit fit = new Fit(Arrays.stream(steps).average().orElseThrow() - b * meanK, b, steps[0]);
    System.out.printf(
        "%,d points: steps %s for k = %s; %s%n",
        size, Arrays.toString(steps), Arrays.toString(COLOR_COUNTS), fit);
    return fit;
  }

  private double meanSteps(int size, int k) throws IOException {
    Path path =
        write(Moat.data(size, k, false).builder().with(Structure.CAPPED).without(Structure.GRID));
    long steps = 0;
    try (ColorIndex index = ColorIndex.openLazily(path)) {
      QueryCursor cursor = index.newCursor().using(Structure.CAPPED);
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < 1000; i++) {
        assertThat(DataSet.select(cursor, Moat.inland(random)).distinct()).isEqualTo(k);
        steps += DataSet.steps(cursor.histogram());
      }
    }
    assertThat(Files.size(path)).as("bytes").isLessThan(600L * size);
    Files.delete(path);
    return steps / 1000.0;
  }

  @Test
  void tenTimesThePointsHardlyChangeEitherTerm() throws IOException {
    Fit small = fit(100_000);
    Fit large = fit(1_000_000);
    assertThat(large.a()).isPositive().isLessThan(1.5 * small.a());
    assertThat(large.b()).isPositive().isLessThan(1.2 * small.b());
    assertThat(large.b()).isLessThan(large.oneColorAlone() / 10);
  }
}
