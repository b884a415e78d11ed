package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Collector;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;
import java.util.Objects;

/**
 * Walks a {@link Tree}. Not thread-safe.
 *
 * <p>The walk handles a batch of nodes of one height at a time, in a flat loop. Their cache misses
 * then overlap instead of following one another, and the nodes wholly inside are taken before any
 * crossing one, which lets reporting prune the most.
 */
final class TreeSearch {
  /** The most nodes of one height that are open at once. */
  static final int BATCH = 256;

  /** More levels than the largest segment has, with one above its root. */
  static final int MAX_HEIGHT = 12;

  /** An open node is its number, shifted left past a bit that is set if it crosses the shape. */
  static final int NODE_SHIFT = 1;

  private final Region region;
  private final Box box;
  private final ShapeScan shapeScan;
  private final Prefetcher prefetcher = new Prefetcher();
  private final LeafScan leafScan;
  private final Steps steps;

  /** For each height, the nodes to go into; see {@link #NODE_SHIFT}. */
  private final int[][] open = new int[MAX_HEIGHT][BATCH + 1];

  /** Lists of inside nodes, which a count puts off until it can fetch them with some leaves. */
  private final int[] lists = new int[2 * BATCH + 1];

  private int listCount;

  private final InsideRows insideRows = new InsideRows(prefetcher);

  TreeSearch(Region region, Steps steps) {
    this.region = region;
    this.box = region.piece();
    this.shapeScan = new ShapeScan(box, steps, MAX_HEIGHT);
    this.leafScan = new LeafScan(region, shapeScan, prefetcher, steps);
    this.steps = steps;
  }

  /**
   * Gives the range's points to the collector. Returns false, having given only some, if the budget
   * ran out.
   */
  boolean run(Tree tree, Collector collector, Budget budget) {
    int aboveRoot = tree.shape.rootHeight + 1;
    open[aboveRoot][0] = Shape.CROSSING; // node 0, whose only child is the root
    shapeScan.begin(aboveRoot);
    listCount = 0;
    if (!descend(tree, collector, aboveRoot, 0, 1, budget)) {
      return false;
    }
    takeLists(tree, collector);
    return true;
  }

