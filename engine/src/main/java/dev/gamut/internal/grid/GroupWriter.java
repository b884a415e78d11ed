package dev.gamut.internal.grid;

import dev.gamut.internal.points.Parallel;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.points.RadixSort;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;

/** Builds one group's grid from its points, which are sorted on axis 0. */
final class GroupWriter {
  private final int group;
  private final int fromRank;
  private final int toRank;
  private final Points byX;
  private final RowsWriter.Widths totalWidths;
  private final LinePlanner planner;

  GroupWriter(int group, int fromRank, int toRank, Points byX) {
    this.group = group;
    this.fromRank = fromRank;
    this.toRank = toRank;
    this.byX = byX;
    this.totalWidths = RowsWriter.measure(byX, fromRank, toRank, new int[] {0, byX.size()});
    this.planner =
        new LinePlanner(
            byX.size(),
            toRank - fromRank,
            byX.axisCount(),
            totalWidths.maxCount(),
            totalWidths.maxWeight(),
            byX.hasWeights());
  }

  LinePlanner planner() {
    return planner;
  }

  /** Builds the sections and fills in this group's record in {@code directory}. */
  SectionSet build(GridTuning tuning, double rowBytes, SectionBuffer directory) {
    int size = byX.size();
    boolean flat = byX.axisCount() == 1;
    // The y keys are sorted in place: from here on only their ranks matter.
    int[] xOfY = flat ? RadixSort.identity(size) : RadixSort.sortWithOrder(byX.keys(1));
    int[] yOfX = new int[size];
    Parallel.ranges(
        size,
        (from, to) -> {
          for (int y = from; y < to; y++) {
            yOfX[xOfY[y]] = y;
          }
        });
    Points[] sorted = {byX, byX.gather(xOfY, 0, size, 0)};
    int[][] otherRanks = {yOfX, xOfY};
    LinePlanner.Plan plan =
        tuning.fixedSlabs() > 0
            ? planner.plan(tuning.fixedSlabs(), flat ? 1 : tuning.fixedStrips())
            : choosePlan(sorted, rowBytes);
    Lines[] lines = {plan.x(), plan.y()};
    describe(lines, directory);

    SectionSet[] parts = {new SectionSet(), new SectionSet(), new SectionSet()};
    Parallel.each(
        2,
        axis -> {
          int[] otherSlabs = new int[size];
          int slabPoints = lines[1 - axis].slabPoints();
          for (int i = 0; i < size; i++) {
            otherSlabs[i] = otherRanks[axis][i] / slabPoints;
          }
          RowsWriter rows =
              new RowsWriter(
                  sorted[axis], fromRank, toRank, otherSlabs, lines[axis], lines[1 - axis]);
          rows.writeStripRows(parts[axis], group, axis);
          if (axis == 0) {
            rows.writeSlabRows(parts[axis], group, totalWidths);
          }
          if (axis < byX.axisCount()) {
            writeAxis(parts[axis], axis, sorted[axis], otherSlabs, lines[1 - axis].slabBits());
          }
          if (axis == 1 && !flat) {
            writeCells(parts[2], lines[0], lines[1], yOfX);
          }
        });
    parts[0].addAll(parts[1]);
    parts[0].addAll(parts[2]);
    return parts[0];
  }

  /** Colors that cluster make wider rows than estimated; then it chooses again. */
  private LinePlanner.Plan choosePlan(Points[] sorted, double rowBytes) {
    while (true) {
      LinePlanner.Plan plan = planner.best(rowBytes);
      if (plan.x().stripsPerSlab() == 1) {
        return plan;
      }
      int[] halves = RowsWriter.halfSlabs(plan.x());
      RowsWriter.Widths x = RowsWriter.measure(sorted[0], fromRank, toRank, halves);
      RowsWriter.Widths y = RowsWriter.measure(sorted[1], fromRank, toRank, halves);
      if (!planner.correct(
          plan,
          Bits.width(x.maxCount() | y.maxCount()),
          Bits.width(x.maxWeight() | y.maxWeight()))) {
        return plan;
      }
    }
  }

  private void describe(Lines[] lines, SectionBuffer directory) {
    int[] fields = {
      fromRank,
      toRank,
      byX.size(),
      lines[0].slabCount(),
      lines[1].slabCount(),
      lines[0].stripsPerSlab()
    };
    for (int i = 0; i < fields.length; i++) {
      directory.putInt(
          Integer.BYTES + group * GroupLayout.GROUP_BYTES + i * Integer.BYTES, fields[i]);
    }
  }

  private void writeAxis(
      SectionSet sections, int axis, Points sorted, int[] otherSlabs, int slabBits) {
    SectionBuffer ranks = PredecessorWriter.encode(byX.keys(axis));
    SectionBuffer strips = new SectionBuffer();
    strips.reserve((long) Bits.ceilDiv(otherSlabs.length, BitSlices.BLOCK) * slabBits * Long.BYTES);
    BitSlices.writeAll(strips, 0, slabBits * Long.BYTES, slabBits, otherSlabs);
    sections
        .add(SectionKind.GRID_RANKS, GroupLayout.axisPart(group, axis), ranks)
        .add(SectionKind.GRID_STRIPS, GroupLayout.axisPart(group, axis), strips)
        .add(
            SectionKind.GRID_COLORS,
            GroupLayout.colorsPart(group, axis),
            PointColors.encode(sorted, fromRank));
  }

  /** Orders the points by column, then row, then x. */
  private void writeCells(SectionSet sections, Lines x, Lines y, int[] yOfX) {
    int size = byX.size();
    int[] next = new int[x.slabCount() * y.slabCount() + 1];
    for (int i = 0; i < size; i++) {
      next[i / x.slabPoints() * y.slabCount() + yOfX[i] / y.slabPoints() + 1]++;
    }
    SectionBuffer out = new SectionBuffer();
    int blocks = GroupLayout.cellBlocksOffset(x, y);
    int blockBytes = GroupLayout.cellBlockBytes(x, y);
    out.reserve(blocks + (long) Bits.ceilDiv(size, BitSlices.BLOCK) * blockBytes);
    for (int cell = 1; cell < next.length; cell++) {
      next[cell] += next[cell - 1];
      out.putInt(cell * Integer.BYTES, next[cell]);
    }
    int[] order = new int[size];
    int[] xOffsets = new int[size];
    int[] yOffsets = new int[size];
    for (int i = 0; i < size; i++) {
      int column = i / x.slabPoints();
      int row = yOfX[i] / y.slabPoints();
      int at = next[column * y.slabCount() + row]++;
      order[at] = i;
      xOffsets[at] = i - column * x.slabPoints();
      yOffsets[at] = yOfX[i] - row * y.slabPoints();
    }
    for (int i = 0; i < size; i += BitSlices.BLOCK) {
      out.putInt(
          GroupLayout.blockHeadsOffset(x, y) + i / BitSlices.BLOCK * Integer.BYTES, xOffsets[i]);
    }
    BitSlices.writeAll(
        out, blocks + y.offsetBits() * Long.BYTES, blockBytes, x.offsetBits(), xOffsets);
    BitSlices.writeAll(out, blocks, blockBytes, y.offsetBits(), yOffsets);
    sections
        .add(SectionKind.GRID_CELLS, group, out)
        .add(
            SectionKind.GRID_COLORS,
            GroupLayout.colorsPart(group, GroupLayout.CELL_ORDER),
            PointColors.encode(byX.gather(order, 0, size, 0), fromRank));
  }
}
