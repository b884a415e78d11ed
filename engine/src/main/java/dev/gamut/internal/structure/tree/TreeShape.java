package dev.gamut.internal.structure.tree;

import dev.gamut.internal.wordram.Bits;

/**
 * The arithmetic of the implicit tree. Leaves are at height 0; node i of a height has the nodes 4i
 * to 4i + 3 of the height below as children. Only the last node of a height can be short.
 */
final class TreeShape {
  static final int LEAF_POINTS = 128;
  static final int FAN_OUT_BITS = 2;
  static final int FAN_OUT = 1 << FAN_OUT_BITS;

  /** Node fields: its list's offset (0 if it has none), a leaf's slices, then min and max keys. */
  static final int LIST = 0;

  static final int SLICES = 4;
  static final int BOX = 8;
  static final int AXIS_BYTES = 16;

  /** The nodes section opens with two things for the planner: the leaves' runs of one color. */
  static final int RUN_COUNT = 0;

  /** And keys sampled from each axis. */
  static final int QUANTILES = 129;

  private static final int CACHED_NODES = 2048;

  final int pointCount;
  final int axisCount;
  final int nodeBytes;
  final int rootHeight;

  /** The children of nodes up to this height are too many to stay in the cache. */
  final int coldHeight;

  private final int[] heightOffsets;

  TreeShape(int pointCount, int axisCount) {
    assert pointCount > 0 : "a tree has a root";
    this.pointCount = pointCount;
    this.axisCount = axisCount;
    this.nodeBytes = BOX + axisCount * AXIS_BYTES;
    this.rootHeight = (Bits.width(nodeCount(0) - 1) + 1) / 2;
    this.coldHeight = (Bits.width(nodeCount(0) / CACHED_NODES) + 1) / 2;
    this.heightOffsets = new int[rootHeight + 1];
    int offset = quantileOffset(axisCount * QUANTILES);
    for (int height = rootHeight; height >= 0; height--) {
      heightOffsets[height] = offset;
      offset += nodeCount(height) * nodeBytes;
    }
  }

  static int quantileOffset(int index) {
    return (1 + index) * Long.BYTES;
  }

  int nodeCount(int height) {
    return (((pointCount - 1) / LEAF_POINTS) >>> (FAN_OUT_BITS * height)) + 1;
  }

  int nodeOffset(int height, int node) {
    return heightOffsets[height] + node * nodeBytes;
  }

  int byteLength() {
    return nodeOffset(0, nodeCount(0));
  }

  /** The leaves section opens with a bit for each point, set if it ends a run of one color. */
  static int runEndsOffset(int block) {
    return block * Long.BYTES;
  }

  /** A node's first point; for a node past the last, the number of points. */
  int firstPoint(int height, int node) {
    return (int) Math.min(pointCount, ((long) node * LEAF_POINTS) << (FAN_OUT_BITS * height));
  }

  int leafSize(int leaf) {
    return Math.min(LEAF_POINTS, pointCount - leaf * LEAF_POINTS);
  }
}
