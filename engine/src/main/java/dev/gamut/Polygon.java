package dev.gamut;

import dev.gamut.internal.geometry.polygon.Edges;
import dev.gamut.internal.geometry.polygon.Rings;
import dev.gamut.internal.geometry.polygon.Wkt;
import java.util.Arrays;

/**
 * A polygon or multipolygon, checked and prepared for {@link QueryCursor#within}. It is closed: its
 * edges, those of its holes too, belong to it. Immutable, and good for any index and thread.
 *
 * <p>x is the first axis and y the second, but on a geo index x is the longitude. Edges are
 * straight in those coordinates, so a polygon across the date line must come split in two.
 *
 * <p>A ring ends at its first vertex, runs either way round and does not meet itself. Two rings may
 * touch at points only. There are at most 1,048,576 vertices.
 */
public final class Polygon {
  private final Edges edges;

  private Polygon(Rings rings) {
    this.edges = rings.toEdges();
  }

  /**
   * Reads a {@code POLYGON} or {@code MULTIPOLYGON} in well-known text.
   *
   * @throws IllegalArgumentException if the text is malformed or the rings break the rules above
   */
  public static Polygon fromWkt(String text) {
    return new Polygon(Wkt.read(text));
  }

  /**
   * A polygon from rings of the form x0, y0, x1, y1, …, x0, y0, which are copied.
   *
   * @throws IllegalArgumentException if the rings break the rules above
   */
  public static Polygon of(double[] shell, double[]... holes) {
    Rings rings = new Rings();
    rings.addShell(shell);
    Arrays.stream(holes).forEach(rings::addHole);
    return new Polygon(rings);
  }

  Edges edges() {
    return edges;
  }
}
