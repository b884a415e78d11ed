package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.SplittableRandom;

/** Uniform points with a few equally frequent colors, each found everywhere. */
public final class Mixed implements Workload {
  private static final int COLORS = 256;

  @Override
  public String name() {
    return "mixed";
  }

  @Override
  public Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[][] coordinates = Synthetic.uniformPoints(request.points(), request.axes(), random);
    int[] colors = Synthetic.uniform(request.points(), COLORS, random);
    return Synthetic.dataset(coordinates, colors, COLORS, random);
  }
}
