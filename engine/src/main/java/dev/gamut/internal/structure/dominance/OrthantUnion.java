package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.structure.location.IntRows;
import java.util.Arrays;

/**
 * Randomized incremental construction of a union of orthants, which cuts what each insertion adds
 * into boxes. No two points may share a coordinate.
 *
 * <p>The space outside the union is kept as its maximal corners, each fixed by three points, one
 * for each axis. Each corner owns a prism of the vertical decomposition. A new point ends the
 * corners that it lies below: it takes a box from each prism, and leaves up to three new corners
 * under each. That history is the search tree for later points; every node keeps the greatest
 * coordinates still alive under it, so that dead branches are not searched again.
 */
public final class OrthantUnion {
  /** A node is its greatest coordinates, its three points, its first child and its child count. */
  private static final int NODE_INTS = 8;

  private static final int POINTS = 3;
  private static final int FIRST_CHILD = 6;
  private static final int CHILD_COUNT = 7;

  private final IntRows boxes = new IntRows(6);

  /** Three ints a point. The first three points are walls, at the universe's end on one axis. */
  private final int[] coordinates;

  private int[] nodes = new int[16 * NODE_INTS];
  private int nodesEnd = NODE_INTS;
  private int point = 3 * 2;
  private long color;

  public OrthantUnion(int capacity, int universe) {
    this.coordinates = new int[3 * (capacity + 3)];
    Arrays.fill(coordinates, 0, 9, -1);
    for (int axis = 0; axis < 3; axis++) {
      coordinates[4 * axis] = universe;
      nodes[axis] = universe;
      nodes[POINTS + axis] = 3 * axis;
    }
  }

  /** The boxes so far, each with the value of the point that added it. */
  public IntRows boxes() {
    return boxes;
  }

  public void insert(IntRows points, int row) {
    point += 3;
    color = points.value(row);
    for (int axis = 0; axis < 3; axis++) {
      coordinates[point + axis] = points.get(row, axis);
    }
    if (isBelow(0)) {
      visit(0);
    }
  }

  private boolean isBelow(int node) {
    return ((coordinates[point] - nodes[node])
            & (coordinates[point + 1] - nodes[node + 1])
            & (coordinates[point + 2] - nodes[node + 2]))
        < 0;
  }

  private void visit(int node) {
    boolean isCorner = nodes[node + FIRST_CHILD] == 0;
    if (isCorner) {
      end(node);
    }
    int x = -1;
    int y = -1;
    int z = -1;
    for (int i = 0, child = nodes[node + FIRST_CHILD];
        i < nodes[node + CHILD_COUNT];
        i++, child += NODE_INTS) {
      if (!isCorner && isBelow(child)) {
        visit(child);
      }
      x = Math.max(x, nodes[child]);
      y = Math.max(y, nodes[child + 1]);
      z = Math.max(z, nodes[child + 2]);
    }
    nodes[node] = x;
    nodes[node + 1] = y;
    nodes[node + 2] = z;
  }

  private void end(int corner) {
    // The prism stands on the face of the z point, in the strip that the y point starts.
    int xFrom = Math.max(coordinates[point], Math.max(of(corner, 1, 0), of(corner, 2, 0)));
    int yFrom = Math.max(coordinates[point + 1], of(corner, 2, 1));
    boxes.add(
        color,
        xFrom,
        yFrom,
        coordinates[point + 2],
        nodes[corner],
        nodes[corner + 1],
        nodes[corner + 2]);
    if (nodesEnd > nodes.length - 3 * NODE_INTS) {
      nodes = Arrays.copyOf(nodes, Math.addExact(nodes.length, nodes.length / 2));
    }
    nodes[corner + FIRST_CHILD] = nodesEnd;
    for (int axis = 0; axis < 3; axis++) {
      // The corner pulled back on one axis is maximal only if the other two points still touch it.
      if (coordinates[point + axis]
          > Math.max(of(corner, (axis + 1) % 3, axis), of(corner, (axis + 2) % 3, axis))) {
        System.arraycopy(nodes, corner, nodes, nodesEnd, FIRST_CHILD);
        nodes[nodesEnd + axis] = coordinates[point + axis];
        nodes[nodesEnd + POINTS + axis] = point;
        nodesEnd += NODE_INTS;
        nodes[corner + CHILD_COUNT]++;
      }
    }
  }

  /** A coordinate of the point that fixes a corner on {@code fixedAxis}. */
  private int of(int corner, int fixedAxis, int axis) {
    return coordinates[nodes[corner + POINTS + fixedAxis] + axis];
  }
}
