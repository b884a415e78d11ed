package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.polygon.Edges;
import dev.gamut.internal.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * A query's whole range: bounds on the axes, at most one shape, and on a geo index the gaps in
 * longitude that bounds across the date line leave. Structures see it as a series of disjoint
 * boxes, its <i>pieces</i>, each with the shape. Not thread-safe.
 */
public final class Region {
  private static final int MAX_GAPS = 16;
  private static final int LONGITUDE = 1;

  /** Degrees by which a polygon may pass the edge of the map, as reprojected outlines do. */
  private static final double OVERHANG = 1e-6;

  private final boolean geo;
  private final Box bounds;
  private final Box piece;
  private final PlaneShape.Plane plane = new PlaneShape.Plane();
  private final Halfspace halfplane;
  private final Halfspace halfspace;
  private final Circle circle;
  private final Cap cap;
  private final PolygonShape polygon;
  private @Nullable Shape shape;

  /** The first and last key of each gap, in order of the first. */
  private final long[] gapFirst = new long[MAX_GAPS];

  private final long[] gapLast = new long[MAX_GAPS];
  private int gapCount;

  public Region(boolean[] holdsDoubles, boolean geo) {
    this.geo = geo;
    this.bounds = new Box(holdsDoubles);
    this.piece = new Box(holdsDoubles);
    this.halfplane = new Halfspace(2, holdsDoubles, plane);
    this.halfspace = new Halfspace(3, holdsDoubles, plane);
    this.circle = new Circle(holdsDoubles, plane);
    this.cap = new Cap(holdsDoubles, plane);
    this.polygon = new PolygonShape(geo);
  }

  public void reset() {
    bounds.reset();
    shape = null;
    gapCount = 0;
  }

  public Box bounds() {
    return bounds;
  }

  public @Nullable Shape shape() {
    return shape;
  }

  /** Whether the present piece is a halfspace among such sites; the whole space counts as one. */
  public boolean isHalfspaceIn(Embedding sites) {
    return piece.boundsOnlyFirst(0)
        && (shape == null || (shape instanceof PlaneShape flat && flat.isFlatIn(sites)));
  }

  /** The registers that {@link #fillPlane} fills. */
  public PlaneShape.Plane plane() {
    return plane;
  }

  /** Works out the halfspace of a range that is one. */
  public void fillPlane() {
    (shape instanceof PlaneShape flat ? flat : halfplane.set(0, 0, 0, 0)).fillPlane();
  }

  /** Whether a low bound above the high one wraps round on this axis. */
  public boolean wraps(int axis) {
    return geo && axis == LONGITUDE;
  }

  /** Leaves out the longitudes strictly between two bounds. */
  public void exclude(double after, double before) {
    piece.reset();
    piece.above(LONGITUDE, Math.max(after, -Globe.MAX_LONGITUDE - 1), false);
    piece.below(LONGITUDE, Math.min(before, Globe.MAX_LONGITUDE + 1), false);
    if (piece.isEmpty()) {
      return;
    }
    if (gapCount == MAX_GAPS) {
      throw new IllegalStateException(
          "a range takes at most " + MAX_GAPS + " bounds across the date line");
    }
    int at = gapCount++;
    for (; at > 0 && gapFirst[at - 1] > piece.low(LONGITUDE); at--) {
      gapFirst[at] = gapFirst[at - 1];
      gapLast[at] = gapLast[at - 1];
    }
    gapFirst[at] = piece.low(LONGITUDE);
    gapLast[at] = piece.high(LONGITUDE);
  }

  /** The box that {@link #selectPiece} fills. */
  public Box piece() {
    return piece;
  }

  public int pieceCount() {
    return gapCount + 1;
  }

  /** Selects what lies before one gap and after all the earlier ones, which may be empty. */
  public void selectPiece(int number) {
    piece.copy(bounds);
    for (int gap = 0; gap < number; gap++) {
      piece.aboveKey(LONGITUDE, gapLast[gap]);
    }
    if (number < gapCount) {
      piece.belowKey(LONGITUDE, gapFirst[number]);
    }
  }

  public void circle(double x, double y, double radius) {
    checkRoom("a circle", 2);
    shape = circle.set(x, y, radius);
  }

  public void circle(long x, long y, double radius) {
    checkRoom("a circle", 2);
    shape = circle.set(x, y, radius);
  }

  public void circle(long x, long y, long radius) {
    checkRoom("a circle", 2);
    shape = circle.set(x, y, radius);
  }

  public void halfspace(int axisCount, double a, double b, double c, double d) {
    checkRoom(axisCount == 2 ? "a halfplane" : "a halfspace", axisCount);
    shape = (axisCount == 2 ? halfplane : halfspace).set(a, b, c, d);
  }

  public void halfspace(int axisCount, long a, long b, long c, long d) {
    checkRoom(axisCount == 2 ? "a halfplane" : "a halfspace", axisCount);
    shape = (axisCount == 2 ? halfplane : halfspace).set(a, b, c, d);
  }

  public void near(double latitude, double longitude, double metres) {
    checkRoom("a radius in metres", 2);
    if (!geo) {
      throw new IllegalArgumentException(
          "a radius in metres needs a geo index, built with geo() or --geo");
    }
    shape = cap.set(latitude, longitude, metres);
  }

  public void within(Edges edges) {
    checkRoom("a polygon", 2);
    if (geo && edges.count() > 0) {
      double latitude = Math.max(-edges.minY(Edges.ROOT), edges.maxY(Edges.ROOT));
      double longitude = Math.max(-edges.minX(Edges.ROOT), edges.maxX(Edges.ROOT));
      if (latitude > Globe.MAX_LATITUDE + OVERHANG || longitude > Globe.MAX_LONGITUDE + OVERHANG) {
        throw new IllegalArgumentException(
            "the polygon is off the globe: it reaches "
                + longitude
                + " degrees of longitude (x) and "
                + latitude
                + " of latitude (y); give longitude first, and split it at the date line");
      }
    }
    shape = polygon.set(edges);
  }

  private void checkRoom(String what, int axisCount) {
    if (shape != null) {
      throw new IllegalStateException(
          "a range takes one shape, and this one has it; reset it first");
    }
    if (bounds.axisCount() < axisCount) {
      throw new IllegalArgumentException(
          what + " needs " + axisCount + " axes, and this index has " + bounds.axisCount());
    }
  }
}
