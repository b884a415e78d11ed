package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.CountRows;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One group's grid, read in place. Thread-safe. */
final class Group {
  final ColorGroup colors;
  final Lines x;
  final Lines y;
  final Chunks[] chunks;
  final CountRows[] tables = new CountRows[3];
  final @Nullable Cells cells;

  Group(Segment segment, int group, ColorGroup colors, int axisCount) {
    SectionSource sections = segment.sections();
    Section groups = sections.get(SectionKind.GRID_GROUPS, 0);
    int at = ColorGroup.recordOffset(group, GroupLayout.GROUP_BYTES) + ColorGroup.BYTES;
    this.colors = colors;
    this.x = Lines.of(colors.pointCount(), groups.getInt(at), groups.getInt(at + Integer.BYTES));
    this.y = axisCount == 1 ? Lines.none(x.pointCount()) : x;
    this.chunks = new Chunks[axisCount];
    for (int axis = 0; axis < axisCount; axis++) {
      chunks[axis] =
          new Chunks(
              sections.get(SectionKind.GRID_CHUNKS, GroupLayout.axisPart(group, axis)),
              colors(sections, group, axis),
              lines(1 - axis));
    }
    Arrays.setAll(
        tables,
        table ->
            CountRows.read(segment, SectionKind.GRID_ROWS, GroupLayout.rowsPart(group, table)));
    this.cells =
        axisCount == 1
            ? null
            : new Cells(
                sections.get(SectionKind.GRID_CELLS, group),
                colors(sections, group, GroupLayout.CELL_ORDER),
                x);
  }

  private static PointColors colors(SectionSource sections, int group, int order) {
    return new PointColors(
        sections.get(SectionKind.GRID_COLORS, GroupLayout.colorsPart(group, order)));
  }

  /** The points of the group's rarest color, from the row of the whole grid. */
  long leastCount() {
    PackedRows rows = tables[GroupLayout.SLAB_TABLE].counts();
    return rows.get(y.row(x.slabCount(), y.slabCount()), colorCount() - 1);
  }

  Lines lines(int axis) {
    return axis == 0 ? x : y;
  }

  int colorCount() {
    return colors.colorCount();
  }
}
