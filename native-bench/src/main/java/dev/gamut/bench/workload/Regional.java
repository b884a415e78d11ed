package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Colors of Zipf frequencies, each a Gaussian blob with a uniform centre and a log-uniform σ. Axes
 * past the second are uniform, as time is beside place.
 */
public final class Regional implements BenchWorkload {
  private static final int COLORS = 16_384;
  private static final double MIN_SIGMA = 0.002 * Synthetic.SPAN;
  private static final double MAX_SIGMA = 0.2 * Synthetic.SPAN;

  @Override
  public String name() {
    return "regional";
  }

  @Override
  public Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[][] centres = Synthetic.uniformPoints(COLORS, Math.min(request.axes(), 2), random);
    double[] sigmas = new double[COLORS];
    Arrays.setAll(
        sigmas, color -> MIN_SIGMA * StrictMath.pow(MAX_SIGMA / MIN_SIGMA, random.nextDouble()));
    int[] colors = Synthetic.zipf(request.points(), COLORS, random);
    int[][] coordinates = new int[request.axes()][colors.length];
    for (int axis = 0; axis < coordinates.length; axis++) {
      for (int row = 0; row < colors.length; row++) {
        int color = colors[row];
        coordinates[axis][row] =
            axis < centres.length
                ? near(centres[axis][color], sigmas[color], random)
                : random.nextInt(Synthetic.SPAN);
      }
    }
    return Synthetic.dataset(coordinates, colors, COLORS, random);
  }

  /** Draws again when outside the span, since clamping would heap points on its ends. */
  private static int near(int centre, double sigma, SplittableRandom random) {
    while (true) {
      double value = random.nextGaussian(centre, sigma);
      if (value >= 0 && value < Synthetic.SPAN) {
        return (int) value;
      }
    }
  }
}
