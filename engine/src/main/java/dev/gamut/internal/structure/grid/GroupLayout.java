package dev.gamut.internal.structure.grid;

import dev.gamut.internal.wordram.Bits;

/** Where a group's parts lie among the grid's sections. */
final class GroupLayout {
  static final int GROUP_BYTES = 24;

  /** Row tables 0 and 1 are those of each axis's strip lines. */
  static final int SLAB_TABLE = 2;

  /** Point orders 0 and 1 are those of the axes. */
  static final int CELL_ORDER = 2;

  private GroupLayout() {}

  /** Where a group's record is in the groups section, after their count. */
  static int recordOffset(int group) {
    return Integer.BYTES + group * GROUP_BYTES;
  }

  /** Narrower counters than a byte would save less than adding eight at a time does. */
  static int countBits(long maxCount) {
    return Math.max(Byte.SIZE, Bits.width(maxCount));
  }

  static int axisPart(int group, int axis) {
    return 2 * group + axis;
  }

  static int colorsPart(int group, int order) {
    return 3 * group + order;
  }

  static int rowsPart(int group, int table, boolean weights) {
    return 6 * group + 2 * table + (weights ? 1 : 0);
  }
}
