package dev.gamut.internal.structure.grid;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupColors;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/** Builds one group's grid. */
final class GroupWriter {
  private final int group;
  private final GroupPoints points;
  private final GroupColors.Widths totalWidths;
  private final LinePlanner planner;

  GroupWriter(int group, GroupPoints points) {
    AxisOrder byX = points.byX;
    this.group = group;
    this.points = points;
    this.totalWidths = byX.measure(new int[] {0, byX.size()});
    this.planner =
        new LinePlanner(
            byX.size(),
            byX.colorCount,
            points.axisCount,
            totalWidths.maxCount(),
            totalWidths.maxWeight(),
            byX.hasWeights());
  }

  LinePlanner planner() {
    return planner;
  }

  /** Builds the sections and appends this group's record to {@code directory}. */
  SectionSet build(GridTuning tuning, double rowBytes, SectionBuffer directory) {
    boolean flat = points.axisCount == 1;
    SectionSet sections =
        new SectionSet().add(SectionKind.GRID_RANKS, GroupLayout.axisPart(group, 0), points.xRanks);
    if (!flat) {
      sections.add(SectionKind.GRID_RANKS, GroupLayout.axisPart(group, 1), points.sortY());
    }
    AxisOrder[] orders = {points.byX, flat ? points.byX : points.byY()};
    LinePlanner.Plan plan =
        tuning.fixedSlabs() > 0
            ? planner.fixedPlan(tuning.fixedSlabs(), flat ? 1 : tuning.fixedStrips())
            : choosePlan(orders, rowBytes);
    describe(plan.x(), directory);

    Lines[] lines = {plan.x(), plan.y()};
    SectionSet[] parts = new SectionSet[flat ? 1 : 3];
    Parallel.each(
        parts.length,
        points.byX.size(),
        order ->
            parts[order] =
                order == GroupLayout.CELL_ORDER
                    ? cells(plan.x())
                    : chunks(order, orders[order], lines[1 - order]));
    Arrays.stream(parts).forEach(sections::addAll);
    for (int axis = 0; axis < 2; axis++) {
      new RowsWriter(orders[axis], lines[axis], lines[1 - axis])
          .addStripRows(sections, group, axis);
    }
    new RowsWriter(points.byX, plan.x(), plan.y()).addSlabRows(sections, group, totalWidths);
    return sections;
  }

  /** Colors that cluster make wider rows than estimated; then it chooses again. */
  private LinePlanner.Plan choosePlan(AxisOrder[] orders, double rowBytes) {
    while (true) {
      LinePlanner.Plan plan = planner.best(rowBytes);
      if (plan.x().stripsPerSlab() == 1) {
        return plan;
      }
      int[] halves = RowsWriter.halfSlabs(plan.x());
      GroupColors.Widths x = orders[0].measure(halves);
      GroupColors.Widths y = orders[1].measure(halves);
      if (!planner.correct(
          plan,
          Bits.width(x.maxCount() | y.maxCount()),
          Bits.width(x.maxWeight() | y.maxWeight()))) {
        return plan;
      }
    }
  }

  private void describe(Lines lines, SectionBuffer directory) {
    AxisOrder byX = points.byX;
    new ColorGroup(
            byX.fromRank, byX.fromRank + byX.colorCount, byX.size(), (int) totalWidths.maxCount())
        .appendTo(directory)
        .appendInt(lines.stripPoints())
        .appendInt(lines.stripsPerSlab());
  }

  private SectionSet chunks(int axis, AxisOrder order, Lines other) {
    ChunksWriter chunks = new ChunksWriter(order, other);
    return new SectionSet()
        .add(SectionKind.GRID_CHUNKS, GroupLayout.axisPart(group, axis), chunks.section)
        .add(SectionKind.GRID_COLORS, GroupLayout.colorsPart(group, axis), chunks.colors.section());
  }

  private SectionSet cells(Lines lines) {
    CellsWriter cells = new CellsWriter(points.byX, lines);
    return new SectionSet()
        .add(SectionKind.GRID_CELLS, group, cells.section)
        .add(
            SectionKind.GRID_COLORS,
            GroupLayout.colorsPart(group, GroupLayout.CELL_ORDER),
            cells.colors.section());
  }
}
