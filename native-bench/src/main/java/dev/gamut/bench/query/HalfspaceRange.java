package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.function.IntPredicate;

/** The points with a·x + b·y + c·z ≤ limit on the first three axes. */
public record HalfspaceRange(int a, int b, int c, double limit) implements QueryRange {
  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    long wholeLimit = (long) Math.floor(limit);
    return row ->
        (long) a * coordinates[0][row]
                + (long) b * coordinates[1][row]
                + (long) c * coordinates[2][row]
            <= wholeLimit;
  }
}
