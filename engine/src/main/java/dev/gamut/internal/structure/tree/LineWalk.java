package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.RankBatch;
import dev.gamut.internal.wordram.Steps;

/**
 * Counts a range in a {@link Tree} that has a {@link Line}. The range's positions say which nodes
 * cover it, so it tests no node and no key. Not thread-safe.
 */
final class LineWalk {
  private static final int LEAF = TreeShape.LEAF_POINTS;

  /** The most lists, and the most stretches of points, that wait for their misses together. */
  private static final int BATCH = 32;

  private final Box box;
  private final Tally tally;
  private final Steps steps;
  private final Prefetcher prefetcher = new Prefetcher();
  private final RankBatch ranks;
  private final Section[] keys = {Section.EMPTY};
  private final int[] ends = new int[2];

  private final int[] lists = new int[BATCH];
  private int listCount;

  /** A stretch that ends before it starts counts minus once. */
  private final int[] starts = new int[BATCH];

  private final int[] stops = new int[BATCH];
  private int stretchCount;

  LineWalk(Box box, Tally tally, Steps steps) {
    this.box = box;
    this.tally = tally;
    this.steps = steps;
    this.ranks = new RankBatch(prefetcher, steps);
  }

  /** Too long to inline, which leaves HotSpot the depth to inline every read below. */
  void run(Tree tree, Line line) {
    keys[0] = line.keys();
    ranks.find(keys, 0, 1, 1, box.lows(), box.highs(), ends);
    int from = ends[0];
    int to = ends[1];
    if (to - from <= LEAF) {
      tally.addAll(line.colors(), from, to, 1);
      return;
    }
    int fromLeaf = (from + LEAF / 2) / LEAF;
    int toLeaf = (to + LEAF / 2) / LEAF;
    queueStretch(tree, line, from, tree.shape.firstPoint(0, fromLeaf));
    for (int leaf = fromLeaf; leaf < toLeaf; leaf += leavesUnder(height(leaf, toLeaf))) {
      int height = height(leaf, toLeaf);
      prefetcher.add(tree.nodes, tree.shape.nodeOffset(height, node(height, leaf)));
    }
    prefetcher.load();
    for (int leaf = fromLeaf; leaf < toLeaf; ) {
      int height = height(leaf, toLeaf);
      int list = tree.list(height, node(height, leaf));
      for (; list == 0 && height > 0; steps.add(1)) {
        list = tree.list(--height, node(height, leaf));
      }
      steps.add(1);
      if (list == 0) {
        queueStretch(tree, line, leaf * LEAF, tree.shape.firstPoint(0, leaf + 1));
      } else {
        queueList(tree, line, list);
      }
      leaf += leavesUnder(height);
    }
    queueStretch(tree, line, tree.shape.firstPoint(0, toLeaf), to);
    flush(tree, line);
  }

  /** That of the highest node that starts at a leaf, and ends by {@code toLeaf}. */
  private static int height(int leaf, int toLeaf) {
    return Math.min(Integer.numberOfTrailingZeros(leaf), Bits.width(toLeaf - leaf) - 1)
        / TreeShape.FAN_OUT_BITS;
  }

  private static int leavesUnder(int height) {
    return 1 << (TreeShape.FAN_OUT_BITS * height);
  }

  private static int node(int height, int leaf) {
    return leaf >>> (TreeShape.FAN_OUT_BITS * height);
  }

  private void queueList(Tree tree, Line line, int list) {
    if (listCount == BATCH) {
      flush(tree, line);
    }
    lists[listCount++] = list;
    tree.prefetchList(prefetcher, list);
  }

  private void queueStretch(Tree tree, Line line, int start, int stop) {
    if (stretchCount > 0 && stops[stretchCount - 1] == start) {
      stops[stretchCount - 1] = stop;
      return;
    }
    if (stretchCount == BATCH) {
      flush(tree, line);
    }
    starts[stretchCount] = start;
    stops[stretchCount++] = stop;
  }

  private void flush(Tree tree, Line line) {
    for (int i = 0; i < stretchCount; i++) {
      line.colors()
          .prefetch(prefetcher, Math.min(starts[i], stops[i]), Math.max(starts[i], stops[i]));
    }
    prefetcher.load();
    for (int i = 0; i < stretchCount; i++) {
      tally.addBetween(line.colors(), starts[i], stops[i]);
    }
    for (int i = 0; i < listCount; i++) {
      tally.addList(tree.lists, lists[i]);
    }
    listCount = 0;
    stretchCount = 0;
  }
}
