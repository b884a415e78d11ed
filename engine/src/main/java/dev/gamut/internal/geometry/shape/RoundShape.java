package dev.gamut.internal.geometry.shape;

/**
 * A shape whose rim curves: the points at which some <i>measure</i> of the distance from its centre
 * is small enough.
 *
 * <p>Across a leaf the measure is nearly quadratic, which settles all but a thin band along the
 * rim. The points in that band are measured one by one.
 */
abstract sealed class RoundShape extends PlaneShape permits Circle, Cap {
  /** With no more open points than this, measuring them all is the faster. */
  private static final int FEW_POINTS = 8;

  RoundShape(SiteFormat format, Plane plane) {
    super(format, plane);
  }

  abstract double measure(double x, double y);

  /** A point with a smaller measure is inside, even if its coordinates are off by this in all. */
  abstract double inner(double error);

  /** A point with a greater measure is outside, likewise. */
  abstract double outer(double error);

  /** Tells a leaf the shape's own box. */
  abstract void limit(LeafPoints leaf);

  /** Splits by the measure's series about the middle of the box, up to its squares. */
  abstract void split(Extent box, Sieve sieve, double inner, double outer);

  @Override
  public final int axisCount() {
    return 2;
  }

  @Override
  final void classify(LeafPoints leaf) {
    limit(leaf);
    if (leaf.clipBySlices() == 0) {
      return;
    }
    Sketch sketch = leaf.sketch();
    double error = sketch.error[0] + sketch.error[1];
    double inner = inner(error);
    double outer = outer(error);
    if (leaf.openCount() > FEW_POINTS) {
      split(leaf.box, leaf.sieve(), inner, outer);
      leaf.takeSplit(0);
    }
    for (int half = 0; half < 2 && Double.isFinite(outer); half++) {
      if (leaf.open[half] != 0) {
        measureSketched(leaf, sketch, half, inner, outer);
      }
    }
  }

  private void measureSketched(
      LeafPoints leaf, Sketch sketch, int half, double inner, double outer) {
    long inside = 0;
    long outside = 0;
    for (long rest = leaf.open[half]; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      double measure = measure(sketch.value(0, half, point), sketch.value(1, half, point));
      inside |= (long) isNegative(measure - inner) << point;
      outside |= (long) isNegative(outer - measure) << point;
    }
    leaf.inside[half] |= inside;
    leaf.open[half] &= ~(inside | outside);
  }

  @Override
  final void measureOpen(LeafPoints leaf, int half) {
    double error = Math.ulp(leaf.box.magnitude(0)) + Math.ulp(leaf.box.magnitude(1));
    double inner = inner(error);
    double outer = outer(error);
    for (long rest = Double.isFinite(outer) ? leaf.open[half] : 0; rest != 0; rest &= rest - 1) {
      int point = Long.numberOfTrailingZeros(rest);
      double measure = measure(leaf.values[0][point], leaf.values[1][point]);
      leaf.settle(half, point, measure - inner, outer - measure);
    }
  }
}
