package dev.gamut.internal.structure.cube;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.groups.RowSweep;
import dev.gamut.internal.wordram.RowShape;
import dev.gamut.layout.SectionKind;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Sweeps a group's points along an axis for each of a lattice's tables. */
final class LatticeWriter {
  private final SortedGroup group;
  private final Ruler ruler;
  private final Lattice lattice;

  LatticeWriter(SortedGroup group, Lattice lattice) {
    this.group = group;
    this.ruler = group.ruler;
    this.lattice = lattice;
  }

  void addTables(SectionSet sections, int groupNumber) {
    for (int table = 0; table <= CubeLayout.SLAB_TABLE; table++) {
      if (lattice.hasTable(table)) {
        int axis = lattice.axisOf(table);
        boolean ofSlabs = table == CubeLayout.SLAB_TABLE;
        group.orders[axis].addTable(
            sections,
            SectionKind.CUBE_ROWS,
            CubeLayout.rowsPart(groupNumber, lattice.axes, table),
            group.widths(lattice, table),
            (shape, ofWeights, out) -> write(sweep(axis, shape, ofWeights), ofSlabs, out));
      }
    }
  }

  private RowSweep sweep(int axis, RowShape shape, boolean ofWeights) {
    OrderedPoints points = group.orders[axis];
    if (Integer.bitCount(lattice.axes) == 1) {
      return new RowSweep(points, shape, ofWeights, 1, 1, (from, to, cells) -> {});
    }
    int height = lattice.slabCount(CubeLayout.next(axis));
    int width = lattice.slabCount(CubeLayout.previous(axis));
    int[] down = slabOfLayer(height, width);
    int[] across = slabOfLayer(width, 1);
    return new RowSweep(
        points,
        shape,
        ofWeights,
        height,
        width,
        (from, to, cells) -> {
          for (int i = from; i < to; i++) {
            cells[i - from] =
                down[ruler.layerOfCode(points.codes[0][i])]
                    + across[ruler.layerOfCode(points.codes[1][i])];
          }
        });
  }

  /** Each layer's slab, times a factor. */
  private int[] slabOfLayer(int slabCount, int factor) {
    return IntStream.range(0, ruler.layerCount)
        .map(layer -> slabCount == 1 ? 0 : layer * Ruler.LAYER_UNITS / lattice.slabUnits * factor)
        .toArray();
  }

  private void write(RowSweep sweep, boolean ofSlabs, Consumer<SectionBuffer> out) {
    SectionBuffer rows = sweep.newRows(1);
    Runnable emit =
        () -> {
          sweep.emit(rows, 0);
          out.accept(rows);
        };
    int sheets = lattice.sheetsPerSlab;
    for (int slab = 0; slab < lattice.slabCount; slab++) {
      Parallel.stopIfAbandoned();
      if (ofSlabs) {
        sweep.add(
            slab * lattice.slabPoints, Math.min(ruler.pointCount, (slab + 1) * lattice.slabPoints));
        emit.run();
        continue;
      }
      sweep.clear();
      for (int line = slab * sheets + 1; lattice.nearestSlabLine(line) == slab; line++) {
        sweep.add(position(line - 1), position(line));
        emit.run();
      }
      sweep.clear();
      for (int line = (slab + 1) * sheets - 1; lattice.nearestSlabLine(line) > slab; line--) {
        sweep.add(position(line), position(line + 1));
        emit.run();
      }
    }
  }

  private int position(int sheetLine) {
    return ruler.position(lattice.unitOfSheetLine(sheetLine));
  }
}
