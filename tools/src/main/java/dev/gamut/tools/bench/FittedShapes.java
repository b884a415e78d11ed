package dev.gamut.tools.bench;

import dev.gamut.internal.index.admin.PointSample;
import dev.gamut.tools.range.Condition;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Places circles and halfspaces, each grown until it holds about its window's share of points. */
final class FittedShapes {
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;

  /** A size is judged on just enough of the sample that this many of its points fall inside. */
  private static final int POINTS_INSIDE = 6;

  private final PointSample sample;
  private final Random random = new Random(0);

  /** Places as unit vectors on a geo index, else the first three axes with 0 for a missing one. */
  private final double[][] space;

  FittedShapes(PointSample sample, int axisCount, boolean geo) {
    this.sample = sample;
    space = new double[3][sample.size()];
    for (int point = 0; point < sample.size(); point++) {
      if (geo) {
        double latitude = Math.toRadians(value(point, 0));
        double longitude = Math.toRadians(value(point, 1));
        space[0][point] = Math.cos(latitude) * Math.cos(longitude);
        space[1][point] = Math.cos(latitude) * Math.sin(longitude);
        space[2][point] = Math.sin(latitude);
      } else {
        for (int axis = 0; axis < Math.min(axisCount, space.length); axis++) {
          space[axis][point] = value(point, axis);
        }
      }
    }
  }

  Condition near(Window window) {
    int centre = random.nextInt(sample.size());
    double latitude = value(centre, 0);
    double longitude = value(centre, 1);
    double metres = 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, radius(centre, window) / 2));
    return cursor -> cursor.near(latitude, longitude, metres);
  }

  Condition circle(Window window) {
    int centre = random.nextInt(sample.size());
    double x = value(centre, 0);
    double y = value(centre, 1);
    double radius = radius(centre, window);
    return cursor -> cursor.circle(x, y, radius);
  }

  Condition halfspace(Window window) {
    double a = slope(0);
    double b = slope(1);
    double c = slope(2);
    double d = quantile(window, i -> a * space[0][i] + b * space[1][i] + c * space[2][i]);
    return cursor -> cursor.halfspace(a, b, c, d);
  }

  /**
   * Scaled by a typical gap on the axis, or the axis with the largest numbers would decide alone.
   */
  private double slope(int axis) {
    double[] values = space[axis];
    double first = values[random.nextInt(values.length)];
    double gap = first - values[random.nextInt(values.length)];
    double slope = random.nextGaussian() / gap;
    return Double.isFinite(slope) ? slope : random.nextGaussian();
  }

  private double radius(int centre, Window window) {
    return Math.sqrt(quantile(window, point -> squaredDistance(point, centre)));
  }

  private double squaredDistance(int from, int to) {
    double sum = 0;
    for (double[] values : space) {
      sum += (values[from] - values[to]) * (values[from] - values[to]);
    }
    return sum;
  }

  /** The measure that the window's share of the points do not exceed. */
  private double quantile(Window window, IntToDoubleFunction measure) {
    int count = (int) Math.min(sample.size(), Math.round(POINTS_INSIDE / window.pointShare()));
    double[] least = new double[Math.max(1, (int) Math.round(count * window.pointShare()))];
    int last = least.length - 1;
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int first = random.nextInt(sample.size() - count + 1);
    for (int point = first; point < first + count; point++) {
      double value = measure.applyAsDouble(point);
      if (value < least[last]) {
        least[last] = value;
        Arrays.sort(least);
      }
    }
    return least[last];
  }

  private double value(int point, int axis) {
    return sample.value(axis, sample.key(point, axis));
  }
}
