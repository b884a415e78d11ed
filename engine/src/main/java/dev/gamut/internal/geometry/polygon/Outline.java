package dev.gamut.internal.geometry.polygon;

import java.util.List;
import java.util.function.Function;

/** A polygon in the two forms that queries use: as written, and laid on the map. Immutable. */
public final class Outline {
  /** Longitudes up to this size wrap, in polygons and in bounds. */
  public static final int MAX_WRAPPED_DEGREES = 720;

  /** Degrees by which a polygon may pass the edge of the map, as reprojected outlines do. */
  static final double OVERHANG = 1e-6;

  private final Members plane;
  private final Members globe;

  /** Takes the rings as written, with edges that are straight in those coordinates. */
  public Outline(Rings rings) {
    this(rings.toMembers(), MapCopies::of);
  }

  private Outline(Members plane, Function<Edges, List<Edges>> layOnMap) {
    this.plane = plane;
    this.globe =
        isOffTheGlobe(plane)
            ? plane
            : new Members(plane.all().stream().map(layOnMap).flatMap(List::stream).toList());
  }

  /** The same rings, with edges that on the globe take the short way round. */
  public Outline withShortEdges() {
    return new Outline(plane, ShortEdges::layOnMap);
  }

  /** The members as written. */
  public Members inPlane() {
    return plane;
  }

  /** Members that hold the right places among those with a longitude from -180 to 180. */
  public Members onGlobe() {
    if (isOffTheGlobe(plane)) {
      throw new IllegalArgumentException(
          "the polygon is off the globe: it reaches "
              + plane.reachX()
              + " degrees of longitude (x) and "
              + plane.reachY()
              + " of latitude (y), where the limits are "
              + MAX_WRAPPED_DEGREES
              + " and 90; give longitude first");
    }
    return globe;
  }

  private static boolean isOffTheGlobe(Members members) {
    return members.reachX() > MAX_WRAPPED_DEGREES || members.reachY() > ShortEdges.POLE + OVERHANG;
  }
}
