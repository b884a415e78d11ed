package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.wordram.Steps;

/** Tests the nodes and leaves that a walk of a {@link Tree} picks for itself. Not thread-safe. */
final class LeafTester {
  final Prefetcher prefetcher = new Prefetcher();
  private final Region region;
  private final Steps steps;
  private final ShapeScan shapeScan;
  private final LeafScan leafScan;
  private final int[] leaves = new int[LeafScan.BATCH];
  private int size;

  LeafTester(Region region, Steps steps) {
    this.region = region;
    this.steps = steps;
    this.shapeScan = new ShapeScan(region.piece(), steps, 1);
    this.leafScan = new LeafScan(region, shapeScan, prefetcher, steps);
  }

  /** {@link Shape#INSIDE}, {@link Shape#CROSSING}, or at least {@link Shape#OUTSIDE}. */
  int relate(Tree tree, int height, int number) {
    Box box = region.piece();
    Shape shape = region.shape();
    int node = tree.shape.nodeOffset(height, number);
    int relation = Shape.INSIDE;
    for (int axis = 0; axis < box.axisCount(); axis++) {
      relation |=
          TreeSearch.relate(
              tree.min(node, axis), tree.max(node, axis), box.low(axis), box.high(axis));
    }
    steps.add(1);
    return shape == null || relation >= Shape.OUTSIDE
        ? relation
        : relation | shapeScan.relate(tree, node, shape, 0);
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == leaves.length;
  }

  /** Queues a leaf that the range crosses, and returns its slot. */
  int add(int leaf) {
    leaves[size] = (leaf << TreeSearch.NODE_SHIFT) + Shape.CROSSING;
    return size++;
  }

  int leaf(int slot) {
    return leaves[slot] >>> TreeSearch.NODE_SHIFT;
  }

  /** Of the points that {@code masks} has for each half of each slot, keeps those in the range. */
  void test(Tree tree, long[] masks) {
    leafScan.prepare(tree, leaves, 0, size, false);
    prefetcher.load();
    leafScan.narrow(tree, leaves, size, masks);
  }
}
