package dev.gamut.internal.geometry.shape;

import dev.gamut.internal.geometry.polygon.Clue;
import dev.gamut.internal.geometry.polygon.Edges;
import dev.gamut.internal.geometry.polygon.Members;
import dev.gamut.internal.geometry.polygon.NearEdges;
import dev.gamut.internal.geometry.polygon.Probe;

/**
 * A union of polygons on the first two axes. A point is in a member if the ray from it towards
 * greater x crosses an odd number of that member's edges, or if it is on one.
 *
 * <p>Once few edges meet a node, a {@link Clue} hands them down to the nodes below.
 */
final class PolygonShape extends Shape {
  /**
   * In a node that covers more of a raster's cells, gathering the edges costs more than it saves.
   */
  private static final int MAX_CLUE_CELLS = 200;

  private static final int MAX_CLUE_EDGES = 8;

  private final int xAxis;
  private final int yAxis;
  private final Probe probe = new Probe();
  private final NearEdges near = new NearEdges();

  private final PolygonLeaf leaves;
  private Members members = Members.NONE;

  /** On a geo index x is the longitude, which is the second axis. */
  PolygonShape(boolean geo) {
    this.xAxis = geo ? 1 : 0;
    this.yAxis = 1 - xAxis;
    this.leaves = new PolygonLeaf(xAxis, probe, near);
  }

  PolygonShape set(Members members) {
    this.members = members;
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
    for (int at = firstMember(point); at != Members.NO_MORE; at = memberAfter(at)) {
      if (probe.isIn(members.at(at))) {
        return true;
      }
    }
    return false;
  }

  private void focusOn(Extent box) {
    near.focusOn(box.low[xAxis], box.high[xAxis], box.low[yAxis], box.high[yAxis]);
  }

  private int firstMember(Extent box) {
    focusOn(box);
    return near.nextMember(members, 0);
  }

  private int memberAfter(int at) {
    return near.nextMember(members, at + 1);
  }

  @Override
  public int relate(Extent box) {
    long clue = box.clue;
    focusOn(box);
    if (Clue.isSole(clue)) {
      int side = near.side(members.at(Clue.member(clue)).vertices(), Clue.firstEdge(clue));
      return CROSSING + side * (1 - 2 * Clue.leftIsInside(clue));
    }
    if (clue == 0) {
      return relateToAll(box);
    }
    Edges edges = members.at(Clue.member(clue));
    near.gatherAmong(edges, clue);
    if (near.count() == 0) {
      return holdsCorner(box, edges) ? INSIDE : OUTSIDE;
    }
    box.clue = clue(box, Clue.member(clue));
    return CROSSING;
  }

  private int relateToAll(Extent box) {
    int relation = OUTSIDE;
    for (int at = near.nextMember(members, 0); at != Members.NO_MORE; at = memberAfter(at)) {
      Edges edges = members.at(at);
      // A member can settle a box that another crosses only by holding it all.
      if (relation == CROSSING && !spans(edges, box)) {
        box.clue = 0;
        continue;
      }
      boolean wantsClue = relation == OUTSIDE && leaves.cellsIn(box, edges) <= MAX_CLUE_CELLS;
      boolean gathered = near.gather(edges, wantsClue ? MAX_CLUE_EDGES : 0);
      if (!gathered || near.count() > 0) {
        box.clue = gathered ? clue(box, at) : 0;
        relation = CROSSING;
      } else if (holdsCorner(box, edges)) {
        return INSIDE;
      }
    }
    return relation;
  }

  private boolean holdsCorner(Extent box, Edges edges) {
    return probe.moveTo(box.low[xAxis], box.low[yAxis]).isIn(edges);
  }

  /** For the edges just gathered. The corner furthest to the left of a sole edge tells its side. */
  private long clue(Extent box, int member) {
    long clue = Clue.of(member, near);
    if (clue == 0 || near.count() > 1) {
      return clue;
    }
    Edges edges = members.at(member);
    double[] vertices = edges.vertices();
    int edge = near.get(0);
    double x = (vertices[edge + 3] > vertices[edge + 1] ? box.low : box.high)[xAxis];
    double y = (vertices[edge + 2] > vertices[edge] ? box.high : box.low)[yAxis];
    return Edges.sureSide(vertices, edge, x, y, 0, 0) > 0
        ? Clue.sole(clue, probe.moveTo(x, y).isIn(edges))
        : clue;
  }

  private boolean spans(Edges edges, Extent box) {
    return edges.minX(Edges.ROOT) <= box.low[xAxis]
        && edges.maxX(Edges.ROOT) >= box.high[xAxis]
        && edges.minY(Edges.ROOT) <= box.low[yAxis]
        && edges.maxY(Edges.ROOT) >= box.high[yAxis];
  }

  @Override
  void classify(LeafPoints leaf) {
    long clue = leaf.box.clue;
    if (clue != 0) {
      leaves.classify(leaf, members.at(Clue.member(clue)), clue);
      return;
    }
    long first = leaf.open[0];
    long second = leaf.open[1];
    long firstUnsure = 0;
    long secondUnsure = 0;
    for (int at = firstMember(leaf.box); at != Members.NO_MORE; at = memberAfter(at)) {
      leaf.open[0] = first & ~leaf.inside[0];
      leaf.open[1] = second & ~leaf.inside[1];
      leaves.classify(leaf, members.at(at));
      firstUnsure |= leaf.open[0];
      secondUnsure |= leaf.open[1];
    }
    leaf.open[0] = firstUnsure & ~leaf.inside[0];
    leaf.open[1] = secondUnsure & ~leaf.inside[1];
  }
}
