package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.exact.Rounding;

/** A disc on the first two axes. Its centre and its radius are each longs or doubles. */
final class Circle extends RoundShape {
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
  public int relate(Extent box) {
    double left = box.low[0] - x;
    double right = x - box.high[0];
    double below = box.low[1] - y;
    double above = y - box.high[1];
    double nearest =
        square(Math.max(0, Math.max(left, right)), Math.max(0, Math.max(below, above)));
    if (nearest > outer(0)) {
      return OUTSIDE;
    }
    return square(Math.min(left, right), Math.min(below, above)) < inner(0) ? INSIDE : CROSSING;
  }

  @Override
  double measure(double px, double py) {
    return square(px - x, py - y);
  }

  @Override
  double inner(double error) {
    return square(Math.max(0, radius - slack - error), 0) - Rounding.ABSOLUTE;
  }

  @Override
  double outer(double error) {
    return square(radius + slack + error, 0) + Rounding.ABSOLUTE;
  }

  @Override
  void limit(LeafPoints leaf) {
    double reach = radius + slack;
    leaf.limit(0, Math.nextDown(x - reach), Math.nextUp(x + reach));
    leaf.limit(1, Math.nextDown(y - reach), Math.nextUp(y + reach));
  }

  @Override
  void split(Extent box, Sieve sieve, double inner, double outer) {
    double dx = box.middle(0) - x;
    double dy = box.middle(1) - y;
    double atMiddle = square(dx, dy);
    double error = Rounding.of(atMiddle + square(box.reach(0), box.reach(1)));
    sieve.splitCurved(2 * dx, 2 * dy, 1, 0, 1, inner - atMiddle - error, outer - atMiddle + error);
  }

  private static double square(double dx, double dy) {
    return dx * dx + dy * dy;
  }
}
