package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.Extent;
import dev.gamut.internal.geometry.shape.LeafPoints;
import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.geometry.shape.Sketch;
import dev.gamut.internal.wordram.Steps;

/** Hands a {@link Tree}'s nodes and leaves to a shape. Not thread-safe. */
final class ShapeScan {
  private final Box box;
  private final Steps steps;
  private final LeafPoints leaf;

  /** Each open node's {@link Extent#clue}, by height. */
  private final long[][] clues;

  /** The children that {@link #openChildren} took whole. */
  final int[] taken = new int[TreeSearch.BATCH + 1];

  int takenCount;

  ShapeScan(Box box, Steps steps, int heights) {
    this.clues = new long[heights][TreeSearch.BATCH + 1];
    this.box = box;
    this.steps = steps;
    this.leaf = new LeafPoints(box.holdsDoubles(), steps);
  }

  void begin(int aboveRoot) {
    clues[aboveRoot][0] = 0;
  }

  /**
   * Sorts the children of the open nodes {@code [from, to)} of a height. Those inside are {@link
   * #taken} if they have a list or {@code takesAll}, those outside are dropped, and the rest become
   * the open nodes of their height, whose number is returned.
   */
  int openChildren(
      Tree tree, Shape shape, int[][] open, int parentHeight, int from, int to, boolean takesAll) {
    int height = parentHeight - 1;
    int[] opened = open[height];
    long[] openedClues = clues[height];
    int firstNode = tree.shape.nodeOffset(height, 0);
    int nodeCount = tree.shape.nodeCount(height);
    int firstBounded = box.firstBoundedAxis();
    int openCount = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int parent = open[parentHeight][i];
      long clue = clues[parentHeight][i];
      int first = (parent >>> TreeSearch.NODE_SHIFT) * TreeShape.FAN_OUT;
      int end = Math.min(first + TreeShape.FAN_OUT, nodeCount);
      steps.add(end - first);
      for (int child = first; child < end; child++) {
        int node = firstNode + child * tree.shape.nodeBytes;
        int relation = 0;
        for (int axis = firstBounded; axis < box.axisCount(); axis++) {
          relation |=
              TreeSearch.relate(
                  tree.min(node, axis), tree.max(node, axis), box.low(axis), box.high(axis));
        }
        int toShape =
            (parent & Shape.CROSSING) == 0 || relation >= Shape.OUTSIDE
                ? Shape.INSIDE
                : relate(tree, node, shape, clue);
        relation |= toShape;
        int list = takesAll ? 1 : tree.nodes.getInt(node + TreeShape.LIST);
        // As in the walk for a box, all entries are written and then kept or not.
        int isTaken = (-list & (relation - 1)) >>> 31;
        taken[count] = child;
        count += isTaken;
        opened[openCount] = (child << TreeSearch.NODE_SHIFT) + (toShape & Shape.CROSSING);
        openedClues[openCount] = leaf.box.clue;
        openCount += 1 - isTaken - (relation >>> 1);
      }
    }
    takenCount = count;
    return openCount;
  }

  int relate(Tree tree, int node, Shape shape, long clue) {
    Extent extent = leaf.box;
    extent.clue = clue;
    extent.enclose(0, tree.min(node, 0), tree.max(node, 0));
    extent.enclose(1, tree.min(node, 1), tree.max(node, 1));
    if (shape.axisCount() > 2) {
      extent.enclose(2, tree.min(node, 2), tree.max(node, 2));
    }
    return shape.relate(extent);
  }

  /** Keeps the clue of an open node that moves to another place in its height's list. */
  void move(int height, int from, int to) {
    clues[height][to] = clues[height][from];
  }

  /**
   * Tests some points of the open leaf at a place in the list, and returns where the verdict is.
   */
  LeafPoints test(Tree tree, int number, int place, Shape shape, long firstHalf, long secondHalf) {
    int node = tree.shape.nodeOffset(0, number);
    leaf.box.clue = clues[0][place];
    for (int axis = 0; axis < shape.axisCount(); axis++) {
      leaf.box.set(axis, tree.min(node, axis), tree.max(node, axis));
    }
    leaf.moveTo(tree.leaves, tree.nodes.getInt(node + TreeShape.SLICES));
    if (tree.shapes != null) {
      leaf.readSketch(tree.shapes.sketches, number * Sketch.BYTES);
    }
    leaf.test(shape, firstHalf, secondHalf);
    return leaf;
  }
}
