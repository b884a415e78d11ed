package dev.gamut.internal.shape;

import dev.gamut.internal.exact.ExactNumber;
import dev.gamut.internal.exact.ExactPoint;

/**
 * A shape that is a halfspace {@code normal · site ≤ limit} once points are turned into sites by an
 * {@link Embedding}. That one inequality is its definition for every structure.
 */
public abstract sealed class PlaneShape extends Shape permits Halfspace, Circle, Cap {
  /** A cap's z coefficient has degree 4, and a site's z has degree 2. */
  public static final int DEGREE = 6;

  private final boolean[] holdsDoubles;
  private final Plane plane;
  private final long[] site = new long[Sketch.MAX_AXES];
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

  PlaneShape(boolean[] holdsDoubles, Plane plane) {
    this.holdsDoubles = holdsDoubles;
    this.plane = plane;
  }

  /** How its points become sites. */
  abstract Embedding embedding();

  abstract void writePlane(Plane plane);

  /** Whether it is a halfspace among sites of this kind. */
  public boolean isFlatIn(Embedding sites) {
    return sites == embedding();
  }

  /** Most queries never need the plane, so it is worked out when first asked for. */
  public final Plane plane() {
    if (!planeIsSet) {
      writePlane(plane);
      planeIsSet = true;
    }
    return plane;
  }

  final void forgetPlane() {
    planeIsSet = false;
  }

  @Override
  public final boolean contains(long[] keys) {
    Plane exact = plane();
    embedding().toSite(keys, holdsDoubles, site);
    return exact.holds(embedding().toExact(site, holdsDoubles, exact.point));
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
