package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Uniform points with half as many colors, so that nearly every color is rare. */
public final class Pairs implements BenchWorkload {
  @Override
  public String name() {
    return "pairs";
  }

  @Override
  public boolean isStandard() {
    return false;
  }

  @Override
  public Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int colorCount = Math.max(1, request.points() / 2);
    int[][] coordinates = Synthetic.uniformPoints(request.points(), request.axes(), random);
    return Synthetic.dataset(
        coordinates,
        IntStream.range(0, request.points()).map(row -> row % colorCount).toArray(),
        colorCount,
        random);
  }
}
