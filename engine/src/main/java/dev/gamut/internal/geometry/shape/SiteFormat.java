package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.exact.ExactPoint;

/** How the points of one index become sites under an {@link Embedding}. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SiteFormat(Embedding embedding, boolean[] holdsDoubles) {

  /** The format that the halfspace structures of an index use. */
  public static SiteFormat of(boolean[] holdsDoubles, boolean geo) {
    return new SiteFormat(
        geo ? Embedding.GLOBE : holdsDoubles.length == 2 ? Embedding.PARABOLOID : Embedding.SPACE,
        holdsDoubles);
  }

  /** Whether a site has two keys, with z the sum of their squares, rather than three. */
  public boolean isLifted() {
    return embedding != Embedding.SPACE;
  }

  public int keyCount() {
    return isLifted() ? 2 : 3;
  }

  /** Whether a site's key on this axis is that of a double. */
  public boolean holdsDouble(int axis) {
    return embedding == Embedding.GLOBE || holdsDoubles[axis];
  }

  /** Turns a point's keys into its site's. */
  public void toSite(long[] keys, long[] site) {
    if (embedding != Embedding.GLOBE) {
      System.arraycopy(keys, 0, site, 0, keyCount());
      return;
    }
    double latitude = Keys.toDouble(keys[0], holdsDoubles[0]);
    double longitude = Keys.toDouble(keys[1], holdsDoubles[1]);
    site[0] = Keys.ofDouble(Globe.x(latitude, longitude));
    site[1] = Keys.ofDouble(Globe.y(latitude, longitude));
  }

  /** Turns a site's keys into its coordinates, and returns those. */
  public ExactPoint toExact(long[] site, ExactPoint point) {
    for (int axis = 0; axis < keyCount(); axis++) {
      if (holdsDouble(axis)) {
        point.get(axis).set(Keys.toDouble(site[axis], true));
      } else {
        point.get(axis).set(site[axis]);
      }
    }
    return isLifted() ? point.lift() : point;
  }
}
