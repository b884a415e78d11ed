package dev.gamut.internal.shape;

import dev.gamut.internal.exact.ExactNumber;
import dev.gamut.internal.exact.ExactPoint;
import dev.gamut.internal.exact.Rounding;

/** A disc on the first two axes. Its centre and its radius are each longs or doubles. */
public final class Circle extends PlaneShape {
  private double x;
  private double y;
  private double radius;
  private long wholeX;
  private long wholeY;
  private long wholeRadius;
  private boolean centreIsWhole;
  private boolean radiusIsWhole;

  /** How far rounding may have moved the rim. */
  private double slack;

  Circle(boolean[] holdsDoubles, Plane plane) {
    super(new SiteFormat(Embedding.PARABOLOID, holdsDoubles), plane);
  }

  Circle set(double x, double y, double radius) {
    checkFinite("a circle's centre", x);
    checkFinite("a circle's centre", y);
    checkRadius(radius);
    this.x = x;
    this.y = y;
    this.radius = radius;
    centreIsWhole = false;
    radiusIsWhole = false;
    slack = Math.min(radius, Double.MAX_VALUE) * Rounding.RELATIVE;
    forgetPlane();
    return this;
  }

  Circle set(long x, long y, double radius) {
    set((double) x, (double) y, radius);
    wholeX = x;
    wholeY = y;
    centreIsWhole = true;
    slack += Math.ulp(this.x) + Math.ulp(this.y);
    return this;
  }

  Circle set(long x, long y, long radius) {
    set(x, y, (double) radius);
    wholeRadius = radius;
    radiusIsWhole = true;
    return this;
  }

  @Override
  public int axisCount() {
    return 2;
  }

  /** For a centre c: −2c·p + |p|² ≤ r² − |c|². */
  @Override
  void writePlane(Plane plane) {
    ExactPoint normal = plane.normal;
    if (radius == Double.POSITIVE_INFINITY) {
      normal.subtract(normal);
      plane.limit.set(0);
      return;
    }
    if (centreIsWhole) {
      normal.x.set(wholeX);
      normal.y.set(wholeY);
    } else {
      normal.x.set(x);
      normal.y.set(y);
    }
    ExactNumber exactRadius =
        radiusIsWhole ? plane.limit.set(wholeRadius) : plane.limit.set(radius);
    plane.limit.setProduct(exactRadius, exactRadius).subtract(normal.lift().z);
    normal.x.add(normal.x).negate();
    normal.y.add(normal.y).negate();
    normal.z.set(1);
  }

  @Override
  public int relate(Sketch sketch) {
    double left = sketch.low[0] - x;
    double right = x - sketch.high[0];
    double below = sketch.low[1] - y;
    double above = y - sketch.high[1];
    double nearest =
        square(Math.max(0, Math.max(left, right)), Math.max(0, Math.max(below, above)));
    if (nearest > outerSquare(slack)) {
      return OUTSIDE;
    }
    return square(Math.min(left, right), Math.min(below, above)) < innerSquare(slack)
        ? INSIDE
        : CROSSING;
  }

  @Override
  public void classify(Sketch sketch) {
    double[] xs = sketch.values[0];
    double[] ys = sketch.values[1];
    double[] squares = sketch.measures;
    double centreX = x;
    double centreY = y;
    for (int i = 0; i < Sketch.POINTS; i++) {
      squares[i] = square(xs[i] - centreX, ys[i] - centreY);
    }
    double error = slack + sketch.error[0] + sketch.error[1];
    sketch.split(squares, innerSquare(error), outerSquare(error));
  }

  private double innerSquare(double error) {
    return square(Math.max(0, radius - error), 0) - Rounding.ABSOLUTE;
  }

  private double outerSquare(double error) {
    return square(radius + error, 0) + Rounding.ABSOLUTE;
  }

  private static double square(double dx, double dy) {
    return dx * dx + dy * dy;
  }
}
