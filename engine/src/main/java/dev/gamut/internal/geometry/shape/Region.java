package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.polygon.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A query's whole range: bounds on the axes, at most one shape, and on a geo index the gaps in
 * longitude that bounds across the date line leave. Structures see it as a series of disjoint
 * boxes, its <i>pieces</i>, each with the shape. Not thread-safe.
 */
public final class Region {
  private final boolean geo;
  private final Box bounds;
  private final Box piece;
  private final PlaneShape.Plane plane = new PlaneShape.Plane();
  private final Halfspace halfplane;
  private final Halfspace halfspace;
  private final Circle circle;
  private final Cap cap;
  private final PolygonShape polygon;
  private final LongitudeBounds longitudes;
  private @Nullable Shape shape;

  public Region(boolean[] holdsDoubles, boolean geo) {
    this.geo = geo;
    this.bounds = new Box(holdsDoubles);
    this.piece = new Box(holdsDoubles);
    this.halfplane = new Halfspace(2, holdsDoubles, plane);
    this.halfspace = new Halfspace(3, holdsDoubles, plane);
    this.circle = new Circle(holdsDoubles, plane);
    this.cap = new Cap(holdsDoubles, plane);
    this.polygon = new PolygonShape(geo);
    this.longitudes = new LongitudeBounds(bounds);
  }

  public void reset() {
    bounds.reset();
    shape = null;
    longitudes.reset();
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

  /**
   * Keeps the longitudes from one bound eastward to another. Returns false, having done nothing, if
   * they are not longitudes or are to be compared as plain numbers.
   */
  public boolean wrap(int axis, double west, double east) {
    return geo && axis == LongitudeBounds.AXIS && longitudes.keep(west, east);
  }

  /** The box that {@link #selectPiece} fills. */
  public Box piece() {
    return piece;
  }

  public int pieceCount() {
    return longitudes.pieceCount();
  }

  /** Selects a piece, which may be empty. */
  public void selectPiece(int number) {
    piece.copy(bounds);
    longitudes.cutPiece(number, piece);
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

  public void within(Outline outline) {
    checkRoom("a polygon", 2);
    shape = polygon.set(geo ? outline.onGlobe() : outline.inPlane());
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
