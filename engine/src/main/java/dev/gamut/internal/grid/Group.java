package dev.gamut.internal.grid;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One group's grid, read in place. Thread-safe. */
final class Group {
  /** A table of count rows, and of weight rows if the index has weights. */
  record Table(PackedRows counts, @Nullable PackedRows weights) {}

  final int fromRank;
  final int toRank;
  final int axisCount;
  final Lines[] lines;
  final Section[] ranks;
  final Section[] strips;
  final PointColors[] colors;
  final Table[] tables;
  final @Nullable Section cells;
  final int blockHeads;
  final int cellBlocks;
  final int cellBlockBytes;

  Group(SectionSource sections, int group, int axisCount, boolean weighted) {
    Section groups = sections.get(SectionKind.GRID_GROUPS, 0);
    int at = Integer.BYTES + group * GroupLayout.GROUP_BYTES;
    this.fromRank = groups.getInt(at);
    this.toRank = groups.getInt(at + 4);
    this.axisCount = axisCount;
    int pointCount = groups.getInt(at + 8);
    int strips = groups.getInt(at + 20);
    this.lines =
        new Lines[] {
          Lines.of(pointCount, groups.getInt(at + 12), strips),
          Lines.of(pointCount, groups.getInt(at + 16), strips)
        };
    this.ranks = new Section[axisCount];
    this.strips = new Section[axisCount];
    Arrays.setAll(
        ranks, axis -> sections.get(SectionKind.GRID_RANKS, GroupLayout.axisPart(group, axis)));
    Arrays.setAll(
        this.strips,
        axis -> sections.get(SectionKind.GRID_STRIPS, GroupLayout.axisPart(group, axis)));
    this.colors = new PointColors[axisCount == 1 ? 1 : 3];
    Arrays.setAll(
        colors,
        order ->
            new PointColors(
                sections.get(SectionKind.GRID_COLORS, GroupLayout.colorsPart(group, order))));
    this.tables = new Table[3];
    Arrays.setAll(
        tables,
        table ->
            new Table(
                rows(sections, group, table, false),
                weighted ? rows(sections, group, table, true) : null));
    this.cells = axisCount == 1 ? null : sections.get(SectionKind.GRID_CELLS, group);
    this.blockHeads = GroupLayout.blockHeadsOffset(lines[0], lines[1]);
    this.cellBlocks = GroupLayout.cellBlocksOffset(lines[0], lines[1]);
    this.cellBlockBytes = GroupLayout.cellBlockBytes(lines[0], lines[1]);
  }

  private static PackedRows rows(SectionSource sections, int group, int table, boolean weights) {
    return new PackedRows(
        sections.get(SectionKind.GRID_ROWS, GroupLayout.rowsPart(group, table, weights)));
  }

  int colorCount() {
    return toRank - fromRank;
  }
}
