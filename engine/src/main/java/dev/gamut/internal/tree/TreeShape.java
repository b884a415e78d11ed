package dev.gamut.internal.tree;

import dev.gamut.internal.wordram.Bits;

/**
 * The arithmetic of the implicit tree. Leaves are at height 0; node i of a height has the nodes 4i
 * to 4i + 3 of the height below as children. Only the last node of a height can be short.
 */
final class TreeShape {
  static final int LEAF_POINTS = 128;
  static final int FAN_OUT = 4;

  /** Node fields: its list's offset (0 if it has none), a leaf's slices, then min and max keys. */
  static final int LIST = 0;

  static final int SLICES = 4;
  static final int BOX = 8;
  static final int AXIS_BYTES = 16;

  /** Keys sampled from each axis for the planner; they open the nodes section. */
  static final int QUANTILES = 129;

  final int pointCount;
  final int axisCount;
  final int nodeBytes;
  final int rootHeight;
  private final int[] heightOffsets;

  TreeShape(int pointCount, int axisCount) {
    this.pointCount = pointCount;
    this.axisCount = axisCount;
    this.nodeBytes = BOX + axisCount * AXIS_BYTES;
    this.rootHeight = (Bits.width(nodeCount(0) - 1) + 1) / 2;
    this.heightOffsets = new int[rootHeight + 1];
    int offset = axisCount * QUANTILES * Long.BYTES;
    for (int height = rootHeight; height >= 0; height--) {
      heightOffsets[height] = offset;
      offset += nodeCount(height) * nodeBytes;
    }
  }

  int nodeCount(int height) {
    return (((pointCount - 1) / LEAF_POINTS) >>> (2 * height)) + 1;
  }

  int nodeOffset(int height, int node) {
    return heightOffsets[height] + node * nodeBytes;
  }

  int byteLength() {
    return nodeOffset(0, nodeCount(0));
  }

  int leafSize(int leaf) {
    return Math.min(LEAF_POINTS, pointCount - leaf * LEAF_POINTS);
  }
}
