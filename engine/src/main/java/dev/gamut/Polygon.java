package dev.gamut;

import dev.gamut.internal.geometry.polygon.Outline;
import dev.gamut.internal.geometry.polygon.Rings;
import dev.gamut.internal.geometry.polygon.Wkt;
import java.util.Arrays;

/**
 * A polygon or multipolygon, prepared for {@link QueryCursor#within}. Immutable, and good for any
 * index and thread.
 *
 * <p>A point is in a polygon if it is on a ring or inside an odd number of its rings, and in a
 * multipolygon if it is in any member. So rings may touch, cross, run either way round, or be
 * empty, a point or a line. A ring ends at its first vertex. There are at most 1,048,576 vertices.
 *
 * <p>x is the first axis and y the second, and edges are straight in those coordinates. On a geo
 * index x is the longitude, and it wraps: a place is in the polygon if it is at its own longitude
 * or at one that differs by a multiple of 360. An edge from 170 to 190 thus crosses the date line,
 * but one from 170 to -170 does so only {@linkplain #withShortEdges with short edges}.
 */
public final class Polygon {
  private final Outline outline;

  private Polygon(Outline outline) {
    this.outline = outline;
  }

  /**
   * Reads a {@code POLYGON} or {@code MULTIPOLYGON} in well-known text.
   *
   * @throws IllegalArgumentException if the text is malformed or the rings break the rules above
   */
  public static Polygon fromWkt(String text) {
    return new Polygon(new Outline(Wkt.read(text)));
  }

  /**
   * A polygon from rings of the form x0, y0, x1, y1, …, x0, y0, which are copied.
   *
   * @throws IllegalArgumentException if the rings break the rules above
   */
  public static Polygon of(double[] shell, double[]... holes) {
    Rings rings = new Rings();
    rings.startMember();
    rings.add(shell);
    Arrays.stream(holes).forEach(rings::add);
    return new Polygon(new Outline(rings));
  }

  /**
   * The same polygon, but on a geo index each edge takes the short way round, and a ring that then
   * circles the globe holds the pole that is nearer on average. On other indexes nothing changes.
   *
   * <p>An edge of exactly 180 degrees stays as written. So does a whole turn along a pole, and a
   * box from -180 to 180.
   *
   * @throws IllegalArgumentException if a ring would wind round the globe more than 8 times
   */
  public Polygon withShortEdges() {
    return new Polygon(outline.withShortEdges());
  }

  Outline outline() {
    return outline;
  }
}
