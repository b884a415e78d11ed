package dev.gamut.internal.tree;

import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.shape.Leaf;
import dev.gamut.internal.shape.Region;
import dev.gamut.internal.shape.Shape;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Walks a {@link Tree}. Not thread-safe.
 *
 * <p>The walk handles a batch of nodes of one height at a time, in flat passes. Their cache misses
 * then overlap instead of following one another, and the nodes wholly inside are taken before any
 * crossing one, which lets reporting prune the most.
 */
public final class TreeSearch {
  private static final int BATCH = 256;
  private static final int LEAF_BATCH = 24;
  private static final int MAX_HEIGHT = 12;
  private static final int TOUCHED_SLICE_BYTES = 64;

  /** A node's relation to the range: 0 if inside, else a bit for each axis crossed, or these. */
  private static final int CROSSES_SHAPE = 1 << 8;

  private static final int OUTSIDE_BIT = 9;

  private final Region region;
  private final Box box;
  private final ShapeScan shapeScan;
  private final Steps steps;
  private final int[] batch = new int[BATCH];
  private final int[] relations = new int[BATCH];
  private final int[] insideLists = new int[BATCH];
  private final int[][] open = new int[MAX_HEIGHT][BATCH];

  public TreeSearch(Region region, Steps steps) {
    this.region = region;
    this.box = region.piece();
    this.shapeScan = new ShapeScan(box, steps);
    this.steps = steps;
  }

  /**
   * Gives the range's points to the collector. Returns false, having given only some, if the budget
   * ran out.
   */
  public boolean run(Tree tree, Collector collector, Budget budget) {
    batch[0] = 0;
    return visit(tree, collector, tree.shape.rootHeight, 1, budget);
  }

  private boolean visit(Tree tree, Collector collector, int height, int size, Budget budget) {
    if (budget.isSpent(collector)) {
      return false;
    }
    relate(tree, height, size);
    Shape shape = region.shape();
    if (shape != null) {
      relateToShape(tree, height, size, shape);
    }
    int openCount = takeInside(tree, collector, height, size);
    if (collector instanceof ColorSet) {
      openCount = dropUnwanted(tree, collector, height, openCount);
    }
    int[] parents = open[height];
    if (height == 0) {
      for (int from = 0; from < openCount && !collector.isComplete(); from += LEAF_BATCH) {
        if (!scanLeaves(
            tree, collector, parents, from, Math.min(openCount, from + LEAF_BATCH), budget)) {
          return false;
        }
      }
      return true;
    }
    int childCount = tree.shape.nodeCount(height - 1);
    int stride = BATCH / TreeShape.FAN_OUT;
    for (int from = 0; from < openCount && !collector.isComplete(); from += stride) {
      int next = listChildren(parents, from, Math.min(openCount, from + stride), childCount);
      if (!visit(tree, collector, height - 1, next, budget)) {
        return false;
      }
    }
    return true;
  }

  private int listChildren(int[] parents, int from, int to, int childCount) {
    int size = 0;
    for (int i = from; i < to; i++) {
      int first = parents[i] * TreeShape.FAN_OUT;
      batch[size] = first;
      batch[size + 1] = first + 1;
      batch[size + 2] = first + 2;
      batch[size + 3] = first + 3;
      size += Math.min(TreeShape.FAN_OUT, childCount - first);
    }
    return size;
  }

