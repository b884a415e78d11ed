package dev.gamut.internal.geometry.hull;

import dev.gamut.internal.geometry.exact.ExactNumber;
import dev.gamut.internal.geometry.exact.ExactPoint;
import dev.gamut.internal.geometry.shape.SiteFormat;

/** Exact geometry on numbered sites, for builds and queries alike. Not thread-safe. */
final class ExactSites {
  /** A cap's normal has degree 4, and that of a facet of lifted sites has degree 3. */
  static final int DEGREE = 8;

  /** Where the sites' keys are. */
  interface Source {
    long key(int site, int axis);
  }

  private final SiteFormat format;
  private final Source source;
  private final long[] keys = new long[3];
  private final ExactPoint origin = new ExactPoint(DEGREE);
  private final ExactPoint first = new ExactPoint(DEGREE);
  private final ExactPoint second = new ExactPoint(DEGREE);
  private final ExactNumber plus = new ExactNumber(DEGREE);
  private final ExactNumber minus = new ExactNumber(DEGREE);

  ExactSites(SiteFormat format, Source source) {
    this.format = format;
    this.source = source;
  }

  /** A site as it is, good until the next call. */
  ExactPoint site(int site) {
    return load(site, first);
  }

  /** The sign of {@code direction · (site − base)}, mirrored for an octant. */
  int along(ExactPoint direction, int octant, int base, int site) {
    load(base, origin);
    return direction.dot(reach(octant, site, first), plus).signum();
  }

  /** Sets the normal of the facet (base, u, w), mirrored for an octant; only u and w may be far. */
  ExactPoint normal(int octant, int base, int u, int w, ExactPoint normal) {
    load(base, origin);
    return normal.setCross(reach(octant, u, first), reach(octant, w, second));
  }

  /** Compares the slopes of two directions, whatever octant each lies in. */
  int compareSlopes(ExactPoint a, ExactPoint b) {
    return plus.setProduct(a.x, b.z).abs().subtract(minus.setProduct(b.x, a.z).abs()).signum();
  }

  private ExactPoint reach(int octant, int vertex, ExactPoint vector) {
    if (vertex >= 0) {
      load(vertex, vector).subtract(origin);
    }
    for (int axis = 0; axis < 3; axis++) {
      if (vertex < 0) {
        vector.get(axis).set(~vertex == axis ? 1 : 0);
      } else if (((octant >> axis) & 1) != 0) {
        vector.get(axis).negate();
      }
    }
    return vector;
  }

  private ExactPoint load(int site, ExactPoint point) {
    for (int axis = 0; axis < format.keyCount(); axis++) {
      keys[axis] = source.key(site, axis);
    }
    return format.toExact(keys, point);
  }
}
