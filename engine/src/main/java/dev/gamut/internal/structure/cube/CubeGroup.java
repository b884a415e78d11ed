package dev.gamut.internal.structure.cube;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.CountRows;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One group's cube, read in place. Thread-safe. */
final class CubeGroup {
  /** A lattice with its tables, by their numbers; those that it lacks are null. */
  static final class Tables {
    final Lattice lattice;
    final CubeCost.RowNanos nanos;
    private final @Nullable CountRows[] rows = new CountRows[CubeLayout.SLAB_TABLE + 1];

    private Tables(Segment segment, int group, Lattice lattice, int colorCount) {
      this.lattice = lattice;
      int sheetWords = 0;
      for (int table = 0; table < rows.length; table++) {
        if (lattice.hasTable(table)) {
          rows[table] =
              CountRows.read(
                  segment, SectionKind.CUBE_ROWS, CubeLayout.rowsPart(group, lattice.axes, table));
          sheetWords = table == CubeLayout.SLAB_TABLE ? sheetWords : get(table).words();
        }
      }
      this.nanos =
          CubeCost.RowNanos.of(lattice, colorCount, get(CubeLayout.SLAB_TABLE).words(), sheetWords);
    }

    CountRows get(int table) {
      return Objects.requireNonNull(rows[table]);
    }
  }

  final int number;
  final ColorGroup colors;
  final Ruler ruler;
  final Order[] orders;

  /** By the axis that their cells are sorted on first; they run along the one before it. */
  final Columns[] columns = new Columns[CubeLayout.AXES];

  private final @Nullable Tables[] lattices;

  CubeGroup(Segment segment, int group, ColorGroup colors, int axisCount) {
    Section directory = segment.sections().get(SectionKind.CUBE_GROUPS, 0);
    int at = ColorGroup.recordOffset(group, CubeLayout.recordBytes(axisCount));
    int unitPoints = directory.getInt(at + CubeLayout.UNIT_POINTS);
    if (unitPoints > colors.pointCount()
        || (long) unitPoints * Ruler.LAYER_UNITS * Ruler.MAX_LAYERS < colors.pointCount()) {
      throw LayoutException.corrupt(
          "section cube.groups", "a unit that fits the group", unitPoints);
    }
    this.number = group;
    this.colors = colors;
    this.ruler = new Ruler(colors.pointCount(), unitPoints);
    this.orders = new Order[axisCount];
    Arrays.setAll(orders, axis -> new Order(segment.sections(), group, axis, ruler));
    Arrays.setAll(columns, axis -> new Columns(segment.sections(), group, axis, ruler));
    this.lattices = new Tables[CubeLayout.latticeCount(axisCount)];
    for (int i = 0; i < lattices.length; i++) {
      int field = at + CubeLayout.LATTICES + i * CubeLayout.LATTICE_BYTES;
      if (directory.getInt(field) != 0) {
        Lattice lattice =
            new Lattice(
                ruler,
                CubeLayout.axesOfLattice(i),
                directory.getInt(field),
                directory.getInt(field + Integer.BYTES));
        lattices[i] = new Tables(segment, group, lattice, colors.colorCount());
      }
    }
  }

  /** The lattice for a set of axes, if it was worth its space. */
  @Nullable Tables tables(int axes) {
    return lattices[CubeLayout.latticeOfAxes(axes)];
  }
}
