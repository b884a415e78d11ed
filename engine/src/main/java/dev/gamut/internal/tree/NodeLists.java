package dev.gamut.internal.tree;

import dev.gamut.internal.points.Parallel;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;

/** Builds the nodes' color lists from the leaves up, and keeps those that pay for their space. */
final class NodeLists {
  /** The fixed cost of fetching a list or a leaf, in list entries. */
  private static final int FETCH_COST = 16;

  /** A list is kept if answering from below costs at least this many times as much. */
  private static final int MIN_GAIN = 2;

  private static final int TASKS = 2 * Runtime.getRuntime().availableProcessors();

  /** A node's colors, and the cost of answering for it when it lies wholly inside a range. */
  private static final class Summary {
    final int[] ranks;
    final int[] counts;
    final long[] weights;
    final boolean kept;
    final int cost;

    Summary(int size, boolean weighted, int costFromBelow) {
      ranks = new int[size];
      counts = new int[size];
      weights = new long[weighted ? size : 0];
      kept = (size + FETCH_COST) * MIN_GAIN <= costFromBelow;
      cost = kept ? size + FETCH_COST : costFromBelow;
    }
  }

  private final Points points;
  private final ColorSet present;
  private final int[] counts;
  private final long[] weights;
  private final long[] sortedRanks;

  private NodeLists(Points points, int colorCount) {
    this.points = points;
    this.present = new ColorSet(colorCount, new Steps());
    this.counts = new int[colorCount];
    this.weights = new long[points.hasWeights() ? colorCount : 0];
    this.sortedRanks = new long[colorCount];
  }

  /** Returns the lists section, and stores each kept list's offset in its node. */
  static SectionBuffer write(Points points, int colorCount, TreeShape shape, SectionBuffer nodes) {
    SectionBuffer lists = new SectionBuffer().appendLong(0); // offset 0 means no list
    Summary[] below = new Summary[0];
    for (int height = 0; height <= shape.rootHeight; height++) {
      Summary[] children = below;
      Summary[] level = new Summary[shape.nodeCount(height)];
      Parallel.ranges(
          level.length,
          Bits.ceilDiv(level.length, TASKS),
          (from, to) -> {
            NodeLists merger = new NodeLists(points, colorCount);
            for (int node = from; node < to; node++) {
              level[node] =
                  children.length == 0
                      ? merger.ofLeaf(node, shape.leafSize(node))
                      : merger.ofChildren(children, node);
            }
          });
      for (int node = 0; node < level.length; node++) {
        Summary summary = level[node];
        if (summary.kept) {
          nodes.putInt(shape.nodeOffset(height, node) + TreeShape.LIST, lists.byteLength());
          RankList.append(lists, summary.ranks, summary.counts, summary.weights);
        }
      }
      below = level;
    }
    return lists;
  }

  private Summary ofLeaf(int leaf, int size) {
    int first = leaf * TreeShape.LEAF_POINTS;
    for (int i = first; i < first + size; i++) {
      add(points.colors()[i], 1, points.weights(), i);
    }
    return finish(size + FETCH_COST);
  }

  private Summary ofChildren(Summary[] children, int node) {
    int first = node * TreeShape.FAN_OUT;
    int cost = 0;
    for (int i = first; i < Math.min(children.length, first + TreeShape.FAN_OUT); i++) {
      Summary child = children[i];
      for (int entry = 0; entry < child.ranks.length; entry++) {
        add(child.ranks[entry], child.counts[entry], child.weights, entry);
      }
      cost += child.cost;
    }
    return finish(cost);
  }

  private void add(int rank, int count, long[] weightSource, int weightIndex) {
    present.add(rank);
    counts[rank] += count;
    if (weights.length > 0) {
      weights[rank] += weightSource[weightIndex];
    }
  }

  private Summary finish(int costFromBelow) {
    Summary summary =
        new Summary(present.drainRanks(sortedRanks, 0), weights.length > 0, costFromBelow);
    for (int i = 0; i < summary.ranks.length; i++) {
      int rank = (int) sortedRanks[i];
      summary.ranks[i] = rank;
      summary.counts[i] = counts[rank];
      counts[rank] = 0;
      if (weights.length > 0) {
        summary.weights[i] = weights[rank];
        weights[rank] = 0;
      }
    }
    return summary;
  }
}
