package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.exact.Rounding;
import dev.gamut.internal.geometry.polygon.Edges;
import dev.gamut.internal.geometry.polygon.Members;
import dev.gamut.internal.geometry.polygon.Probe;
import dev.gamut.internal.wordram.Bits;

/**
 * A union of polygons on the first two axes. A point is in a member if the ray from it towards
 * greater x crosses an odd number of that member's edges, or if it is on one.
 *
 * <p>For a box, only the edges that pass near it need a test for each point. A chain of edges that
 * is wholly to its right is crossed an odd number of times by exactly the rays between the heights
 * of its two ends, so it comes down to two <i>levels</i>, each of which flips the points below it.
 */
final class PolygonShape extends Shape {
  /** Past this many near edges or levels, the exact test for each point is the faster. */
  private static final int MAX_PASSES = 128;

  /** A chain of up to this many edges is scanned, with a bit for each vertex. */
  private static final int CHAIN_EDGES = 48;

  private final int xAxis;
  private final int yAxis;
  private final Probe probe = new Probe();
  private final int[] nearEdges = new int[MAX_PASSES];
  private final double[] levels = new double[MAX_PASSES];
  private Members members = Members.NONE;

  /** Most polygons have one member, which is then always at hand and needs no search. */
  private boolean hasOneMember;

  /** The member at hand. */
  private Edges edges = Edges.NONE;

  private double left;
  private double right;
  private double bottom;
  private double top;
  private int nearCount;
  private int nearLimit;
  private int levelCount;

  /** Whether an odd number of levels lie above the box, or above its bottom for {@link #relate}. */
  private boolean oddAbove;

  /** On a geo index x is the longitude, which is the second axis. */
  PolygonShape(boolean geo) {
    this.xAxis = geo ? 1 : 0;
    this.yAxis = 1 - xAxis;
  }

  PolygonShape set(Members members) {
    this.members = members;
    hasOneMember = members.count() == 1;
    edges = hasOneMember ? members.at(0) : Edges.NONE;
    return this;
  }

  @Override
  public int axisCount() {
    return 2;
  }

