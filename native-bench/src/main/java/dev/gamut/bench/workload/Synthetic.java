package dev.gamut.bench.workload;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.Unit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The parts that generated workloads share. */
final class Synthetic {
  /** Coordinates lie in [0, SPAN). */
  static final int SPAN = 1 << 28;

  private Synthetic() {}

  static int[] uniform(int count, int bound, SplittableRandom random) {
    int[] values = new int[count];
    Arrays.setAll(values, i -> random.nextInt(bound));
    return values;
  }

  static int[][] uniformPoints(int points, int axes, SplittableRandom random) {
    int[][] coordinates = new int[axes][];
    Arrays.setAll(coordinates, axis -> uniform(points, SPAN, random));
    return coordinates;
  }

  /** Values below {@code bound}, v with a chance proportional to 1 / (v + 1). */
  static int[] zipf(int count, int bound, SplittableRandom random) {
    double[] cumulative = new double[bound];
    double total = 0;
    for (int value = 0; value < bound; value++) {
      total += 1.0 / (value + 1);
      cumulative[value] = total;
    }
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      int found = Arrays.binarySearch(cumulative, random.nextDouble(total));
      values[i] = found >= 0 ? found : -found - 1;
    }
    return values;
  }

  /** Names the colors in shuffled order: in real data, a name says nothing about frequency. */
  static Dataset dataset(
      int[][] coordinates, int[] colors, int colorCount, SplittableRandom random) {
    List<DataColumn> columns =
        IntStream.range(0, coordinates.length)
            .mapToObj(axis -> new DataColumn("axis" + axis, Unit.INTEGER, coordinates[axis]))
            .toList();
    String[] names = new String[colorCount];
    Arrays.setAll(names, color -> "c" + color);
    List<String> shuffled = Arrays.asList(names);
    Collections.shuffle(shuffled, new Random(random.nextLong()));
    return Dataset.of(columns, colors, shuffled);
  }
}
