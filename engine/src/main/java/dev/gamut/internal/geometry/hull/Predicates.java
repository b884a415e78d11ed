package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.exact.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The tests that build the hulls of one octant: in doubles if the sign is sure, else exactly. Not
 * thread-safe.
 *
 * <p>Vectors are taken from a base site. For lifted sites they are also sheared so that the
 * paraboloid is level there, which changes no determinant and keeps large offsets from cancelling.
 */
public final class Predicates {
  private static final int UNSURE = 2;

  /**
   * Unsure, but a whole number so small that arithmetic modulo 2^64 gives it. Lattices live here.
   */
  private static final int SMALL_WHOLE = 3;

  /** A slope worked out in doubles is kept if both its parts are this accurate. */
  private static final double SLOPE_ACCURACY = 0x1p-36;

  final Sites sites;
  final int octant;
  private final boolean lifted;
  private final double mirrorX;
  private final double mirrorY;
  private final double mirrorZ;
  private @Nullable Exact exact;

  // The vectors of the last loadEdges; fields, so that a test allocates nothing.
  private double ux;
  private double uy;
  private double uz;
  private double wx;
  private double wy;
  private double wz;

  /** Most hulls never need these registers. */
  private record Exact(ExactSites sites, ExactPoint normal, ExactPoint otherNormal) {}

  public Predicates(Sites sites, int octant) {
    this.sites = sites;
    this.octant = octant;
    this.lifted = sites.format.isLifted();
    this.mirrorX = (octant & 1) == 0 ? 1 : -1;
    this.mirrorY = (octant & 2) == 0 ? 1 : -1;
    this.mirrorZ = (octant & 4) == 0 ? 1 : -1;
  }

  private double x(int base, int vertex) {
    return vertex >= 0
        ? mirrorX * sites.difference(vertex, base, 0)
        : vertex == Sites.FAR_X ? 1 : 0;
  }

  private double y(int base, int vertex) {
    return vertex >= 0
        ? mirrorY * sites.difference(vertex, base, 1)
        : vertex == Sites.FAR_Y ? 1 : 0;
  }

  private double z(int base, int vertex, double x, double y) {
    if (vertex >= 0) {
      return mirrorZ * (lifted ? x * x + y * y : sites.difference(vertex, base, 2));
    }
    return vertex == Sites.FAR_Z ? 1 : shear(base, ~vertex);
  }

  /** Takes the vectors from the base to the other two vertices of a facet. */
  private void loadEdges(int base, int u, int w) {
    ux = x(base, u);
    uy = y(base, u);
    uz = z(base, u, ux, uy);
    wx = x(base, w);
    wy = y(base, w);
    wz = z(base, w, wx, wy);
  }

  private double shear(int base, int axis) {
    return lifted ? -2 * mirrorZ * (axis == 0 ? mirrorX : mirrorY) * sites.value(base, axis) : 0;
  }

  private double error(double magnitude) {
    return magnitude * Rounding.RELATIVE + sites.underflow;
  }

  private int sign(double value, double magnitude) {
    double error = error(magnitude);
    if (Math.abs(value) > error) {
      return value > 0 ? 1 : -1;
    }
    return error == 0 ? 0 : sites.allWhole && error < 0x1p61 ? SMALL_WHOLE : UNSURE;
  }

  /** The sign of {@code a·b − c·d}, given its value modulo 2^64 if the sites are whole. */
  private int signOfCross(double a, double b, double c, double d, long wrapped) {
    int sign = sign(a * b - c * d, Math.abs(a * b) + Math.abs(c * d));
    return sign == SMALL_WHOLE ? Long.signum(wrapped) : sign;
  }

  private static long whole(double value) {
    return (long) value;
  }

  /** For whole sites, {@link #z} modulo 2^64. */
  private long wrappedZ(int vertex, double x, double y, double z) {
    return lifted && vertex >= 0
        ? whole(mirrorZ) * (whole(x) * whole(x) + whole(y) * whole(y))
        : whole(z);
  }

