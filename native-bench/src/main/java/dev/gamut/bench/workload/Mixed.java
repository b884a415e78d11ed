package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.SplittableRandom;

/** Uniform points with a few equally frequent colors, each found everywhere. */
public final class Mixed implements BenchWorkload {
  public static final int COLORS = 256;

  /** Coordinates lie in [0, SPAN). */
  public static final int SPAN = Synthetic.SPAN;

  /** Takes rows one at a time. */
  public interface RowSink {
    void accept(int x, int y, int color);
  }

  /** Draws rows on two axes and holds none. They follow the same law as those of {@link #load}. */
  public static void stream(long points, long seed, RowSink sink) {
    SplittableRandom random = new SplittableRandom(seed);
    for (long row = 0; row < points; row++) {
      sink.accept(random.nextInt(SPAN), random.nextInt(SPAN), random.nextInt(COLORS));
    }
  }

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
