package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.Bits;

/**
 * The lines that have prefix rows, for queries that bound one set of axes.
 *
 * <p>The slab table has, for each crossing of slab lines, the points before it on every axis. An
 * axis's sheet table has, for each sheet line inside a slab, the points between it and the nearer
 * slab line that are before a crossing on the other axes. On one axis a slab is any number of
 * points and there are no sheets. On more it is whole layers, and its sheets are whole units.
 */
final class Lattice {
  final int axes;
  final int slabPoints;
  final int slabCount;
  final int slabUnits;
  final int sheetsPerSlab;

  Lattice(Ruler ruler, int axes, int slabPoints, int sheetsPerSlab) {
    this.axes = axes;
    this.slabPoints = slabPoints;
    this.slabCount = Bits.ceilDiv(ruler.pointCount, slabPoints);
    this.slabUnits = slabPoints / ruler.unitPoints;
    this.sheetsPerSlab = sheetsPerSlab;
  }

  boolean has(int axis) {
    return (axes & (1 << axis)) != 0;
  }

  /** An axis that the lattice lacks is one slab. */
  int slabCount(int axis) {
    return has(axis) ? slabCount : 1;
  }

  /** The axis whose lines number the rows of a table. */
  int axisOf(int table) {
    return table == CubeLayout.SLAB_TABLE ? Integer.numberOfTrailingZeros(axes) : table;
  }

  boolean hasTable(int table) {
    return table == CubeLayout.SLAB_TABLE || (has(table) && sheetsPerSlab > 1);
  }

  /** The rows of a table after row 0. */
  double rowCount(int table) {
    double crossings = StrictMath.pow(slabCount, Integer.bitCount(axes));
    return table == CubeLayout.SLAB_TABLE ? crossings : crossings * (sheetsPerSlab - 1);
  }

  /** The unit that a sheet line is at; they are numbered through all slabs. */
  int unitOfSheetLine(int line) {
    return (int) ((long) line * slabUnits / sheetsPerSlab);
  }

  int nearestSheetLine(int unit) {
    return (int) (((long) unit * sheetsPerSlab + slabUnits / 2) / slabUnits);
  }

  /** A sheet line in the very middle goes with the lower slab line. */
  int nearestSlabLine(int sheetLine) {
    return (sheetLine + (sheetsPerSlab - 1) / 2) / sheetsPerSlab;
  }

  /**
   * A table has each slab's inner sheet lines in order from its lower line up, then its upper line
   * down.
   */
  int lineInTable(int sheetLine) {
    int slab = sheetLine / sheetsPerSlab;
    int sheet = sheetLine - slab * sheetsPerSlab;
    int half = sheetsPerSlab / 2;
    return slab * (sheetsPerSlab - 1)
        + (sheet <= half ? sheet - 1 : half + sheetsPerSlab - 1 - sheet);
  }
}
