package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** Inputs that drive a careless sort or selection quadratic, and random input to compare with. */
public enum BuildInput {
  RANDOM,
  IDENTICAL,
  CONSTANT_AXIS,
  SORTED,
  REVERSED,
  /** One sorted run, then the same run again. */
  SORTED_TWICE;

  private static final int COLORS = 256;

  /** Rows are ordered by the first axis. Colors stay random, so only the geometry differs. */
  public Dataset generate(int points, int axes, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] coordinates = Synthetic.uniformPoints(points, axes, random);
    int runLength = (points + 1) / 2;
    switch (this) {
      case RANDOM -> {}
      case IDENTICAL -> pickRows(coordinates, row -> 0);
      case CONSTANT_AXIS -> Arrays.fill(coordinates[0], coordinates[0][0]);
      case SORTED -> Arrays.sort(coordinates[0]);
      case REVERSED -> {
        Arrays.sort(coordinates[0]);
        pickRows(coordinates, row -> points - 1 - row);
      }
      case SORTED_TWICE -> {
        Arrays.sort(coordinates[0], 0, runLength);
        pickRows(coordinates, row -> row % runLength);
      }
    }
    return Synthetic.dataset(
        coordinates, Synthetic.uniform(points, COLORS, random), COLORS, random);
  }

  private static void pickRows(int[][] coordinates, IntUnaryOperator sourceRow) {
    for (int[] values : coordinates) {
      int[] source = values.clone();
      Arrays.setAll(values, row -> source[sourceRow.applyAsInt(row)]);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
