package dev.gamut.internal.structure.cube;

/** The ways to count a box in one group. */
public enum Route {
  /** As one sliver, on its narrowest axis. */
  SLIVER,
  /** From columns of cells. */
  COLUMNS,
  /** From the rows of whole slabs, with the rest scanned. */
  SLABS,
  /** The same, with rows for most of each face too. */
  SHEETS
}
