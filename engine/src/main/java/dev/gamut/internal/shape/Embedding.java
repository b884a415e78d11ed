package dev.gamut.internal.shape;

import dev.gamut.internal.exact.ExactPoint;
import dev.gamut.internal.query.Keys;

/** The ways in which a point becomes a <i>site</i> in three dimensions. */
public enum Embedding {
  /** The first three axes as they are. */
  SPACE,
  /** (x, y, x² + y²), where circles are halfspaces. */
  PARABOLOID,
  /** Latitude and longitude are projected to the plane by {@link Globe}, and then lifted. */
  GLOBE;

  /** The embedding that the halfspace structures of an index use. */
  public static Embedding of(int axisCount, boolean geo) {
    return geo ? GLOBE : axisCount == 2 ? PARABOLOID : SPACE;
  }

  /** Whether a site has two keys, with z the sum of their squares, rather than three. */
  public boolean isLifted() {
    return this != SPACE;
  }

  public int keyCount() {
    return isLifted() ? 2 : 3;
  }

  public boolean siteHoldsDouble(int axis, boolean[] holdsDoubles) {
    return this == GLOBE || holdsDoubles[axis];
  }

  /** Turns a point's keys into its site's. */
  public void toSite(long[] keys, boolean[] holdsDoubles, long[] site) {
    if (this != GLOBE) {
      System.arraycopy(keys, 0, site, 0, keyCount());
      return;
    }
    double latitude = Keys.toDouble(keys[0], holdsDoubles[0]);
    double longitude = Keys.toDouble(keys[1], holdsDoubles[1]);
    site[0] = Keys.ofDouble(Globe.x(latitude, longitude));
    site[1] = Keys.ofDouble(Globe.y(latitude, longitude));
  }

  /** Turns a site's keys into its coordinates, and returns those. */
  public ExactPoint toExact(long[] site, boolean[] holdsDoubles, ExactPoint point) {
    for (int axis = 0; axis < keyCount(); axis++) {
      if (siteHoldsDouble(axis, holdsDoubles)) {
        point.get(axis).set(Keys.toDouble(site[axis], true));
      } else {
        point.get(axis).set(site[axis]);
      }
    }
    return isLifted() ? point.lift() : point;
  }
}
