package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.StoredPoints;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One segment's tree, read in place. Thread-safe.
 *
 * <p>Nodes have tight boxes. A leaf stores each axis as two blocks of {@link BitSlices}, measured
 * from its box's corner. A node has a {@code RankList} of its colors where that at least halves the
 * work of answering from below.
 */
final class Tree implements StoredPoints {
  private static final int LIST_PREFETCH_BYTES = 128;

  final TreeShape shape;
  final Section nodes;
  final Section leaves;
  final Section lists;
  final PointColors colors;
  final TotalAids aids;
  final @Nullable Line line;
  private final Quantiles quantiles;

  /** The runs of one color in a leaf, on average. */
  final double meanLeafRuns;

  /** The leaves along one axis, were they an even lattice. */
  final double leavesAcross;

  /** Null unless the tree is searched as the structure {@code shapes}. */
  final @Nullable ShapeAids shapes;

  Tree(SectionSource sections, int pointCount, int axisCount) {
    this(sections, new TreeShape(pointCount, axisCount), null);
  }

  private Tree(SectionSource sections, TreeShape shape, @Nullable ShapeAids shapes) {
    int axisCount = shape.axisCount;
    this.shapes = shapes;
    this.shape = shape;
    this.nodes = sections.get(SectionKind.TREE_NODES, 0);
    this.leaves = sections.get(SectionKind.TREE_LEAVES, 0);
    this.lists = sections.get(SectionKind.TREE_LISTS, 0);
    this.colors = new PointColors(sections.get(SectionKind.TREE_COLORS, 0));
    if (nodes.byteLength() < shape.byteLength()) {
      throw LayoutException.corrupt(
          "section tree.nodes", shape.byteLength() + " bytes", nodes.byteLength());
    }
    this.meanLeafRuns = (double) nodes.getLong(TreeShape.RUN_COUNT) / leafCount();
    this.leavesAcross = Math.pow(leafCount(), 1.0 / axisCount);
    this.aids = new TotalAids(sections, shape.pointCount);
    this.line = Line.find(sections);
    this.quantiles = new Quantiles(nodes, axisCount);
  }

  int leafCount() {
    return shape.nodeCount(0);
  }

  Tree withShapes(Segment segment) {
    return new Tree(segment.sections(), shape, new ShapeAids(segment.sections(), shape));
  }

  @Override
  public boolean isOutside(Box box) {
    int root = shape.nodeOffset(shape.rootHeight, 0);
    boolean outside = false;
    for (int axis = 0; axis < shape.axisCount; axis++) {
      outside |= max(root, axis) < box.low(axis) || min(root, axis) > box.high(axis);
    }
    return outside;
  }

  @Override
  public boolean isInside(Box box) {
    int root = shape.nodeOffset(shape.rootHeight, 0);
    boolean inside = true;
    for (int axis = 0; axis < shape.axisCount; axis++) {
      inside &= min(root, axis) >= box.low(axis) && max(root, axis) <= box.high(axis);
    }
    return inside;
  }

  @Override
  public double share(int axis, long low, long high) {
    return quantiles.share(axis, low, high);
  }

  @Override
  public double borderShare() {
    return 1 / leavesAcross;
  }

  @Override
  public long least(int axis) {
    return min(shape.nodeOffset(shape.rootHeight, 0), axis);
  }

  @Override
  public long greatest(int axis) {
    return max(shape.nodeOffset(shape.rootHeight, 0), axis);
  }

  @Override
  public int rankOf(int colorId, Palette palette) {
    return aids.rankOf(colorId, palette);
  }

  @Override
  public boolean scansForRanks() {
    return !aids.hasRanks();
  }

  @Override
  public int weightBits() {
    return colors.weightBits();
  }

  @Override
  public void forEachPoint(Visitor visitor) {
    long[][] block = new long[shape.axisCount][BitSlices.BLOCK];
    long[] keys = new long[shape.axisCount];
    for (int point = 0; point < shape.pointCount; point++) {
      if (point % BitSlices.BLOCK == 0) {
        readBlock(point, -1, block);
      }
      for (int axis = 0; axis < keys.length; axis++) {
        keys[axis] = block[axis][point % BitSlices.BLOCK];
      }
      visitor.accept(keys, colors.rank(point), colors.weight(point));
    }
  }

  @Override
  public long[] readKeys(int position) {
    long[][] block = new long[shape.axisCount][BitSlices.BLOCK];
    readBlock(position, -1, block);
    return Arrays.stream(block).mapToLong(keys -> keys[position % BitSlices.BLOCK]).toArray();
  }

  /** Fills in, for each axis, the keys of some lanes of the block that holds a position. */
  void readBlock(int position, long lanes, long[][] block) {
    int node = shape.nodeOffset(0, position / TreeShape.LEAF_POINTS);
    int blockInLeaf = position % TreeShape.LEAF_POINTS / BitSlices.BLOCK;
    int slices = nodes.getInt(node + TreeShape.SLICES);
    for (int axis = 0; axis < shape.axisCount; axis++) {
      long min = min(node, axis);
      int bitWidth = Bits.width(max(node, axis) - min);
      BitSlices.read(
          leaves, slices + blockInLeaf * bitWidth * Long.BYTES, bitWidth, lanes, block[axis]);
      for (int i = 0; i < BitSlices.BLOCK; i++) {
        block[axis][i] += min;
      }
      slices += TreeShape.LEAF_POINTS / BitSlices.BLOCK * bitWidth * Long.BYTES;
    }
  }

  /** The offset of a node's list, or 0 if it has none. */
  int list(int height, int node) {
    return nodes.getInt(shape.nodeOffset(height, node) + TreeShape.LIST);
  }

  /** Queues the start of a list, unless it is 0. */
  void prefetchList(Prefetcher prefetcher, int list) {
    int byteLength = Math.min(LIST_PREFETCH_BYTES, lists.byteLength() - list);
    prefetcher.addShort(lists, list, byteLength, Bits.nonZero(list));
  }

  long min(int nodeOffset, int axis) {
    return nodes.getLong(nodeOffset + TreeShape.BOX + axis * TreeShape.AXIS_BYTES);
  }

  long max(int nodeOffset, int axis) {
    return nodes.getLong(nodeOffset + TreeShape.BOX + axis * TreeShape.AXIS_BYTES + Long.BYTES);
  }
}
