package dev.gamut.internal.structure.tree;

import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;

/**
 * Counts nodes that are wholly inside a range by their rows in {@link ShapeAids}. Not thread-safe.
 */
final class InsideRows {
  private final Prefetcher prefetcher;

  InsideRows(Prefetcher prefetcher) {
    this.prefetcher = prefetcher;
  }

  /**
   * Counts the first {@code count} of some nodes of a height that {@link
   * ShapeAids#hasRowsAtOrBelow}.
   */
  void add(Tree tree, ShapeAids shapes, int height, int[] nodes, int count, Tally tally) {
    int rowHeight = shapes.rowHeight(height);
    // A node without a row of its own has the rows of a run of lower nodes.
    Section rows = shapes.rows(rowHeight);
    int shift = TreeShape.FAN_OUT_BITS * (height - rowHeight);
    int rowCount = tree.shape.nodeCount(rowHeight);
    for (int i = 0; i < count; i++) {
      prefetcher.add(rows, (nodes[i] << shift) * Integer.BYTES);
    }
    prefetcher.load();
    for (int i = 0; i < count; i++) {
      int first = nodes[i] << shift;
      int at = offset(rows, first);
      prefetcher.add(rows, at, offset(rows, first + 1) - at);
    }
    prefetcher.load();
    for (int i = 0; i < count; i++) {
      int end = Math.min(rowCount, (nodes[i] + 1) << shift);
      for (int row = nodes[i] << shift; row < end; row++) {
        tally.addRow(rows, offset(rows, row));
      }
    }
  }

  private static int offset(Section rows, int row) {
    return rows.getInt(row * Integer.BYTES);
  }
}
