package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.Rounding;

/** {@code a·x + b·y + c·z ≤ d}, where a halfplane has two axes and no c. */
final class Halfspace extends PlaneShape {
  private final double[] normal = new double[MAX_AXES];
  private final long[] wholeNormal = new long[MAX_AXES];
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
    for (int axis = 0; axis < MAX_AXES; axis++) {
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
  public int relate(Extent box) {
    double least = 0;
    double most = 0;
    for (int axis = 0; axis < axisCount; axis++) {
      double factor = normal[axis];
      least += factor * (factor < 0 ? box.high : box.low)[axis];
      most += factor * (factor < 0 ? box.low : box.high)[axis];
    }
    double error = rounding(box);
    return most + error < limit ? INSIDE : least - error > limit ? OUTSIDE : CROSSING;
  }

  /** Infinite if a sum could overflow. */
  private double rounding(Extent box) {
    double magnitude = Math.abs(limit);
    for (int axis = 0; axis < axisCount; axis++) {
      magnitude += Math.abs(normal[axis]) * box.magnitude(axis);
    }
    return Rounding.of(2 * magnitude);
  }

  @Override
  void classify(LeafPoints leaf) {
    double rest = limit;
    for (int axis = 0; axis < axisCount; axis++) {
      rest -= normal[axis] * leaf.box.middle(axis);
    }
    double error = rounding(leaf.box);
    leaf.sieve().splitFlat(normal[0], normal[1], normal[2], rest - error, rest + error);
    leaf.takeSplit(0);
  }

  @Override
  void measureOpen(LeafPoints leaf, int half) {
    double error = rounding(leaf.box);
    double[][] values = leaf.values;
    for (long rest = Double.isFinite(error) ? leaf.open[half] : 0; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      double sum =
          normal[0] * values[0][point]
              + normal[1] * values[1][point]
              + (axisCount == 2 ? 0 : normal[2] * values[2][point]);
      leaf.settle(half, point, sum - limit + error, limit - sum + error);
    }
  }
}
