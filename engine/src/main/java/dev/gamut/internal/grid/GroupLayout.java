package dev.gamut.internal.grid;

import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;

/** Where a group's parts lie among the grid's sections. */
final class GroupLayout {
  static final int GROUP_BYTES = 24;

  /** Row tables 0 and 1 are those of each axis's strip lines. */
  static final int SLAB_TABLE = 2;

  /** Point orders 0 and 1 are those of the axes. */
  static final int CELL_ORDER = 2;

  private GroupLayout() {}

  static int axisPart(int group, int axis) {
    return 2 * group + axis;
  }

  static int colorsPart(int group, int order) {
    return 3 * group + order;
  }

  static int rowsPart(int group, int table, boolean weights) {
    return 6 * group + 2 * table + (weights ? 1 : 0);
  }

  /** The cells section holds each cell's start, each block's first x offset, then the blocks. */
  static int blockHeadsOffset(Lines x, Lines y) {
    return (x.slabCount() * y.slabCount() + 1) * Integer.BYTES;
  }

  static int cellBlocksOffset(Lines x, Lines y) {
    return (blockHeadsOffset(x, y)
            + Bits.ceilDiv(x.pointCount(), BitSlices.BLOCK) * Integer.BYTES
            + 63)
        & -64;
  }

  static int cellBlockBytes(Lines x, Lines y) {
    return (x.offsetBits() + y.offsetBits()) * Long.BYTES;
  }
}
