package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.layout.SectionKind;
import org.jspecify.annotations.Nullable;

/** One group's grid, read in place. Thread-safe. */
final class Group {
  /** A table of count rows, and of weight rows if the index has weights. */
  record Table(PackedRows counts, @Nullable PackedRows weights) {
    void prefetch(Prefetcher prefetcher, int row) {
      counts.prefetch(prefetcher, row);
      if (weights != null) {
        weights.prefetch(prefetcher, row);
      }
    }
  }

  final int fromRank;
  final int toRank;

  /** The points of the group's most frequent color. */
  final int topCount;

  /** Whether a {@code ByteTally} can count the group. */
  final boolean fitsBytes;

  final Lines x;
  final Lines y;
  final Chunks[] chunks;
  final Table[] tables = new Table[3];
  final @Nullable Cells cells;

  Group(SectionSource sections, int group, int axisCount, boolean weighted) {
    Section groups = sections.get(SectionKind.GRID_GROUPS, 0);
    int at = GroupLayout.recordOffset(group);
    this.fromRank = groups.getInt(at);
    this.toRank = groups.getInt(at + 4);
    this.topCount = groups.getInt(at + 12);
    this.fitsBytes = !weighted && topCount <= ByteTally.MAX_COUNT;
    this.x = Lines.of(groups.getInt(at + 8), groups.getInt(at + 16), groups.getInt(at + 20));
    this.y = axisCount == 1 ? Lines.none(x.pointCount()) : x;
    this.chunks = new Chunks[axisCount];
    for (int axis = 0; axis < axisCount; axis++) {
      chunks[axis] =
          new Chunks(
              sections.get(SectionKind.GRID_CHUNKS, GroupLayout.axisPart(group, axis)),
              colors(sections, group, axis),
              lines(1 - axis));
    }
    for (int table = 0; table < tables.length; table++) {
      tables[table] =
          new Table(
              rows(sections, group, table, false),
              weighted ? rows(sections, group, table, true) : null);
    }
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

  private static PackedRows rows(SectionSource sections, int group, int table, boolean weights) {
    return new PackedRows(
        sections.get(SectionKind.GRID_ROWS, GroupLayout.rowsPart(group, table, weights)));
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
    return toRank - fromRank;
  }
}
