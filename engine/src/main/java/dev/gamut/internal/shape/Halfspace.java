package dev.gamut.internal.shape;

import dev.gamut.internal.exact.Rounding;
import java.util.Arrays;

/** {@code a·x + b·y + c·z ≤ d}, where a halfplane has two axes and no c. */
public final class Halfspace extends PlaneShape {
  private final double[] normal = new double[Sketch.MAX_AXES];
  private final long[] wholeNormal = new long[Sketch.MAX_AXES];
  private double limit;
  private long wholeLimit;
  private boolean whole;
  private final int axisCount;

  Halfspace(int axisCount, boolean[] holdsDoubles, Plane plane) {
    super(
        new SiteFormat(axisCount == 2 ? Embedding.PARABOLOID : Embedding.SPACE, holdsDoubles),
        plane);
    this.axisCount = axisCount;
  }

  Halfspace set(double a, double b, double c, double d) {
    checkFinite("a coefficient", a);
    checkFinite("a coefficient", b);
    checkFinite("a coefficient", c);
    if (Double.isNaN(d)) {
      throw new IllegalArgumentException("the bound of a halfspace is NaN");
    }
    boolean bounded = Double.isFinite(d);
    normal[0] = bounded ? a : 0;
    normal[1] = bounded ? b : 0;
    normal[2] = bounded ? c : 0;
    limit = bounded ? d : Math.signum(d);
    whole = false;
    forgetPlane();
    return this;
  }

  Halfspace set(long a, long b, long c, long d) {
    set((double) a, (double) b, (double) c, (double) d);
    wholeNormal[0] = a;
    wholeNormal[1] = b;
    wholeNormal[2] = c;
    wholeLimit = d;
    whole = true;
    return this;
  }

  @Override
  public int axisCount() {
    return axisCount;
  }

  /** A halfplane is a vertical halfspace, whatever z is. */
  @Override
  boolean isFlatIn(Embedding sites) {
    return sites == Embedding.SPACE || super.isFlatIn(sites);
  }

  @Override
  void writePlane(Plane plane) {
    for (int axis = 0; axis < Sketch.MAX_AXES; axis++) {
      if (whole) {
        plane.normal.get(axis).set(wholeNormal[axis]);
      } else {
        plane.normal.get(axis).set(normal[axis]);
      }
    }
    if (whole) {
      plane.limit.set(wholeLimit);
    } else {
      plane.limit.set(limit);
    }
  }

  @Override
  public int relate(Sketch sketch) {
    double least = 0;
    double most = 0;
    for (int axis = 0; axis < axisCount; axis++) {
      double factor = normal[axis];
      least += factor * (factor < 0 ? sketch.high : sketch.low)[axis];
      most += factor * (factor < 0 ? sketch.low : sketch.high)[axis];
    }
    double error = rounding(sketch);
    return most + error < limit ? INSIDE : least - error > limit ? OUTSIDE : CROSSING;
  }

  /** Infinite if a sum could overflow. */
  private double rounding(Sketch sketch) {
    double magnitude = Math.abs(limit);
    for (int axis = 0; axis < axisCount; axis++) {
      magnitude += Math.abs(normal[axis]) * sketch.magnitude(axis);
    }
    return Rounding.of(2 * magnitude);
  }

  @Override
  public void classify(Sketch sketch) {
    double[] sums = sketch.measures;
    double error = rounding(sketch);
    Arrays.fill(sums, 0);
    for (int axis = 0; axis < axisCount; axis++) {
      double factor = normal[axis];
      double[] values = sketch.values[axis];
      for (int i = 0; i < Sketch.POINTS; i++) {
        sums[i] += factor * values[i];
      }
      error += Math.abs(factor) * sketch.error[axis];
    }
    sketch.split(sums, limit - error, limit + error);
  }
}
