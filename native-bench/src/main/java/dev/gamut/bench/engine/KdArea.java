package dev.gamut.bench.engine;

import static dev.gamut.bench.engine.PeerOrder.LEAF_POINTS;

import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.GeoRing;
import org.apache.lucene.geo.Component2D;
import org.apache.lucene.geo.LatLonGeometry;
import org.apache.lucene.index.PointValues.Relation;

/**
 * A polygon over one kd-tree, aimed anew for each query. Lucene's edge tree relates it to the
 * nodes. In a leaf it counts the edges that pass east of each point, in exact integers. A member is
 * walked once for all the points or, where many of its edges meet the leaf, once for each.
 */
final class KdArea implements KdShape {
  /** A polygon with its edges indexed. */
  static final class Prepared {
    private final Component2D edges;
    private final KdRing[][] members;

    Prepared(GeoPolygon outline) {
      edges = LatLonGeometry.create(LuceneShape.polygonsOf(outline));
      members =
          outline.members().stream()
              .map(member -> member.stream().map(KdRing::new).toArray(KdRing[]::new))
              .toArray(KdRing[][]::new);
    }
  }

  // A point's marks: an odd number of this member's edges so far, and inside for good.
  private static final int ODD = 1;
  private static final int HELD = 2;

  /** A walk for one point costs roughly as much as testing it against this many edges. */
  private static final int MOST_SHARED_EDGES = 32;

  private final KdPeer tree;
  private final int[][] coordinates;
  private Prepared polygon = new Prepared(new GeoPolygon(new int[3], new int[3]));

  // The leaf at hand: its selected points.
  private final int[] lats = new int[LEAF_POINTS];
  private final int[] lons = new int[LEAF_POINTS];
  private final int[] marks = new int[LEAF_POINTS];

  // The points of the walk at hand, and a box around them.
  private int firstPoint;
  private int endPoint;
  private int south;
  private int north;
  private int west;
  private int east;

  /** {@link #ODD} for the edges that pass east of every point, which the marks leave out. */
  private int sharedMark;

  KdArea(KdPeer tree, PeerOrder order) {
    this.tree = tree;
    coordinates = order.coordinates();
  }

  KdArea aimedAt(Prepared prepared) {
    polygon = prepared;
    return this;
  }

  @Override
  public Relation relate(int node) {
    return polygon.edges.relate(
        GeoGrid.degrees(tree.min(node, 1)),
        GeoGrid.degrees(tree.max(node, 1)),
        GeoGrid.degrees(tree.min(node, 0)),
        GeoGrid.degrees(tree.max(node, 0)));
  }

  @Override
  public int narrow(int leaf, int[] selection, int size) {
    for (int i = 0; i < size; i++) {
      lats[i] = coordinates[0][selection[i]];
      lons[i] = coordinates[1][selection[i]];
      marks[i] = 0;
    }
    focusOnLeaf(leaf, size);
    for (KdRing[] member : polygon.members) {
      KdRing shell = member[0];
      if (!meets(shell, 0)) {
        continue;
      }
      if (hasFewEdgesHere(member)) {
        mark(member);
        continue;
      }
      for (int point = 0; point < size; point++) {
        focusOnPoint(point);
        if (meets(shell, 0)) {
          mark(member);
        }
      }
      focusOnLeaf(leaf, size);
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      selection[kept] = selection[i];
      kept += marks[i] / HELD;
    }
    return kept;
  }

  private void focusOnLeaf(int leaf, int size) {
    south = tree.min(leaf, 0);
    north = tree.max(leaf, 0);
    west = tree.min(leaf, 1);
    east = tree.max(leaf, 1);
    firstPoint = 0;
    endPoint = size;
  }

  private void focusOnPoint(int point) {
    south = lats[point];
    north = south;
    west = lons[point];
    east = west;
    firstPoint = point;
    endPoint = point + 1;
  }

  private boolean hasFewEdgesHere(KdRing[] member) {
    int allowance = MOST_SHARED_EDGES;
    for (KdRing ring : member) {
      allowance = spend(allowance, ring, 0, ring.vertices().edgeCount());
    }
    return allowance >= 0;
  }

  /** Takes 1 from the allowance for each edge that meets the box, until it is negative. */
  private int spend(int allowance, KdRing ring, int run, int edges) {
    if (allowance < 0 || !meets(ring, run)) {
      return allowance;
    }
    if (edges == 1) {
      return allowance - 1;
    }
    int half = edges / 2;
    return spend(
        spend(allowance, ring, run + 1, half), ring, KdRing.secondHalf(run, half), edges - half);
  }

  private boolean meets(KdRing ring, int run) {
    return !isClear(ring, run) && ring.west(run) <= east;
  }

  private void mark(KdRing[] member) {
    sharedMark = 0;
    for (KdRing ring : member) {
      cross(ring, 0, 0, ring.vertices().edgeCount());
    }
    for (int i = firstPoint; i < endPoint; i++) {
      marks[i] = (marks[i] | (marks[i] ^ sharedMark) * HELD) & HELD;
    }
  }

  /** Whether no eastward ray from the box meets the run. */
  private boolean isClear(KdRing ring, int run) {
    return ring.north(run) < south || ring.south(run) > north || ring.east(run) < west;
  }

  private void cross(KdRing ring, int run, int from, int to) {
    if (isClear(ring, run)) {
      return;
    }
    if (ring.west(run) > east) {
      // A ray crosses such a run an odd number of times if it passes between the run's two ends.
      flipSouthOf(ring.vertices().lat(from));
      flipSouthOf(ring.vertices().lat(to));
    } else if (to - from == 1) {
      crossEdge(ring.vertices(), from);
    } else {
      int middle = (from + to) >>> 1;
      cross(ring, run + 1, from, middle);
      cross(ring, KdRing.secondHalf(run, middle - from), middle, to);
    }
  }

  private void flipSouthOf(int lat) {
    if (lat > north) {
      sharedMark ^= ODD;
    } else if (lat > south) {
      for (int i = firstPoint; i < endPoint; i++) {
        marks[i] ^= (lats[i] - lat) >>> 31;
      }
    }
  }

  /** By sign bits, since a branch would be a coin toss. A point on the edge's line is rare. */
  private void crossEdge(GeoRing ring, int edge) {
    long fromLat = ring.lat(edge);
    long fromLon = ring.lon(edge);
    long toLat = ring.lat(edge + 1);
    long toLon = ring.lon(edge + 1);
    for (int i = firstPoint; i < endPoint; i++) {
      long aboveFrom = lats[i] - fromLat;
      long aboveTo = lats[i] - toLat;
      long side = (lons[i] - fromLon) * (toLat - fromLat) - aboveFrom * (toLon - fromLon);
      marks[i] ^= (int) (((aboveFrom ^ aboveTo) & (side ^ aboveFrom)) >>> 63);
      if (side == 0 && aboveFrom * aboveTo <= 0 && (lons[i] - fromLon) * (lons[i] - toLon) <= 0) {
        marks[i] |= HELD;
      }
    }
  }
}
