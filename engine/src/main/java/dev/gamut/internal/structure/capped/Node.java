package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.Piece;

/** The layout of a node of the recursive grid. Offsets in a node are measured from its start. */
final class Node {
  /** Every node opens with one of these. */
  static final int SMALL_SET = 0;

  static final int LEAF = 1;
  static final int GRID = 2;

  /** A grid's fields. The column count is followed by the row count. */
  static final int SLAB_COUNTS = 4;

  /** The size of its own rank space, or 0 at the top, where ranks are the segment's. */
  static final int COLOR_COUNT = 12;

  static final int PARENT_RANK_BYTES = 16;
  static final int PARENT_RANKS = 20;
  static final int CUTTINGS = 24;
  static final int CUTS = 28;

  /** A slab is found by a section's part and an offset in it, or by this and a node offset. */
  static final int SAME_SECTION = -1;

  private Node() {}

  static int cuts(int axis, int columns) {
    return CUTS + axis * (columns + 1) * Integer.BYTES;
  }

  /** The link to a slab; columns come first, then rows. */
  static int link(int slab, int columns, int rows) {
    return CUTS + (columns + rows + 2) * Integer.BYTES + slab * Piece.LINK_BYTES;
  }

  static int listTable(int columns, int rows) {
    return link(columns + rows, columns, rows);
  }
}
