package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Everything at or below a random point on all axes. */
public record Orthant(String name) implements Window {
  /** The box under a corner; its low sides are {@link Box#NO_LOW}. */
  public static Box under(int[] corner) {
    int[] lows = new int[corner.length];
    Arrays.fill(lows, Box.NO_LOW);
    return new Box(lows, corner);
  }

  @Override
  public Supplier<Range> source(Dataset data, SplittableRandom random) {
    return () -> draw(data, random);
  }

  private static Box draw(Dataset data, SplittableRandom random) {
    int row = random.nextInt(data.pointCount());
    return under(data.columns().stream().mapToInt(column -> column.values()[row]).toArray());
  }
}
