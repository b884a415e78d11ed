package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.function.IntPredicate;

/** A disc on the first two axes. */
public record CircleRange(int x, int y, int radius) implements QueryRange {
  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    return row -> {
      long dx = (long) coordinates[0][row] - x;
      long dy = (long) coordinates[1][row] - y;
      return dx * dx + dy * dy <= (long) radius * radius;
    };
  }
}
