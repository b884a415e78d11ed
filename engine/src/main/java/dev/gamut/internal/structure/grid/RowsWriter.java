package dev.gamut.internal.structure.grid;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.groups.GroupColors;
import dev.gamut.internal.structure.groups.RowSweep;
import dev.gamut.internal.wordram.RowShape;
import dev.gamut.layout.SectionKind;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Sweeps a group's points along one axis and writes the prefix rows of that axis's lines. */
final class RowsWriter {
  private final AxisOrder points;
  private final Lines lines;
  private final Lines other;

  RowsWriter(AxisOrder points, Lines lines, Lines other) {
    this.points = points;
    this.lines = lines;
    this.other = other;
  }

  /** Cuts at every slab line and at the middle of every slab. */
  static int[] halfSlabs(Lines lines) {
    int strips = lines.stripsPerSlab();
    return IntStream.rangeClosed(0, 2 * lines.slabCount())
        .map(i -> lines.stripLineRank(i / 2 * strips + i % 2 * (strips - strips / 2)))
        .toArray();
  }

  /** For each slab line, the points before it. */
  void addSlabRows(SectionSet sections, int group, GroupColors.Widths totals) {
    addTable(
        sections,
        group,
        GroupLayout.SLAB_TABLE,
        totals,
        (shape, ofWeights, out) -> {
          RowSweep sweep = sweep(shape, ofWeights);
          SectionBuffer rows = sweep.newRows(1);
          for (int line = 0; line <= lines.slabCount(); line++) {
            sweep.add(lines.slabLineRank(Math.max(0, line - 1)), lines.slabLineRank(line));
            sweep.emit(rows, 0);
            out.accept(rows);
          }
        });
  }

  /** For each inner strip line, the points between it and the nearest slab line. */
  void addStripRows(SectionSet sections, int group, int axis) {
    int strips = lines.stripsPerSlab();
    if (strips == 1) {
      addTable(sections, group, axis, new GroupColors.Widths(0, 0), (shape, ofWeights, out) -> {});
    } else {
      addTable(sections, group, axis, points.measure(halfSlabs(lines)), this::writeStripRows);
    }
  }

  private void writeStripRows(RowShape shape, boolean ofWeights, Consumer<SectionBuffer> out) {
    int strips = lines.stripsPerSlab();
    RowSweep sweep = sweep(shape, ofWeights);
    SectionBuffer rows = sweep.newRows(strips - 1);
    for (int slab = 0; slab < lines.slabCount(); slab++) {
      sweep.clear();
      for (int line = slab * strips + 1; lines.nearestSlabLine(line) == slab; line++) {
        sweep.add(lines.stripLineRank(line - 1), lines.stripLineRank(line));
        sweep.emit(rows, line % strips - 1);
      }
      sweep.clear();
      for (int line = (slab + 1) * strips - 1; lines.nearestSlabLine(line) > slab; line--) {
        sweep.add(lines.stripLineRank(line), lines.stripLineRank(line + 1));
        sweep.emit(rows, line % strips - 1);
      }
      out.accept(rows);
    }
  }

  private void addTable(
      SectionSet sections,
      int group,
      int number,
      GroupColors.Widths widths,
      GroupColors.Table table) {
    points.addTable(
        sections, SectionKind.GRID_ROWS, GroupLayout.rowsPart(group, number), widths, table);
  }

  private RowSweep sweep(RowShape shape, boolean ofWeights) {
    return new RowSweep(
        points,
        shape,
        ofWeights,
        1,
        other.slabCount(),
        (from, to, cells) -> points.otherSlabs(other, from, to, cells));
  }
}
