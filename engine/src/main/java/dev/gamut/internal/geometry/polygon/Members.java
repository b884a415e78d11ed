package dev.gamut.internal.geometry.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A union of polygons, which may overlap, under a binary tree of their boxes. The nodes are in
 * preorder and each knows where its subtree ends, so a search needs no stack. Immutable.
 */
public final class Members {
  public static final int NO_MORE = -1;
  public static final Members NONE = new Members(List.of());

  private final List<Edges> all;
  private final int[] subtreeEnds;
  private final double[] boxes;

  /** The member of each node that is a leaf. */
  private final Edges[] leaves;

  Members(List<Edges> members) {
    int nodeCount = Math.max(0, 2 * members.size() - 1);
    this.all = List.copyOf(members);
    this.subtreeEnds = new int[nodeCount];
    this.boxes = new double[4 * nodeCount];
    this.leaves = new Edges[nodeCount];
    if (nodeCount > 0) {
      arrange(0, new ArrayList<>(members));
    }
  }

  private void arrange(int node, List<Edges> members) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (Edges member : members) {
      left = Math.min(left, member.minX(Edges.ROOT));
      right = Math.max(right, member.maxX(Edges.ROOT));
      bottom = Math.min(bottom, member.minY(Edges.ROOT));
      top = Math.max(top, member.maxY(Edges.ROOT));
    }
    System.arraycopy(new double[] {left, right, bottom, top}, 0, boxes, 4 * node, 4);
    subtreeEnds[node] = node + 2 * members.size() - 1;
    if (members.size() == 1) {
      leaves[node] = members.get(0);
      return;
    }
    boolean wide = right - left > top - bottom;
    members.sort(Comparator.comparingDouble(member -> wide ? member.x1(0) : member.y1(0)));
    int half = members.size() / 2;
    arrange(node + 1, members.subList(0, half));
    arrange(node + 2 * half, members.subList(half, members.size()));
  }

  /** The first leaf from a node on whose member's box meets this one, or {@link #NO_MORE}. */
  public int next(int fromNode, double left, double right, double bottom, double top) {
    int node = fromNode;
    while (node < subtreeEnds.length) {
      if (boxes[4 * node] > right
          || boxes[4 * node + 1] < left
          || boxes[4 * node + 2] > top
          || boxes[4 * node + 3] < bottom) {
        node = subtreeEnds[node];
      } else if (subtreeEnds[node] == node + 1) {
        return node;
      } else {
        node++;
      }
    }
    return NO_MORE;
  }

  /** The member at a leaf that {@link #next} gave. A sole member is at 0. */
  public Edges at(int leaf) {
    return leaves[leaf];
  }

  public int count() {
    return all.size();
  }

  List<Edges> all() {
    return all;
  }

  /** The greatest absolute x, or 0 if there are no members. */
  double reachX() {
    return all.isEmpty() ? 0 : Math.max(-boxes[0], boxes[1]);
  }

  /** The greatest absolute y, or 0 if there are no members. */
  double reachY() {
    return all.isEmpty() ? 0 : Math.max(-boxes[2], boxes[3]);
  }
}
