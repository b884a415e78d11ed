package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;

/**
 * A shape that is a halfspace {@code normal · site ≤ limit} once points are turned into sites by an
 * {@link Embedding}. That one inequality is its definition for every structure.
 */
public abstract sealed class PlaneShape extends Shape permits Halfspace, RoundShape {
  /** A cap's z coefficient has degree 4, and a site's z has degree 2. */
  private static final int DEGREE = 6;

  private final SiteFormat format;
  private final Plane plane;
  private final long[] site = new long[MAX_AXES];
  private boolean planeIsSet;

  /** Registers that the shapes of one cursor share. */
  public static final class Plane {
    public final ExactPoint normal = new ExactPoint(DEGREE);
    public final ExactNumber limit = new ExactNumber(DEGREE);
    final ExactPoint point = new ExactPoint(DEGREE);
    final ExactNumber term = new ExactNumber(DEGREE);

    Plane() {}

    public boolean holds(ExactPoint site) {
      return normal.dot(site, term).subtract(limit).signum() <= 0;
    }
  }

  PlaneShape(SiteFormat format, Plane plane) {
    this.format = format;
    this.plane = plane;
  }

  abstract void writePlane(Plane plane);

  /** Settles what open points of one half it can from {@link LeafPoints#values}. */
  abstract void measureOpen(LeafPoints leaf, int half);

  /** Whether it is a halfspace among sites of this kind. */
  boolean isFlatIn(Embedding sites) {
    return sites == format.embedding();
  }

  /** Most queries never need the plane, so it is worked out when first asked for. */
  final void fillPlane() {
    if (!planeIsSet) {
      writePlane(plane);
      planeIsSet = true;
    }
  }

  final void forgetPlane() {
    planeIsSet = false;
  }

  @Override
  final boolean contains(Extent point) {
    int relation = relate(point);
    if (relation != CROSSING) {
      return relation == INSIDE;
    }
    fillPlane();
    format.toSite(point.min, site);
    return plane.holds(format.toExact(site, plane.point));
  }

  static void checkFinite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be finite, not " + value);
    }
  }

  static void checkRadius(double radius) {
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("a radius must be 0 or more, not " + radius);
    }
  }
}
