package dev.gamut.internal.structure.grid;

import dev.gamut.internal.wordram.Bits;

/**
 * The lines that cut one axis of a grid, in rank space. Strip line i is at rank {@code i ·
 * stripPoints}, capped at the point count, and every {@code stripsPerSlab}-th is a slab line.
 */
record Lines(int pointCount, int slabCount, int stripsPerSlab, int stripPoints) {
  static Lines of(int pointCount, int stripPoints, int stripsPerSlab) {
    return new Lines(
        pointCount,
        Bits.ceilDiv(pointCount, stripPoints * stripsPerSlab),
        stripsPerSlab,
        stripPoints);
  }

  /** One slab, for the second axis of an index that has none. */
  static Lines none(int pointCount) {
    return of(pointCount, pointCount, 1);
  }

  int slabPoints() {
    return stripPoints * stripsPerSlab;
  }

  int stripCount() {
    return slabCount * stripsPerSlab;
  }

  int stripLineRank(int stripLine) {
    return Math.min(pointCount, stripLine * stripPoints);
  }

  int slabLineRank(int slabLine) {
    return stripLineRank(slabLine * stripsPerSlab);
  }

  int nearestStripLine(int rank) {
    return rank == pointCount ? stripCount() : (rank + stripPoints / 2) / stripPoints;
  }

  int nearestSlabLine(int stripLine) {
    return (stripLine + stripsPerSlab / 2) / stripsPerSlab;
  }

  /** The strip lines that are not slab lines; these have rows of their own. */
  int innerLineCount() {
    return slabCount * (stripsPerSlab - 1);
  }

  /** A strip line's number among the inner lines. */
  int innerIndex(int stripLine) {
    return stripLine - 1 - stripLine / stripsPerSlab;
  }

  /** The bits of a rank measured from the start of its slab. */
  int offsetBits() {
    return Bits.width(slabPoints() - 1);
  }

  /** The row for a line of the other axis and one of these slab lines; row 0 is all zero. */
  int row(int otherLine, int slabLine) {
    return slabLine == 0 ? 0 : otherLine * slabCount + slabLine;
  }

  /** The rows of a table with this many lines of the other axis. */
  int rowCount(int otherLineCount) {
    return otherLineCount * slabCount + 1;
  }
}