  /**
   * Goes into the open nodes {@code [from, to)} of a height, and on down while one batch holds. Too
   * long to inline, which leaves HotSpot the depth to inline every read below.
   */
  private boolean descend(
      Tree tree, Collector collector, int startHeight, int from, int to, Budget budget) {
    assert from < to : "a node is open";
    int height = startHeight;
    int first = from;
    int end = to;
    while (height > 0 && end - first <= BATCH / TreeShape.FAN_OUT) {
      if (budget.isSpent(collector)) {
        return false;
      }
      end =
          region.shape() == null
              ? openChildren(tree, height--, first, end, isColorBlind(collector))
              : openChildrenInShape(tree, collector, height--, first, end);
      if (isColorBlind(collector)) {
        takeNodes(tree, (Total) collector, height);
      } else if (collector instanceof ColorSet) {
        takeLists(tree, collector);
        end = collector.colorsSeen() == 0 ? end : dropUnwanted(tree, collector, height, end);
      } else if (listCount > BATCH) {
        takeLists(tree, collector);
      }
      first = 0;
      if (end == 0) {
        return true;
      }
    }
    int stride = height == 0 ? LeafScan.BATCH : BATCH / TreeShape.FAN_OUT;
    for (int start = first; start < end && !collector.isComplete(); start += stride) {
      int stop = Math.min(end, start + stride);
      if (height == 0) {
        leafScan.prepare(tree, open[0], start, stop, !isColorBlind(collector));
        takeLists(tree, collector);
      }
      if (height == 0
          ? !leafScan.scan(tree, open[0], start, stop, collector, budget)
          : !descend(tree, collector, height, start, stop, budget)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sorts the children of some open nodes: inside ones that have a list are queued, outside ones
   * dropped, and the rest become the open nodes of their height, whose number is returned. If it
   * {@code takesAll}, every inside one is queued, as its own number plus 1.
   */
  private int openChildren(Tree tree, int parentHeight, int from, int to, boolean takesAll) {
    int[] parents = open[parentHeight];
    int[] opened = open[parentHeight - 1];
    int firstNode = tree.shape.nodeOffset(parentHeight - 1, 0);
    int nodeBytes = tree.shape.nodeBytes;
    // Parents ascend, so only the last can lack children.
    int missing =
        ((parents[to - 1] >>> NODE_SHIFT) + 1) * TreeShape.FAN_OUT
            - tree.shape.nodeCount(parentHeight - 1);
    int size = (to - from) * TreeShape.FAN_OUT - Math.max(0, missing);
    steps.add(size);
    if (parentHeight <= tree.shape.coldHeight) {
      prefetchChildren(tree, parentHeight, from, to);
    }
    int second = Math.min(1, box.axisCount() - 1);
    long xLow = box.low(0);
    long xHigh = box.high(0);
    long yLow = box.low(second);
    long yHigh = box.high(second);
    boolean hasThird = box.axisCount() > 2;
    long zLow = hasThird ? box.low(2) : 0;
    long zHigh = hasThird ? box.high(2) : 0;
    int openCount = 0;
    int queued = listCount;
    for (int i = 0; i < size; i++) {
      // The high bits of i pick the parent, and the low ones its child.
      int parent = parents[from + (i >>> TreeShape.FAN_OUT_BITS)] >>> NODE_SHIFT;
      int child = parent * TreeShape.FAN_OUT + (i & (TreeShape.FAN_OUT - 1));
      int node = firstNode + child * nodeBytes;
      // Most children of a small window are outside, and a branch spares them the rest.
      if (tree.max(node, 0) < xLow
          || tree.min(node, 0) > xHigh
          || tree.max(node, second) < yLow
          || tree.min(node, second) > yHigh
          || (hasThird && (tree.max(node, 2) < zLow || tree.min(node, 2) > zHigh))) {
        continue;
      }
      boolean crosses =
          tree.min(node, 0) < xLow
              || tree.max(node, 0) > xHigh
              || tree.min(node, second) < yLow
              || tree.max(node, second) > yHigh;
      int relation = crosses ? Shape.CROSSING : 0;
      for (int axis = 2; axis < box.axisCount(); axis++) {
        relation |=
            relate(tree.min(node, axis), tree.max(node, axis), box.low(axis), box.high(axis));
      }
      int list = takesAll ? child + 1 : tree.nodes.getInt(node + TreeShape.LIST);
      // 1 if it has a list and is inside: only then are -list and relation - 1 both negative.
      int taken = (-list & (relation - 1)) >>> 31;
      // Both entries are written and then kept or not, since a branch would be a coin toss.
      lists[queued] = list;
      queued += taken;
      opened[openCount] = child << NODE_SHIFT;
      openCount += 1 - taken - relation / Shape.OUTSIDE;
    }
    listCount = queued;
    return openCount;
  }

  /** As {@link #openChildren}. A count takes inside nodes by their rows, if it has them. */
  private int openChildrenInShape(
      Tree tree, Collector collector, int parentHeight, int from, int to) {
    Shape shape = Objects.requireNonNull(region.shape());
    int height = parentHeight - 1;
    if (parentHeight <= tree.shape.coldHeight) {
      prefetchChildren(tree, parentHeight, from, to);
    }
    ShapeAids shapes = tree.shapes;
    if (shapes != null && collector instanceof Tally tally && shapes.hasRowsAtOrBelow(height)) {
      int openCount = shapeScan.openChildren(tree, shape, open, parentHeight, from, to, true);
      insideRows.add(tree, shapes, height, shapeScan.taken, shapeScan.takenCount, tally);
      return openCount;
    }
    boolean takesAll = isColorBlind(collector);
    int openCount = shapeScan.openChildren(tree, shape, open, parentHeight, from, to, takesAll);
    for (int i = 0; i < shapeScan.takenCount; i++) {
      lists[listCount++] =
          takesAll ? shapeScan.taken[i] + 1 : tree.list(height, shapeScan.taken[i]);
    }
    return openCount;
  }

  private static boolean isColorBlind(Collector collector) {
    return collector instanceof Total total && total.isOfAllRanks();
  }

  /** Counts the queued nodes by their sizes. */
  private void takeNodes(Tree tree, Total total, int height) {
    for (int i = 0; i < listCount; i++) {
      int from = tree.shape.firstPoint(height, lists[i] - 1);
      int to = tree.shape.firstPoint(height, lists[i]);
      total.add(to - from, total.weighs() ? tree.aids.weight(from, to) : 0);
    }
    listCount = 0;
  }

  private void prefetchChildren(Tree tree, int parentHeight, int from, int to) {
    int bytes = TreeShape.FAN_OUT * tree.shape.nodeBytes;
    int firstNode = tree.shape.nodeOffset(parentHeight - 1, 0);
    for (int i = from; i < to; i++) {
      int offset = firstNode + (open[parentHeight][i] >>> NODE_SHIFT) * bytes;
      prefetcher.add(tree.nodes, offset, Math.min(bytes, tree.nodes.byteLength() - offset));
    }
    prefetcher.load();
  }

  /** The bits of {@link Shape#relate} for one axis; an outside node may have both. */
  static int relate(long min, long max, long low, long high) {
    return (Bits.less(max, low) | Bits.less(high, min)) * Shape.OUTSIDE
        + (Bits.less(min, low) | Bits.less(high, max));
  }

  /** Loads the queued lists, with whatever else waits in the prefetcher, and hands them over. */
  private void takeLists(Tree tree, Collector collector) {
    for (int i = 0; i < listCount; i++) {
      tree.prefetchList(prefetcher, lists[i]);
    }
    prefetcher.load();
    for (int i = 0; i < listCount && !collector.isComplete(); i++) {
      collector.addList(tree.lists, lists[i]);
    }
    listCount = 0;
  }

  private int dropUnwanted(Tree tree, Collector collector, int height, int openCount) {
    if (collector.isComplete()) {
      return 0;
    }
    int[] opened = open[height];
    for (int i = 0; i < openCount; i++) {
      tree.prefetchList(prefetcher, tree.list(height, opened[i] >>> NODE_SHIFT));
    }
    prefetcher.load();
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      int list = tree.list(height, opened[i] >>> NODE_SHIFT);
      if (list == 0 || collector.wants(tree.lists, list)) {
        shapeScan.move(height, i, kept);
        opened[kept++] = opened[i];
      }
    }
    return kept;
  }
}
