package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.SplittableRandom;

/** Uniform points with many colors of Zipf frequencies, so that answers are long. */
public final class Longtail implements BenchWorkload {
  private static final int COLORS = 65_536;

  @Override
  public String name() {
    return "longtail";
  }

  @Override
  public Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[][] coordinates = Synthetic.uniformPoints(request.points(), request.axes(), random);
    int[] colors = Synthetic.zipf(request.points(), COLORS, random);
    return Synthetic.dataset(coordinates, colors, COLORS, random);
  }
}
