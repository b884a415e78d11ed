package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.ColorOrder;
import dev.gamut.internal.build.points.KdOrder;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** Builds the sections that {@link Tree} reads. */
final class TreeWriter {
  private static final int QUANTILE_SAMPLES = 1 << 15;
  private static final int LEAVES_PER_TASK = 512;

  private final Points points;
  private final TreeShape shape;
  private final SectionBuffer nodes = new SectionBuffer();
  private final SectionBuffer leaves = new SectionBuffer();

  /** The present height's boxes: for each node and axis, min then max. */
  private long[] boxes;

  private TreeWriter(Points points) {
    this.points = points;
    this.shape = new TreeShape(points.size(), points.axisCount());
    this.boxes = new long[shape.nodeCount(0) * 2 * shape.axisCount];
    nodes.reserve(shape.byteLength());
  }

  /** Reorders the points, of which there is at least one, and encodes them. */
  static SectionSet build(Points points, int[] frequencies, int[] idOfRank) {
    int colorCount = frequencies.length;
    SectionSet sections = TotalAids.encodeBeforeTree(points, colorCount);
    // One axis is in order already, and a Line needs its ties to stay in their leaves.
    if (points.axisCount() > 1) {
      KdOrder.arrange(points, TreeShape.LEAF_POINTS);
    }
    ColorOrder.sortEach(points, TreeShape.LEAF_POINTS);
    TreeWriter writer = new TreeWriter(points);
    writer.writeQuantiles();
    writer.writeLeaves();
    writer.writeBoxes();
    SectionSet.Pieces lists = NodeLists.write(points, colorCount, writer.shape, writer.nodes);
    sections.addAll(TotalAids.encodeAfterTree(points, frequencies, idOfRank));
    return sections
        .add(SectionKind.TREE_NODES, 0, writer.nodes)
        .add(SectionKind.TREE_LEAVES, 0, writer.leaves)
        .add(SectionKind.TREE_COLORS, 0, PointColorsWriter.encode(points, 0))
        .addInPieces(SectionKind.TREE_LISTS, 0, lists);
  }

  private void writeQuantiles() {
    long[] samples = new long[Math.min(points.size(), QUANTILE_SAMPLES)];
    for (int axis = 0; axis < shape.axisCount; axis++) {
      long[] keys = points.keys(axis);
      Arrays.setAll(samples, i -> keys[(int) ((long) i * keys.length / samples.length)]);
      Arrays.sort(samples);
      for (int i = 0; i < TreeShape.QUANTILES; i++) {
        nodes.putLong(
            TreeShape.quantileOffset(axis * TreeShape.QUANTILES + i),
            samples[i * (samples.length - 1) / (TreeShape.QUANTILES - 1)]);
      }
    }
  }

  private void writeLeaves() {
    int leafCount = shape.nodeCount(0);
    Parallel.ranges(leafCount, LEAVES_PER_TASK, this::measureLeaves);
    int[] offsets = new int[leafCount];
    long byteLength = TreeShape.runEndsOffset(leafCount * TreeShape.LEAF_POINTS / BitSlices.BLOCK);
    for (int leaf = 0; leaf < leafCount; leaf++) {
      offsets[leaf] = (int) byteLength;
      nodes.putInt(shape.nodeOffset(0, leaf) + TreeShape.SLICES, offsets[leaf]);
      for (int axis = 0; axis < shape.axisCount; axis++) {
        byteLength += (long) bitWidth(leaf, axis) * (TreeShape.LEAF_POINTS / Byte.SIZE);
      }
    }
    int[] runs = new int[leafCount];
    leaves.reserve(byteLength + LeafScan.OVERREAD_BYTES);
    Parallel.ranges(
        leafCount,
        LEAVES_PER_TASK,
        (from, to) -> {
          long[] block = new long[BitSlices.BLOCK];
          for (int leaf = from; leaf < to; leaf++) {
            sliceLeaf(leaf, offsets[leaf], block);
            runs[leaf] = markRuns(leaf);
          }
        });
    nodes.putLong(TreeShape.RUN_COUNT, Arrays.stream(runs).sum());
  }

  private void measureLeaves(int from, int to) {
    for (int leaf = from; leaf < to; leaf++) {
      int first = leaf * TreeShape.LEAF_POINTS;
      int end = first + shape.leafSize(leaf);
      for (int axis = 0; axis < shape.axisCount; axis++) {
        LongSummaryStatistics span = Points.span(points.keys(axis), first, end);
        boxes[box(leaf, axis)] = span.getMin();
        boxes[box(leaf, axis) + 1] = span.getMax();
      }
    }
  }

  private void sliceLeaf(int leaf, int byteOffset, long[] block) {
    int first = leaf * TreeShape.LEAF_POINTS;
    int at = byteOffset;
    for (int axis = 0; axis < shape.axisCount; axis++) {
      long[] keys = points.keys(axis);
      long min = boxes[box(leaf, axis)];
      int bitWidth = bitWidth(leaf, axis);
      for (int start = first; start < first + TreeShape.LEAF_POINTS; start += BitSlices.BLOCK) {
        BitSlices.write(leaves, at, bitWidth, keys, start, min, block);
        at += bitWidth * Long.BYTES;
      }
    }
  }

  /** Returns the leaf's number of runs. */
  private int markRuns(int leaf) {
    int[] ranks = points.colors();
    int first = leaf * TreeShape.LEAF_POINTS;
    int runs = 0;
    for (int start = first; start < first + shape.leafSize(leaf); start += BitSlices.BLOCK) {
      int last = Math.min(BitSlices.BLOCK, ranks.length - start) - 1;
      long ends = 1L << last;
      for (int i = 0; i < last; i++) {
        ends |= (long) Bits.nonZero(ranks[start + i] ^ ranks[start + i + 1]) << i;
      }
      leaves.putLong(TreeShape.runEndsOffset(start / BitSlices.BLOCK), ends);
      runs += Long.bitCount(ends);
    }
    return runs;
  }

  private void writeBoxes() {
    int boxWords = 2 * shape.axisCount;
    for (int height = 0; height <= shape.rootHeight; height++) {
      long[] parents = new long[shape.nodeCount(height + 1) * boxWords];
      for (int node = 0; node < shape.nodeCount(height); node++) {
        for (int word = 0; word < boxWords; word++) {
          long key = boxes[node * boxWords + word];
          nodes.putLong(shape.nodeOffset(height, node) + TreeShape.BOX + word * Long.BYTES, key);
          int parent = node / TreeShape.FAN_OUT * boxWords + word;
          long soFar = node % TreeShape.FAN_OUT == 0 ? key : parents[parent];
          parents[parent] = word % 2 == 0 ? Math.min(soFar, key) : Math.max(soFar, key);
        }
      }
      boxes = parents;
    }
  }

  private int box(int node, int axis) {
    return 2 * (node * shape.axisCount + axis);
  }

  private int bitWidth(int leaf, int axis) {
    return Bits.width(boxes[box(leaf, axis) + 1] - boxes[box(leaf, axis)]);
  }
}
