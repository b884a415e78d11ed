package dev.gamut.internal.structure.cube;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Builds the sections of each group of a {@link Cube}. */
final class CubeWriter {
  private final CubeTuning tuning;
  private final int[] frequencies;
  private final int pointCount;
  private final List<SortedGroup> groups;

  CubeWriter(List<SortedGroup> groups, int[] frequencies, CubeTuning tuning) {
    this.groups = new ArrayList<>(groups);
    this.frequencies = frequencies;
    this.tuning = tuning;
    this.pointCount = Arrays.stream(frequencies).sum();
  }

  /** Gives the sections a group at a time, and lets go of each group. */
  void write(int rowBytesPerPoint, Consumer<SectionSet> sink) {
    LatticePlanner planner =
        new LatticePlanner(groups, pointCount, (double) rowBytesPerPoint * pointCount);
    SectionBuffer directory = new SectionBuffer().appendInt(groups.size());
    for (int number = 0; !groups.isEmpty(); number++) {
      SortedGroup group = groups.remove(0);
      for (int axis = 0; axis < group.orders.length; axis++) {
        sink.accept(axisSections(group, number, axis));
      }
      group
          .colors
          .appendTo(directory)
          .appendInt(frequencies[group.colors.toRank() - 1])
          .appendInt(group.ruler.unitPoints);
      SectionSet rows = new SectionSet();
      for (int kind = 0; kind < CubeLayout.latticeCount(group.orders.length); kind++) {
        Lattice lattice =
            tuning.fixedSlabs() > 0
                ? fixedLattice(group.ruler, CubeLayout.axesOfLattice(kind))
                : planner.chosen(number, kind);
        if (lattice == null) {
          directory.reserve(CubeLayout.LATTICE_BYTES);
        } else {
          directory.appendInt(lattice.slabPoints).appendInt(lattice.sheetsPerSlab);
          new LatticeWriter(group, lattice).addTables(rows, number);
        }
      }
      sink.accept(rows);
    }
    sink.accept(new SectionSet().add(SectionKind.CUBE_GROUPS, 0, directory));
  }

  private Lattice fixedLattice(Ruler ruler, int axes) {
    return Integer.bitCount(axes) == 1
        ? new Lattice(ruler, axes, Bits.ceilDiv(ruler.pointCount, tuning.fixedSlabs()), 1)
        : new Lattice(
            ruler,
            axes,
            Bits.ceilDiv(ruler.layerCount, tuning.fixedSlabs()) * ruler.layerPoints,
            tuning.fixedSheets());
  }

  private static SectionSet axisSections(SortedGroup group, int number, int axis) {
    OrderedPoints points = group.orders[axis];
    int part = CubeLayout.axisPart(number, axis);
    SectionSet sections =
        new SectionSet()
            .add(
                SectionKind.CUBE_COLORS,
                CubeLayout.colorsPart(number, axis, false),
                points.encodeColors());
    if (axis < CubeLayout.AXES) {
      ColumnsWriter columns = new ColumnsWriter(points, group.ruler);
      sections
          .add(SectionKind.CUBE_ORDERS, part, points.encodeCodes(group.ruler))
          .add(SectionKind.CUBE_COLUMNS, part, columns.section)
          .add(
              SectionKind.CUBE_COLORS,
              CubeLayout.colorsPart(number, axis, true),
              columns.colors.section());
    }
    return sections;
  }
}