  /** Whether a site is strictly outside the facet (base, u, w). */
  boolean sees(int base, int u, int w, int site) {
    loadEdges(base, u, w);
    double px = x(base, site);
    double py = y(base, site);
    double pz = z(base, site, px, py);
    int sign =
        sign(
            px * (uy * wz - uz * wy) + py * (uz * wx - ux * wz) + pz * (ux * wy - uy * wx),
            Math.abs(px) * (Math.abs(uy * wz) + Math.abs(uz * wy))
                + Math.abs(py) * (Math.abs(uz * wx) + Math.abs(ux * wz))
                + Math.abs(pz) * (Math.abs(ux * wy) + Math.abs(uy * wx)));
    if (sign == SMALL_WHOLE) {
      long uh = wrappedZ(u, ux, uy, uz);
      long wh = wrappedZ(w, wx, wy, wz);
      return whole(px) * (whole(uy) * wh - uh * whole(wy))
              + whole(py) * (uh * whole(wx) - whole(ux) * wh)
              + wrappedZ(site, px, py, pz) * (whole(ux) * whole(wy) - whole(uy) * whole(wx))
          < 0;
    }
    return (sign == UNSURE ? exact().sites.along(normal(base, u, w), octant, base, site) : sign)
        < 0;
  }

  /**
   * The sense of the turn from u to w about the base, seen along (ε, ε², 1). No facet is edge-on
   * from there, so a hull looks like a triangulation of the plane. It is 0 only for collinear
   * sites.
   */
  int turn(int base, int u, int w) {
    double plus = x(base, u) * y(base, w);
    double minus = y(base, u) * x(base, w);
    int sign = sign(plus - minus, Math.abs(plus) + Math.abs(minus));
    return sign == 1 || sign == -1 ? sign : closeTurn(base, u, w);
  }

  private int closeTurn(int base, int u, int w) {
    loadEdges(base, u, w);
    long uh = wrappedZ(u, ux, uy, uz);
    long wh = wrappedZ(w, wx, wy, wz);
    int sign = signOfCross(ux, wy, uy, wx, whole(ux) * whole(wy) - whole(uy) * whole(wx));
    sign = sign == 0 ? signOfCross(uy, wz, uz, wy, whole(uy) * wh - uh * whole(wy)) : sign;
    sign = sign == 0 ? signOfCross(uz, wx, ux, wz, uh * whole(wx) - whole(ux) * wh) : sign;
    if (sign != UNSURE) {
      return sign;
    }
    ExactPoint normal = normal(base, u, w);
    return (normal.z.signum() != 0 ? normal.z : normal.x.signum() != 0 ? normal.x : normal.y)
        .signum();
  }

  /** A facet's slope, as {@link Slopes#areClose} allows for; NaN if its normal is the y axis. */
  double slope(int base, int u, int w) {
    loadEdges(base, u, w);
    double shear = shear(base, 0);
    double z = ux * wy - uy * wx;
    double zMagnitude = Math.abs(ux * wy) + Math.abs(uy * wx);
    double x = uy * wz - uz * wy + shear * z;
    double xMagnitude = Math.abs(uy * wz) + Math.abs(uz * wy) + Math.abs(shear) * zMagnitude;
    if (Double.isFinite(xMagnitude + zMagnitude)
        && error(xMagnitude) <= x * SLOPE_ACCURACY
        && error(zMagnitude) <= z * SLOPE_ACCURACY) {
      return Math.abs(x / z);
    }
    ExactPoint normal = normal(base, u, w);
    return Math.abs(normal.x.dividedBy(normal.z));
  }

  /** Compares two facets' slopes exactly. */
  int compareSlopes(Hull hull, int a, int b) {
    ExactPoint other =
        exact()
            .sites
            .normal(
                octant,
                hull.vertex(b, 0),
                hull.vertex(b, 1),
                hull.vertex(b, 2),
                exact().otherNormal);
    return exact()
        .sites
        .compareSlopes(normal(hull.vertex(a, 0), hull.vertex(a, 1), hull.vertex(a, 2)), other);
  }

  private ExactPoint normal(int base, int u, int w) {
    return exact().sites.normal(octant, base, u, w, exact().normal);
  }

  private Exact exact() {
    if (exact == null) {
      exact =
          new Exact(
              new ExactSites(sites.format, sites::key),
              new ExactPoint(ExactSites.DEGREE),
              new ExactPoint(ExactSites.DEGREE));
    }
    return exact;
  }
}
