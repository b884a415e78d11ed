package dev.gamut.bench.engine;

import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.query.Near;
import org.apache.lucene.index.PointValues.Relation;

/**
 * A circle on the globe over one kd-tree, aimed anew for each query. It keeps each point's unit
 * vector and the sines and cosines of each node's sides, so a search needs no trigonometry.
 */
final class KdCap implements KdShape {
  /** Several times what floats can be off by in a chord of the unit sphere; about 6 m. */
  private static final double CHORD_SLACK = 1e-6;

  /** Several times what doubles can be off by in the cosine of a distance. */
  private static final double COSINE_SLACK = 1e-14;

  // A node's record in `sides`: each side has its sine, and then its cosine.
  private static final int SOUTH = 0;
  private static final int NORTH = 2;
  private static final int WEST = 4;
  private static final int EAST = 6;
  private static final int NODE_DOUBLES = 8;

  private final KdPeer tree;
  private final int[] lats;
  private final int[] lons;
  private final float[] xs;
  private final float[] ys;
  private final float[] zs;
  private final double[] sides;

  private double lonDegrees;
  private double antipodeLonDegrees;
  private double sinLat;
  private double cosLat;
  private double sinLon;
  private double cosLon;
  private double cosRadius;
  private double chord;

  KdCap(KdPeer tree, PeerOrder order) {
    this.tree = tree;
    lats = order.coordinates()[0];
    lons = order.coordinates()[1];
    xs = new float[lats.length];
    ys = new float[lats.length];
    zs = new float[lats.length];
    for (int row = 0; row < lats.length; row++) {
      double fromAxis = Math.cos(radians(lats[row]));
      xs[row] = (float) (fromAxis * Math.cos(radians(lons[row])));
      ys[row] = (float) (fromAxis * Math.sin(radians(lons[row])));
      zs[row] = (float) Math.sin(radians(lats[row]));
    }
    sides = new double[NODE_DOUBLES * tree.nodeCount()];
    for (int node = 0; node < tree.nodeCount(); node++) {
      setSide(NODE_DOUBLES * node + SOUTH, tree.min(node, 0));
      setSide(NODE_DOUBLES * node + NORTH, tree.max(node, 0));
      setSide(NODE_DOUBLES * node + WEST, tree.min(node, 1));
      setSide(NODE_DOUBLES * node + EAST, tree.max(node, 1));
    }
  }

  private void setSide(int index, int steps) {
    sides[index] = Math.sin(radians(steps));
    sides[index + 1] = Math.cos(radians(steps));
  }

  private static double radians(int steps) {
    return Math.toRadians(GeoGrid.degrees(steps));
  }

  long bytes() {
    return 3L * Float.BYTES * xs.length + (long) Double.BYTES * sides.length;
  }

  KdCap aimedAt(Near near) {
    lonDegrees = near.lon();
    antipodeLonDegrees = lonDegrees - Math.copySign(180, lonDegrees);
    sinLat = Math.sin(Math.toRadians(near.lat()));
    cosLat = Math.cos(Math.toRadians(near.lat()));
    sinLon = Math.sin(Math.toRadians(lonDegrees));
    cosLon = Math.cos(Math.toRadians(lonDegrees));
    double radius = Math.min(Math.PI, near.metres() / Near.EARTH_RADIUS_METRES);
    cosRadius = Math.cos(radius);
    chord = 2 * Math.sin(radius / 2);
    return this;
  }

  /**
   * The cosine of the distance to (φ, λ) is sinLat · sin φ + cosLat · cos(λ − lon) · cos φ. At
   * every latitude the same meridian of the box is the nearest, and the same one the farthest.
   */
  @Override
  public Relation relate(int node) {
    int at = NODE_DOUBLES * node;
    double toWest = sinLon * sides[at + WEST] + cosLon * sides[at + WEST + 1];
    double toEast = sinLon * sides[at + EAST] + cosLon * sides[at + EAST + 1];
    double nearest = spans(node, lonDegrees) ? 1 : Math.max(toWest, toEast);
    if (greatestOverLatitudes(at, sinLat, cosLat * nearest) < cosRadius - COSINE_SLACK) {
      return Relation.CELL_OUTSIDE_QUERY;
    }
    double farthest = spans(node, antipodeLonDegrees) ? -1 : Math.min(toWest, toEast);
    return -greatestOverLatitudes(at, -sinLat, -cosLat * farthest) > cosRadius + COSINE_SLACK
        ? Relation.CELL_INSIDE_QUERY
        : Relation.CELL_CROSSES_QUERY;
  }

  private boolean spans(int node, double lon) {
    return GeoGrid.degrees(tree.min(node, 1)) <= lon && lon <= GeoGrid.degrees(tree.max(node, 1));
  }

  /** Of a · sin φ + b · cos φ: its peak if it rises and then falls, and otherwise one end. */
  private double greatestOverLatitudes(int at, double a, double b) {
    double sinSouth = sides[at + SOUTH];
    double cosSouth = sides[at + SOUTH + 1];
    double sinNorth = sides[at + NORTH];
    double cosNorth = sides[at + NORTH + 1];
    return a * cosSouth > b * sinSouth && a * cosNorth < b * sinNorth
        ? Math.sqrt(a * a + b * b)
        : Math.max(a * sinSouth + b * cosSouth, a * sinNorth + b * cosNorth);
  }

  /**
   * Compares squared chords by sign bits, with no branch, and notes if any was too close to call.
   */
  @Override
  public int narrow(int leaf, int[] selection, int size) {
    float x = (float) (cosLat * cosLon);
    float y = (float) (cosLat * sinLon);
    float z = (float) sinLat;
    float surelyInside = (float) square(Math.max(0, chord - CHORD_SLACK));
    float surelyOutside = (float) square(chord + CHORD_SLACK);
    int kept = 0;
    int doubts = 0;
    for (int i = 0; i < size; i++) {
      int row = selection[i];
      float dx = xs[row] - x;
      float dy = ys[row] - y;
      float dz = zs[row] - z;
      float squaredChord = dx * dx + dy * dy + dz * dz;
      int keep = oneIfNegative(squaredChord - surelyOutside);
      selection[kept] = row;
      kept += keep;
      doubts |= keep ^ oneIfNegative(squaredChord - surelyInside);
    }
    return doubts == 0 ? kept : narrowInDoubles(selection, kept);
  }

  private int narrowInDoubles(int[] selection, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int row = selection[i];
      double fromAxis = Math.cos(radians(lats[row]));
      double squaredChord =
          square(fromAxis * Math.cos(radians(lons[row])) - cosLat * cosLon)
              + square(fromAxis * Math.sin(radians(lons[row])) - cosLat * sinLon)
              + square(Math.sin(radians(lats[row])) - sinLat);
      if (squaredChord <= square(chord)) {
        selection[kept++] = row;
      }
    }
    return kept;
  }

  private static int oneIfNegative(float value) {
    return Float.floatToRawIntBits(value) >>> 31;
  }

  private static double square(double value) {
    return value * value;
  }
}
