package dev.gamut.internal.structure.tree;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/**
 * What {@code shapes} adds to one segment's {@link Tree}: each leaf's {@code Sketch}, and for some
 * heights a {@code NodeRow} for each node. Thread-safe.
 */
final class ShapeAids {
  final Section sketches;

  /** For each height, the highest from it down that has rows; -1 if none has. */
  private final int[] rowHeights;

  /** By height: the offset of each node's row and of the end of the last, and then the rows. */
  private final Section[] rows;

  ShapeAids(SectionSource sections, TreeShape shape) {
    int heightsWithRows = sections.get(SectionKind.SHAPES_HEAD, 0).getInt(0);
    this.sketches = sections.get(SectionKind.SHAPES_SKETCHES, 0);
    this.rowHeights = new int[shape.rootHeight + 1];
    this.rows = new Section[rowHeights.length];
    Arrays.fill(rows, Section.EMPTY);
    for (int height = 0; height < rows.length; height++) {
      rowHeights[height] = height == 0 ? -1 : rowHeights[height - 1];
      if ((heightsWithRows & (1 << height)) != 0) {
        rowHeights[height] = height;
        rows[height] = sections.get(SectionKind.SHAPES_ROWS, height);
      }
    }
  }

  boolean hasRowsAtOrBelow(int height) {
    return rowHeights[height] >= 0;
  }

  int rowHeight(int height) {
    return rowHeights[height];
  }

  Section rows(int height) {
    return rows[height];
  }
}