  @Override
  boolean contains(Extent point) {
    probe.moveTo(
        point.min[xAxis], point.holdsDoubles[xAxis], point.min[yAxis], point.holdsDoubles[yAxis]);
    focusOn(point);
    for (int at = nextMember(0); at != Members.NO_MORE; at = nextMember(at + 1)) {
      if (probe.isIn(members.at(at))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int relate(Extent box) {
    focusOn(box);
    return hasOneMember ? relateToMember() : relateToUnion();
  }

  private int relateToMember() {
    return !gather(0) ? CROSSING : oddAbove ? INSIDE : OUTSIDE;
  }

  private int relateToUnion() {
    int relation = OUTSIDE;
    for (int at = nextMember(0); at != Members.NO_MORE; at = nextMember(at + 1)) {
      edges = members.at(at);
      // A member can settle a box that another crosses only by holding it all.
      if (relation == OUTSIDE || spansBox()) {
        int toMember = relateToMember();
        if (toMember == INSIDE) {
          return INSIDE;
        }
        relation = toMember == CROSSING ? CROSSING : relation;
      }
    }
    return relation;
  }

  private void focusOn(Extent box) {
    // Never -0.0, so that the sign of a difference is that of a comparison.
    left = box.low[xAxis] + 0.0;
    right = box.high[xAxis] + 0.0;
    bottom = box.low[yAxis] + 0.0;
    top = box.high[yAxis] + 0.0;
  }

  private int nextMember(int fromNode) {
    return members.next(fromNode, left, right, bottom, top);
  }

  private boolean spansBox() {
    return edges.minX(Edges.ROOT) <= left
        && edges.maxX(Edges.ROOT) >= right
        && edges.minY(Edges.ROOT) <= bottom
        && edges.maxY(Edges.ROOT) >= top;
  }

  /** False if more than {@code limit} edges are near the box, or too many levels within it. */
  private boolean gather(int limit) {
    nearLimit = limit;
    nearCount = 0;
    levelCount = 0;
    oddAbove = false;
    return gather(Edges.ROOT, 0, edges.count());
  }

  private boolean gather(int node, int from, int to) {
    if (edges.maxY(node) < bottom || edges.minY(node) > top || edges.maxX(node) < left) {
      return true;
    }
    if (edges.minX(node) > right) {
      return addLevel(edges.y1(from))
          && addLevel(edges.ringY(from))
          && addLevel(edges.ringY(to - 1))
          && addLevel(edges.y2(to - 1));
    }
    if (to - from <= CHAIN_EDGES && edges.ringOf(from) == edges.ringOf(to - 1)) {
      return gatherChain(from, to - from);
    }
    int middle = (from + to) >>> 1;
    return gather(2 * node, from, middle) && gather(2 * node + 1, middle, to);
  }

  /** Bit i stands for vertex i of the chain, or for the edge from it. */
  private boolean gatherChain(int from, int count) {
    double[] vertices = edges.vertices();
    int first = edges.offset(from);
    long toLeft = 0;
    long toRight = 0;
    long under = 0;
    long over = 0;
    for (int at = first + 2 * count; at >= first; at -= 2) {
      toLeft = 2 * toLeft + isNegative(vertices[at] - left);
      toRight = 2 * toRight + isNegative(right - vertices[at]);
      under = 2 * under + isNegative(vertices[at + 1] - bottom);
      over = 2 * over + isNegative(top - vertices[at + 1]);
    }
    long passed = both(toRight);
    for (long rest = Bits.mask(count) & ~(passed | both(toLeft) | both(under) | both(over));
        rest != 0;
        rest &= rest - 1) {
      int edge = from + Long.numberOfTrailingZeros(rest);
      int side = sideOfBox(edge);
      passed |= side < 0 ? Long.lowestOneBit(rest) : 0;
      if (side == 0) {
        if (nearCount == nearLimit) {
          return false;
        }
        nearEdges[nearCount++] = edge;
      }
    }
    long ends = passed ^ (passed << 1);
    oddAbove ^= Long.bitCount(ends & over) % 2 != 0;
    for (long rest = ends & ~(over | under); rest != 0; rest &= rest - 1) {
      if (!addLevel(vertices[first + 2 * Long.numberOfTrailingZeros(rest) + 1])) {
        return false;
      }
    }
    return true;
  }

  private static long isNegative(double value) {
    return Double.doubleToRawLongBits(value) >>> 63;
  }

  /** The edges with both their vertices in a set. */
  private static long both(long vertices) {
    return vertices & (vertices >>> 1);
  }

  /** -1 if the box is surely left of the edge's line, 1 if surely right of it, else 0. */
  private int sideOfBox(int edge) {
    double x = edges.x1(edge);
    double y = edges.y1(edge);
    double run = upwardRun(edge);
    double rise = Math.abs(edges.y2(edge) - y);
    double atBottom = run * (bottom - y);
    double atTop = run * (top - y);
    double atLeft = rise * (left - x);
    double atRight = rise * (right - x);
    double error =
        Rounding.of(Math.abs(atBottom) + Math.abs(atTop) + Math.abs(atLeft) + Math.abs(atRight));
    if (atRight + error < atBottom && atRight + error < atTop) {
      return -1;
    }
    return atLeft - error > atBottom && atLeft - error > atTop ? 1 : 0;
  }

  /** The edge's extent in x, taken from its lower end to its upper. */
  private double upwardRun(int edge) {
    return (edges.x2(edge) - edges.x1(edge)) * Math.copySign(1.0, edges.y2(edge) - edges.y1(edge));
  }

  private boolean addLevel(double y) {
    if (nearLimit == 0 || y > top || y <= bottom) {
      oddAbove ^= y > bottom;
      return true;
    }
    // Chains that follow one another share an end, and the two levels cancel.
    if (levelCount > 0 && levels[levelCount - 1] == y) {
      levelCount--;
      return true;
    }
    if (levelCount == MAX_PASSES) {
      return false;
    }
    levels[levelCount++] = y;
    return true;
  }

  @Override
  void classify(LeafPoints leaf) {
    focusOn(leaf.box);
    if (hasOneMember) {
      classifyByMember(leaf);
    } else {
      classifyByUnion(leaf);
    }
  }

  private void classifyByUnion(LeafPoints leaf) {
    long first = leaf.open[0];
    long second = leaf.open[1];
    long firstUnsure = 0;
    long secondUnsure = 0;
    for (int at = nextMember(0); at != Members.NO_MORE; at = nextMember(at + 1)) {
      edges = members.at(at);
      leaf.open[0] = first & ~leaf.inside[0];
      leaf.open[1] = second & ~leaf.inside[1];
      classifyByMember(leaf);
      firstUnsure |= leaf.open[0];
      secondUnsure |= leaf.open[1];
    }
    leaf.open[0] = firstUnsure & ~leaf.inside[0];
    leaf.open[1] = secondUnsure & ~leaf.inside[1];
  }

  /** Adds the open points that are surely in the member at hand, and leaves open the unsure. */
  private void classifyByMember(LeafPoints leaf) {
    leaf.clip(xAxis, edges.minX(Edges.ROOT), Math.nextUp(edges.maxX(Edges.ROOT)));
    leaf.clip(yAxis, edges.minY(Edges.ROOT), Math.nextUp(edges.maxY(Edges.ROOT)));
    // A pass over the leaf costs about what the exact test of one point does.
    if (leaf.openCount() == 0 || !gather(leaf.openCount())) {
      return;
    }
    long firstOdd = oddAbove ? -1 : 0;
    long secondOdd = firstOdd;
    for (int i = 0; i < levelCount; i++) {
      firstOdd ^= leaf.below(yAxis, levels[i], 0);
      secondOdd ^= leaf.below(yAxis, levels[i], 1);
    }
    long firstUnsure = 0;
    long secondUnsure = 0;
    long firstBelow = 0;
    long secondBelow = 0;
    for (int i = 0; i < nearCount; i++) {
      int edge = nearEdges[i];
      boolean follows = i > 0 && edges.y2(nearEdges[i - 1]) == edges.y1(edge);
      long firstStart = follows ? firstBelow : leaf.below(yAxis, edges.y1(edge), 0);
      long secondStart = follows ? secondBelow : leaf.below(yAxis, edges.y1(edge), 1);
      firstBelow = leaf.below(yAxis, edges.y2(edge), 0);
      secondBelow = leaf.below(yAxis, edges.y2(edge), 1);
      Sketch sketch = splitAt(leaf, edge);
      firstOdd ^= (firstStart ^ firstBelow) & sketch.under[0];
      secondOdd ^= (secondStart ^ secondBelow) & sketch.under[1];
      firstUnsure |= sketch.unsure[0];
      secondUnsure |= sketch.unsure[1];
    }
    leaf.inside[0] |= leaf.open[0] & firstOdd & ~firstUnsure;
    leaf.inside[1] |= leaf.open[1] & secondOdd & ~secondUnsure;
    leaf.open[0] &= firstUnsure;
    leaf.open[1] &= secondUnsure;
  }

  /** Splits a leaf so that the points to the left of an edge's line are under. */
  private Sketch splitAt(LeafPoints leaf, int edge) {
    double run = upwardRun(edge);
    double rise = Math.abs(edges.y2(edge) - edges.y1(edge));
    double plus = run * (leaf.box.middle(yAxis) - edges.y1(edge));
    double minus = rise * (leaf.box.middle(xAxis) - edges.x1(edge));
    double error = Rounding.of(Math.abs(plus) + Math.abs(minus));
    Sketch sketch = leaf.sketch();
    sketch.split(
        xAxis == 0 ? rise : -run,
        xAxis == 0 ? -run : rise,
        0,
        plus - minus - error,
        plus - minus + error);
    return sketch;
  }
}
