package dev.gamut.internal.structure.cube;

import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.groups.ColorGroup;

/** Where a group's parts lie among the cube's sections. A set of axes is a bit for each. */
final class CubeLayout {
  static final int AXES = 3;
  static final int ALL_AXES = (1 << AXES) - 1;

  /**
   * In a group's record, after its colors: the points of its rarest color and of a unit, then the
   * lattices.
   */
  static final int LEAST_COUNT = ColorGroup.BYTES;

  static final int UNIT_POINTS = LEAST_COUNT + Integer.BYTES;
  static final int LATTICES = UNIT_POINTS + Integer.BYTES;
  static final int LATTICE_BYTES = 2 * Integer.BYTES;

  /** A lattice's tables 0 to 2 are those of each axis's sheets. */
  static final int SLAB_TABLE = AXES;

  private static final int TABLES = SLAB_TABLE + 1;

  private CubeLayout() {}

  /** One for each set of the first three axes but the empty one, and one for each further axis. */
  static int latticeCount(int axisCount) {
    return ALL_AXES + axisCount - AXES;
  }

  static int axesOfLattice(int lattice) {
    return lattice < ALL_AXES ? lattice + 1 : 1 << (lattice - ALL_AXES + AXES);
  }

  static int latticeOfAxes(int axes) {
    return axes <= ALL_AXES ? axes - 1 : Integer.numberOfTrailingZeros(axes) - AXES + ALL_AXES;
  }

  /** The first three axes follow one another in a circle. */
  static int next(int axis) {
    return axis == AXES - 1 ? 0 : axis + 1;
  }

  static int previous(int axis) {
    return axis == 0 ? AXES - 1 : axis - 1;
  }

  static int recordBytes(int axisCount) {
    return LATTICES + latticeCount(axisCount) * LATTICE_BYTES;
  }

  static int axisPart(int group, int axis) {
    return Settings.MAX_AXES * group + axis;
  }

  static int colorsPart(int group, int axis, boolean ofColumns) {
    return 2 * axisPart(group, axis) + (ofColumns ? 1 : 0);
  }

  /** The part of a table's counts; its weights have the next. */
  static int rowsPart(int group, int axes, int table) {
    return 2 * (TABLES * (latticeCount(Settings.MAX_AXES) * group + latticeOfAxes(axes)) + table);
  }
}