  private void relate(Tree tree, int height, int size) {
    steps.add(size);
    int first = tree.shape.nodeOffset(height, 0);
    int nodeBytes = tree.shape.nodeBytes;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      long low = box.low(axis);
      long high = box.high(axis);
      int keep = axis == 0 ? 0 : -1;
      for (int i = 0; i < size; i++) {
        long min = tree.min(first + batch[i] * nodeBytes, axis);
        long max = tree.max(first + batch[i] * nodeBytes, axis);
        int outside = Bits.less(max, low) | Bits.less(high, min);
        int crossing = Bits.less(min, low) | Bits.less(high, max);
        relations[i] = (relations[i] & keep) | (outside << OUTSIDE_BIT) | (crossing << axis);
      }
    }
  }

  private void relateToShape(Tree tree, int height, int size, Shape shape) {
    for (int i = 0; i < size; i++) {
      if (relations[i] >>> OUTSIDE_BIT == 0) {
        // Crossing and outside are 1 and 2, as are their two bits here.
        relations[i] |=
            shapeScan.relate(tree, tree.shape.nodeOffset(height, batch[i]), shape) * CROSSES_SHAPE;
      }
    }
  }

  /** Takes the inside nodes that have lists, and leaves the others that meet the box as open. */
  private int takeInside(Tree tree, Collector collector, int height, int size) {
    int first = tree.shape.nodeOffset(height, 0);
    int nodeBytes = tree.shape.nodeBytes;
    int[] opened = open[height];
    int openCount = 0;
    int listCount = 0;
    for (int i = 0; i < size; i++) {
      int relation = relations[i];
      int list = tree.nodes.getInt(first + batch[i] * nodeBytes + TreeShape.LIST);
      int taken = Bits.nonZero(list) & ~Bits.nonZero(relation);
      insideLists[listCount] = list;
      listCount += taken;
      opened[openCount] = batch[i];
      relations[openCount] = relation;
      openCount += 1 - taken - (relation >>> OUTSIDE_BIT);
    }
    long loaded = 0;
    for (int i = 0; i < listCount; i++) {
      loaded += tree.lists.getLong(insideLists[i]);
    }
    steps.keep(loaded);
    for (int i = 0; i < listCount && !collector.isComplete(); i++) {
      collector.addList(tree.lists, insideLists[i]);
    }
    return openCount;
  }

  private int dropUnwanted(Tree tree, Collector collector, int height, int openCount) {
    int[] opened = open[height];
    int kept = 0;
    for (int i = 0; i < openCount && !collector.isComplete(); i++) {
      int list = tree.nodes.getInt(tree.shape.nodeOffset(height, opened[i]) + TreeShape.LIST);
      if (list == 0 || collector.wants(tree.lists, list)) {
        opened[kept] = opened[i];
        relations[kept++] = relations[i];
      }
    }
    return kept;
  }

  private boolean scanLeaves(
      Tree tree, Collector collector, int[] leaves, int from, int to, Budget budget) {
    Shape shape = region.shape();
    int shapeAxes = shape == null ? 0 : (1 << shape.axisCount()) - 1;
    long loaded = 0;
    for (int i = from; i < to; i++) {
      loaded +=
          touch(
              tree,
              leaves[i],
              relations[i] < CROSSES_SHAPE
                  ? relations[i]
                  : (relations[i] - CROSSES_SHAPE) | shapeAxes);
    }
    steps.keep(loaded);
    for (int i = from; i < to && !collector.isComplete(); i++) {
      if (budget.isSpent(collector)) {
        return false;
      }
      scanLeaf(
          tree,
          collector,
          leaves[i],
          relations[i] & ~CROSSES_SHAPE,
          relations[i] < CROSSES_SHAPE ? null : shape);
    }
    return true;
  }

  /** Loads the top slices of each axis crossed, and the colors. */
  private long touch(Tree tree, int leaf, int crossedAxes) {
    int node = tree.shape.nodeOffset(0, leaf);
    int slices = tree.nodes.getInt(node + TreeShape.SLICES);
    int first = leaf * TreeShape.LEAF_POINTS;
    long loaded = tree.colors.touch(first, first + tree.shape.leafSize(leaf) - 1);
    for (int axis = 0, rest = crossedAxes; rest != 0; axis++, rest >>>= 1) {
      int blockBytes = Bits.width(tree.max(node, axis) - tree.min(node, axis)) * Long.BYTES;
      // An axis that is not crossed reads offset 0 again, which costs less than a branch.
      int crossed = -(rest & 1);
      int top = Math.min(blockBytes, TOUCHED_SLICE_BYTES);
      loaded += tree.leaves.getUnsignedByte(slices & crossed);
      loaded += tree.leaves.getUnsignedByte((slices + top) & crossed);
      loaded += tree.leaves.getUnsignedByte((slices + blockBytes) & crossed);
      loaded += tree.leaves.getUnsignedByte((slices + blockBytes + top) & crossed);
      slices += 2 * blockBytes;
    }
    return loaded;
  }

  private void scanLeaf(
      Tree tree, Collector collector, int leaf, int crossedAxes, @Nullable Shape crossedShape) {
    int node = tree.shape.nodeOffset(0, leaf);
    int slices = tree.nodes.getInt(node + TreeShape.SLICES);
    int size = tree.shape.leafSize(leaf);
    long firstHalf = Bits.mask(Math.min(size, BitSlices.BLOCK));
    long secondHalf = Bits.mask(Math.max(size - BitSlices.BLOCK, 0));
    for (int axis = 0; crossedAxes >>> axis != 0; axis++) {
      long min = tree.min(node, axis);
      long max = tree.max(node, axis);
      int bitWidth = Bits.width(max - min);
      int second = slices + bitWidth * Long.BYTES;
      if (min < box.low(axis)) {
        long bound = box.low(axis) - min;
        firstHalf &= ~BitSlices.below(tree.leaves, slices, bitWidth, bound);
        secondHalf &= ~BitSlices.below(tree.leaves, second, bitWidth, bound);
      }
      if (max > box.high(axis)) {
        long bound = box.high(axis) - min + 1;
        firstHalf &= BitSlices.below(tree.leaves, slices, bitWidth, bound);
        secondHalf &= BitSlices.below(tree.leaves, second, bitWidth, bound);
      }
      slices = second + bitWidth * Long.BYTES;
    }
    if (crossedShape != null && collector instanceof ColorSet colors && colors.colorsSeen() > 0) {
      // Looking the colors up costs less than the geometry that it often spares.
      firstHalf = colors.unseen(tree.colors, leaf * TreeShape.LEAF_POINTS, firstHalf);
      secondHalf =
          colors.unseen(tree.colors, leaf * TreeShape.LEAF_POINTS + BitSlices.BLOCK, secondHalf);
    }
    if (crossedShape != null && (firstHalf | secondHalf) != 0) {
      Leaf tested = shapeScan.test(tree, node, crossedShape, firstHalf, secondHalf);
      firstHalf = tested.inside(0);
      secondHalf = tested.inside(1);
    }
    // The collector counts the points that it takes; the rest were scanned all the same.
    steps.add(size - Long.bitCount(firstHalf) - Long.bitCount(secondHalf));
    collector.addPoints(tree.colors, leaf * TreeShape.LEAF_POINTS, firstHalf);
    collector.addPoints(tree.colors, leaf * TreeShape.LEAF_POINTS + BitSlices.BLOCK, secondHalf);
  }
}
