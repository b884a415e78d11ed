package dev.gamut.internal.structure.grid;

import dev.gamut.internal.structure.groups.ColorGroup;

/** Where a group's parts lie among the grid's sections. */
final class GroupLayout {
  static final int GROUP_BYTES = ColorGroup.BYTES + 2 * Integer.BYTES;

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

  static int rowsPart(int group, int table) {
    return 6 * group + 2 * table;
  }
}
