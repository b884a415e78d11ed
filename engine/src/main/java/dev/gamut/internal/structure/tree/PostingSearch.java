package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * Counts one rare color. It goes down the tree with the color's {@link Postings}, and so only where
 * that has points. Not thread-safe.
 */
final class PostingSearch {
  /**
   * With no more points in a node, their leaves are asked at once, so that the cache misses
   * overlap.
   */
  private static final int FEW_POINTS = 16;

  private static final int BATCH = 64;

  private final LeafTester tester;
  private final Total total;
  private final Steps steps;

  /** Points whose leaves are yet to be looked at. */
  private final int[] loose = new int[BATCH];

  private int looseCount;

  /** The color's points in each half of each leaf that the tester has. */
  private final long[] masks = new long[2 * LeafScan.BATCH];

  PostingSearch(LeafTester tester, Total total, Steps steps) {
    this.tester = tester;
    this.total = total;
    this.steps = steps;
  }

  void run(Tree tree, Postings postings) {
    int from = postings.start(total.rank());
    int to = postings.start(total.rank() + 1);
    tester.clear();
    looseCount = 0;
    postings.prefetch(tester.prefetcher, from, to);
    tester.prefetcher.load();
    descend(tree, postings, tree.shape.rootHeight, 0, from, to);
    placeLoose(tree);
    testLeaves(tree);
  }

  /** The entries {@code [from, to)} are those in the node. */
  private void descend(Tree tree, Postings postings, int height, int node, int from, int to) {
    if (to - from <= FEW_POINTS || height == 0) {
      for (int entry = from; entry < to; entry++) {
        addLoose(tree, postings.position(entry));
      }
      return;
    }
    int first = node * TreeShape.FAN_OUT;
    int last = Math.min(first + TreeShape.FAN_OUT, tree.shape.nodeCount(height - 1)) - 1;
    int start = from;
    for (int child = first; child <= last; child++) {
      int end =
          child == last
              ? to
              : postings.seek(start, to, tree.shape.firstPoint(height - 1, child + 1));
      int relation = start == end ? Shape.OUTSIDE : tester.relate(tree, height - 1, child);
      if (relation == Shape.INSIDE) {
        takeAll(tree, postings, start, end);
      } else if (relation == Shape.CROSSING) {
        descend(tree, postings, height - 1, child, start, end);
      }
      start = end;
    }
  }

  private void takeAll(Tree tree, Postings postings, int from, int to) {
    total.add(to - from, 0);
    for (int entry = from; entry < to && total.weighs(); entry++) {
      total.add(0, tree.colors.weight(postings.position(entry)));
      steps.add(1);
    }
  }

  private void addLoose(Tree tree, int point) {
    loose[looseCount++] = point;
    tester.prefetcher.addShort(
        tree.nodes,
        tree.shape.nodeOffset(0, point / TreeShape.LEAF_POINTS),
        tree.shape.nodeBytes,
        1);
    if (looseCount == BATCH) {
      placeLoose(tree);
    }
  }

  private void placeLoose(Tree tree) {
    tester.prefetcher.load();
    for (int i = 0; i < looseCount; i++) {
      int point = loose[i];
      int leaf = point / TreeShape.LEAF_POINTS;
      int slot = tester.size() - 1;
      if (slot < 0 || tester.leaf(slot) != leaf) {
        int relation = tester.relate(tree, 0, leaf);
        if (relation != Shape.CROSSING) {
          total.addMatched(tree.colors, point, 1 - Bits.nonZero(relation), 1);
          continue;
        }
        if (tester.isFull()) {
          testLeaves(tree);
        }
        slot = tester.add(leaf);
        masks[2 * slot] = 0;
        masks[2 * slot + 1] = 0;
      }
      masks[2 * slot + point / BitSlices.BLOCK % 2] |= 1L << point;
    }
    looseCount = 0;
  }

  private void testLeaves(Tree tree) {
    tester.test(tree, masks);
    for (int half = 0; half < 2 * tester.size(); half++) {
      total.addMatched(
          tree.colors, (2 * tester.leaf(half / 2) + half % 2) * BitSlices.BLOCK, masks[half], 1);
    }
    tester.clear();
  }
}
