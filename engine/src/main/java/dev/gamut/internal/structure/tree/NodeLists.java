package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;

/**
 * Builds the nodes' color lists from the leaves up, and keeps those that pay for their space. An
 * instance does one subtree, depth first, so it holds a few lists for each height.
 */
final class NodeLists {
  /** The fixed cost of fetching a list or a leaf, in list entries. */
  private static final int FETCH_COST = 16;

  /** A list is kept if answering from below costs at least this many times as much. */
  private static final int MIN_GAIN = 2;

  /** The subtrees this far below the root are built in parallel. */
  private static final int TASK_DEPTH = 2;

  /** A node's colors, and the cost of answering for it when it lies wholly inside a range. */
  private static final class Summary {
    int size;
    int[] ranks = new int[0];
    int[] counts = new int[0];
    long[] weights = new long[0];
    int cost;
  }

  private final Points points;
  private final TreeShape shape;
  private final ColorSet present;
  private final int[] counts;
  private final long[] weights;
  private final Summary[][] children;
  private final SectionBuffer lists = new SectionBuffer();

  /** For each list kept, its node's offset and its own in {@link #lists}. */
  private final IntArrayList kept = new IntArrayList();

  private NodeLists(Points points, int colorCount, TreeShape shape) {
    this.points = points;
    this.shape = shape;
    this.present = new ColorSet(colorCount, new Steps());
    this.counts = new int[colorCount];
    this.weights = new long[points.hasWeights() ? colorCount : 0];
    this.children = new Summary[shape.rootHeight + 1][TreeShape.FAN_OUT];
    for (Summary[] four : children) {
      Arrays.setAll(four, i -> new Summary());
    }
  }

  /** Returns the lists section, and stores each kept list's offset in its node. */
  static SectionSet.Pieces write(
      Points points, int colorCount, TreeShape shape, SectionBuffer nodes) {
    int taskHeight = Math.max(0, shape.rootHeight - TASK_DEPTH);
    Summary[] roots = new Summary[shape.nodeCount(taskHeight)];
    Part[] parts = new Part[roots.length + 1];
    Parallel.each(
        roots.length,
        points.size() / roots.length,
        node -> {
          NodeLists subtree = new NodeLists(points, colorCount, shape);
          roots[node] = subtree.summarize(taskHeight, node, new Summary(), -1, roots);
          parts[node] = new Part(subtree.lists, subtree.kept);
        });
    NodeLists top = new NodeLists(points, colorCount, shape);
    top.summarize(shape.rootHeight, 0, new Summary(), taskHeight, roots);
    parts[roots.length] = new Part(top.lists, top.kept);

    // Offset 0 means no list.
    List<SectionBuffer> pieces = new ArrayList<>(List.of(new SectionBuffer().appendLong(0)));
    long offset = Long.BYTES;
    for (Part part : parts) {
      for (int i = 0; i < part.kept.size(); i += 2) {
        nodes.putInt(part.kept.getInt(i) + TreeShape.LIST, (int) offset + part.kept.getInt(i + 1));
      }
      pieces.add(part.lists);
      offset += part.lists.byteLength();
    }
    return pieces::forEach;
  }

  private record Part(SectionBuffer lists, IntArrayList kept) {}

  /** Fills and returns {@code target}, or at {@code doneHeight} returns one of {@code done}. */
  private Summary summarize(int height, int node, Summary target, int doneHeight, Summary[] done) {
    if (height == doneHeight) {
      return done[node];
    }
    int costFromBelow = 0;
    if (height == 0) {
      readLeaf(node, target);
      costFromBelow = shape.leafSize(node) + FETCH_COST;
    } else {
      int first = node * TreeShape.FAN_OUT;
      Summary[] four = children[height];
      int count = Math.min(four.length, shape.nodeCount(height - 1) - first);
      for (int i = 0; i < count; i++) {
        four[i] = summarize(height - 1, first + i, four[i], doneHeight, done);
        costFromBelow += four[i].cost;
      }
      for (int i = 0; i < count; i++) {
        add(four[i]);
      }
      drain(target);
    }
    target.cost = costFromBelow;
    if ((target.size + FETCH_COST) * MIN_GAIN <= costFromBelow) {
      target.cost = target.size + FETCH_COST;
      kept.addInt(shape.nodeOffset(height, node));
      kept.addInt(lists.byteLength());
      RankList.append(lists, target.size, target.ranks, target.counts, target.weights);
    }
    return target;
  }

  /** A leaf is in color order already. */
  private void readLeaf(int leaf, Summary target) {
    makeRoom(target, TreeShape.LEAF_POINTS);
    Arrays.fill(target.counts, 0);
    Arrays.fill(target.weights, 0);
    int[] ranks = points.colors();
    int first = leaf * TreeShape.LEAF_POINTS;
    int entry = 0;
    for (int i = first; i < first + shape.leafSize(leaf); i++) {
      entry += Bits.nonZero(ranks[i] ^ ranks[Math.max(first, i - 1)]);
      target.ranks[entry] = ranks[i];
      target.counts[entry]++;
      if (weights.length > 0) {
        target.weights[entry] += points.weights()[i];
      }
    }
    target.size = entry + 1;
  }

  private void add(Summary child) {
    for (int entry = 0; entry < child.size; entry++) {
      int rank = child.ranks[entry];
      present.add(rank);
      counts[rank] += child.counts[entry];
      if (weights.length > 0) {
        weights[rank] += child.weights[entry];
      }
    }
  }

  private void drain(Summary target) {
    makeRoom(target, present.colorsSeen());
    target.size = present.drainRanks(target.ranks);
    for (int i = 0; i < target.size; i++) {
      int rank = target.ranks[i];
      target.counts[i] = counts[rank];
      counts[rank] = 0;
      if (weights.length > 0) {
        target.weights[i] = weights[rank];
        weights[rank] = 0;
      }
    }
  }

  private void makeRoom(Summary summary, int size) {
    if (summary.ranks.length < size) {
      int capacity = size + size / 8;
      summary.ranks = new int[capacity];
      summary.counts = new int[capacity];
      summary.weights = new long[weights.length > 0 ? capacity : 0];
    }
  }
}
