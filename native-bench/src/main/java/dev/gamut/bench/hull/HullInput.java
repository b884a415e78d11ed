package dev.gamut.bench.hull;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.geometry.Keys;
import java.util.SplittableRandom;

/** The point sets of the experiment. */
public enum HullInput {
  /** On a sphere, each its own color: the uncolored case. */
  SPHERE,
  /** On a sphere, in 32 colors that are each a band of latitude. */
  BANDS,
  /**
   * The paper's tight example: half on a circle, each its own color, and half on its axis in one.
   */
  TIGHT;

  public Points generate(int size, SplittableRandom random) {
    long[][] keys = new long[3][size];
    int[] colors = new int[size];
    for (int i = 0; i < size; i++) {
      boolean onAxis = this == TIGHT && i % 2 == 0;
      double z = this != TIGHT ? random.nextDouble(-1, 1) : onAxis ? 1 + random.nextDouble() : 0;
      double radius = onAxis ? 0 : Math.sqrt(1 - z * z);
      double angle = 2 * Math.PI * i / size;
      keys[0][i] = Keys.ofDouble(radius * Math.cos(angle));
      keys[1][i] = Keys.ofDouble(radius * Math.sin(angle));
      keys[2][i] = Keys.ofDouble(z);
      colors[i] = this == BANDS ? (int) (16 * (z + 1)) : onAxis ? 0 : i;
    }
    return new Points(keys, colors, new long[0]);
  }
}
