package dev.gamut.internal.geometry.polygon;

import dev.gamut.internal.geometry.exact.Rounding;

/** Finds the edges of a member that meet a box, or all but do. Not thread-safe. */
public final class NearEdges {
  public static final int CAPACITY = 32;

  private final int[] found = new int[CAPACITY];
  private int count;
  private int limit;

  private double left;
  private double right;
  private double bottom;
  private double top;
  private double middleX;
  private double middleY;
  private double reachX;
  private double reachY;

  public void focusOn(double left, double right, double bottom, double top) {
    this.left = left;
    this.right = right;
    this.bottom = bottom;
    this.top = top;
    middleX = left / 2 + right / 2;
    middleY = bottom / 2 + top / 2;
    reachX = Rounding.larger(right - middleX, middleX - left);
    reachY = Rounding.larger(top - middleY, middleY - bottom);
  }

  /** The first member from a node on whose own box meets this one; see {@link Members#next}. */
  public int nextMember(Members members, int fromNode) {
    return members.next(fromNode, left, right, bottom, top);
  }

  public int count() {
    return count;
  }

  /** The {@link Edges#offset} of an edge that was found. */
  public int get(int index) {
    return found[index];
  }

  /** False if there are more than {@code most}, which is at most {@link #CAPACITY}. */
  public boolean gather(Edges edges, int most) {
    limit = most;
    count = 0;
    Raster raster = edges.raster();
    Raster.Frame frame = raster.frame;
    int first = frame.column(left);
    int last = frame.column(right);
    int lastRow = frame.row(top);
    int firstRow = frame.row(bottom);
    for (int block = first / Raster.BLOCK; block * Raster.BLOCK <= last; block++) {
      int lanes = Raster.lanes(block, first, last);
      for (int row = firstRow; row <= lastRow; row++) {
        int cell = frame.cell(row, block * Raster.BLOCK);
        int crossed = raster.crossed(cell) & lanes;
        if (crossed == 0) {
          continue;
        }
        // The runs that a span of cells meets have their edges next to one another.
        int run = raster.runAt(cell + Integer.numberOfTrailingZeros(crossed));
        int from = raster.runStarts[run];
        int to = raster.runStarts[run + Integer.bitCount(Raster.starts(crossed))];
        if (to - from > Raster.MAX_RUN_EDGES) {
          return gatherInTree(edges, Edges.ROOT, 0, edges.count());
        }
        for (int i = from; i < to; i++) {
          if (!offer(edges.vertices(), raster.runEdges[i])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Gathers from the edges of a {@link Clue} that is not sole. */
  public void gatherAmong(Edges edges, long clue) {
    double[] vertices = edges.vertices();
    int kept = 0;
    for (int rest = Clue.mask(clue); rest != 0; rest &= rest - 1) {
      int edge = Clue.firstEdge(clue) + 2 * Integer.numberOfTrailingZeros(rest);
      found[kept] = edge;
      kept += meets(vertices, edge);
    }
    count = kept;
  }

  /** Takes all the edges of such a clue. */
  public void recall(long clue) {
    count = 0;
    for (int rest = Clue.mask(clue); rest != 0; rest &= rest - 1) {
      found[count++] = Clue.firstEdge(clue) + 2 * Integer.numberOfTrailingZeros(rest);
    }
  }

  /**
   * 1 if the box is surely to the left of an edge's line, -1 if surely to its right, and else 0.
   */
  public int side(double[] vertices, int edge) {
    return Edges.sureSide(vertices, edge, middleX, middleY, reachX, reachY);
  }

  /** 1 if the edge meets the box or all but does, and else 0. No branch. */
  private int meets(double[] vertices, int edge) {
    long beyond =
        beyond(vertices[edge], vertices[edge + 2], left, right)
            | beyond(vertices[edge + 1], vertices[edge + 3], bottom, top);
    return ~((int) (beyond >>> 63) | side(vertices, edge)) & 1;
  }

  private boolean gatherInTree(Edges edges, int node, int from, int to) {
    if (edges.maxY(node) < bottom
        || edges.minY(node) > top
        || edges.maxX(node) < left
        || edges.minX(node) > right) {
      return true;
    }
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? offer(edges.vertices(), edges.offset(from))
        : gatherInTree(edges, 2 * node, from, middle)
            && gatherInTree(edges, 2 * node + 1, middle, to);
  }

  /** Keeps an edge if it is near and new. False if there is no room for it. */
  private boolean offer(double[] vertices, int edge) {
    for (int i = 0; i < count; i++) {
      if (found[i] == edge) {
        return true;
      }
    }
    if (meets(vertices, edge) == 0) {
      return true;
    }
    if (count == limit) {
      return false;
    }
    found[count++] = edge;
    return true;
  }

  /**
   * Negative if both ends are below the low value, or both above the high. None of them is -0.0.
   */
  private static long beyond(double start, double end, double low, double high) {
    return (Double.doubleToRawLongBits(start - low) & Double.doubleToRawLongBits(end - low))
        | (Double.doubleToRawLongBits(high - start) & Double.doubleToRawLongBits(high - end));
  }
}
