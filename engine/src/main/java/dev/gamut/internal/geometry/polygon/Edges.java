package dev.gamut.internal.geometry.polygon;

import dev.gamut.internal.geometry.exact.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The edges of one polygon's closed rings, ring after ring, under a binary tree of boxes. Node
 * {@link #ROOT} has all the edges; node i gives its first half, rounded down, to 2i and the rest to
 * 2i + 1. They also have a {@link Raster}. Immutable.
 */
public final class Edges {
  public static final int MAX_VERTICES = 1 << 20;
  public static final int ROOT = 1;
  public static final Edges NONE = new Edges(List.of());

  private final double[] vertices;
  private final double[] xRests;
  private final int[] ringOf;
  private final int[] ringStarts;
  private final double[] boxes;
  private final Raster raster;

  /** Each ring is two or more x, y pairs, which end with the first again. */
  Edges(List<double[]> rings) {
    this(rings, new double[0]);
  }

  /** {@code xRests} is empty, or has for each vertex what its true x exceeds the given one by. */
  Edges(List<double[]> rings, double[] xRests) {
    this.xRests = xRests;
    int count = rings.stream().mapToInt(ring -> ring.length / 2 - 1).sum();
    this.vertices =
        rings.stream().flatMapToDouble(Arrays::stream).map(value -> value + 0.0).toArray();
    this.ringOf = new int[count];
    this.ringStarts = new int[rings.size() + 1];
    for (int ring = 0, edge = 0; ring < rings.size(); ring++) {
      for (int at = 0; at + 2 < rings.get(ring).length; at += 2) {
        ringOf[edge++] = ring;
      }
      ringStarts[ring + 1] = edge;
    }
    this.boxes = new double[4 * 2 * Integer.highestOneBit(2 * Math.max(1, count) - 1)];
    measure(ROOT, 0, count);
    this.raster = RasterPainter.paint(this);
  }

  private void measure(int node, int from, int to) {
    if (from == to) {
      setBox(node, 0, Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY);
    } else if (to - from == 1) {
      setBox(
          node,
          Math.min(x1(from), x2(from)),
          Math.min(y1(from), y2(from)),
          Math.max(x1(from), x2(from)),
          Math.max(y1(from), y2(from)));
    } else {
      int first = 2 * node;
      int second = first + 1;
      measure(first, from, (from + to) >>> 1);
      measure(second, (from + to) >>> 1, to);
      setBox(
          node,
          Math.min(minX(first), minX(second)),
          Math.min(minY(first), minY(second)),
          Math.max(maxX(first), maxX(second)),
          Math.max(maxY(first), maxY(second)));
    }
  }

  private void setBox(int node, double... box) {
    System.arraycopy(box, 0, boxes, 4 * node, 4);
  }

  public Raster raster() {
    return raster;
  }

  /**
   * 1 if all points within an error of this one are surely to the left of the line of the edge at
   * an {@link #offset}, -1 if surely to its right, and else 0. No branch but on overflow.
   */
  public static int sureSide(
      double[] vertices, int edge, double x, double y, double xError, double yError) {
    double run = vertices[edge + 2] - vertices[edge];
    double rise = vertices[edge + 3] - vertices[edge + 1];
    double plus = run * (y - vertices[edge + 1]);
    double minus = rise * (x - vertices[edge]);
    double sway = Math.abs(run) * yError + Math.abs(rise) * xError;
    double doubt = sway + Rounding.of(sway + Math.abs(plus) + Math.abs(minus));
    if (!(doubt <= Double.MAX_VALUE)) {
      return 0;
    }
    long left = Double.doubleToRawLongBits(doubt - (plus - minus)) >>> 63;
    long right = Double.doubleToRawLongBits(doubt + (plus - minus)) >>> 63;
    return (int) (left - right);
  }

  public int count() {
    return ringOf.length;
  }

  /** The rings' x, y pairs, none of them -0.0, for reading. */
  public double[] vertices() {
    return vertices;
  }

  /** Where an edge starts in {@link #vertices}; it ends at the next pair. */
  public int offset(int edge) {
    return 2 * (edge + ringOf[edge]);
  }

  public double x1(int edge) {
    return vertices[offset(edge)];
  }

  public double y1(int edge) {
    return vertices[offset(edge) + 1];
  }

  public double x2(int edge) {
    return vertices[offset(edge) + 2];
  }

  public double y2(int edge) {
    return vertices[offset(edge) + 3];
  }

  /** The height at which the edge's ring starts and ends. */
  public double ringY(int edge) {
    return y1(ringStarts[ringOf[edge]]);
  }

  public int ringOf(int edge) {
    return ringOf[edge];
  }

  /** What the true x of an edge's start (0) or end (1) exceeds its double by. */
  double xRest(int edge, int end) {
    return xRests.length == 0 ? 0 : xRests[offset(edge) / 2 + end];
  }

  /** The edge of the same ring that ends where this one starts. */
  int previous(int edge) {
    int ring = ringOf[edge];
    return (edge == ringStarts[ring] ? ringStarts[ring + 1] : edge) - 1;
  }

  /** A copy of each ring's x, y pairs. */
  List<double[]> rings() {
    return IntStream.range(0, ringStarts.length - 1)
        .mapToObj(
            ring ->
                Arrays.copyOfRange(
                    vertices, offset(ringStarts[ring]), offset(ringStarts[ring + 1] - 1) + 4))
        .toList();
  }

  /** An edge, for a message. */
  String describe(int edge) {
    return "the edge from "
        + Rings.place(x1(edge), y1(edge))
        + " to "
        + Rings.place(x2(edge), y2(edge));
  }

  public double minX(int node) {
    return boxes[4 * node];
  }

  public double minY(int node) {
    return boxes[4 * node + 1];
  }

  public double maxX(int node) {
    return boxes[4 * node + 2];
  }

  public double maxY(int node) {
    return boxes[4 * node + 3];
  }
}
