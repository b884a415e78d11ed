package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.SortedInts;

/**
 * A group's points by column, then row, then x. The section holds each cell's start, each block's
 * first x offset, then the blocks. Thread-safe.
 */
final class Cells {
  /** The heads of a smaller cell lie on the line or two around the guess. */
  private static final int SMALL_CELL_POINTS = 16 * BitSlices.BLOCK;

  final Section section;
  final PointColors colors;

  /** Both axes have the same. */
  final Lines lines;

  final int offsetBits;
  private final int heads;
  private final int blocks;
  private final int blockBytes;
  private final int meanCellPoints;

  Cells(Section section, PointColors colors, Lines lines) {
    this.section = section;
    this.colors = colors;
    this.lines = lines;
    this.offsetBits = lines.offsetBits();
    this.heads = headsOffset(lines);
    this.blocks = blocksOffset(lines);
    this.blockBytes = blockBytes(lines);
    this.meanCellPoints = lines.slabPoints() / lines.slabCount();
  }

  static int headsOffset(Lines lines) {
    return (lines.slabCount() * lines.slabCount() + 1) * Integer.BYTES;
  }

  static int blocksOffset(Lines lines) {
    int headBytes = Bits.ceilDiv(lines.pointCount(), BitSlices.BLOCK) * Integer.BYTES;
    return (headsOffset(lines) + headBytes + 63) & -64;
  }

  static int blockBytes(Lines lines) {
    return 2 * lines.offsetBits() * Long.BYTES;
  }

  int number(int column, int row) {
    return column * lines.slabCount() + row;
  }

  int start(int cell) {
    return section.getInt(cell * Integer.BYTES);
  }

  /** Queues a cell's start, and the heads that it has if the points are evenly spread. */
  void prefetchIndex(Prefetcher prefetcher, int column, int row) {
    prefetcher.add(section, number(column, row) * Integer.BYTES);
    int guess =
        Math.min(lines.pointCount() - 1, column * lines.slabPoints() + row * meanCellPoints);
    int first = heads + guess / BitSlices.BLOCK * Integer.BYTES;
    if (meanCellPoints < SMALL_CELL_POINTS) {
      prefetcher.addShort(section, first, 32, 1);
    } else {
      prefetcher.add(section, first, meanCellPoints / BitSlices.BLOCK * Integer.BYTES);
    }
  }

  /** The last of some blocks of one cell whose head is below an x offset, or else the first. */
  int lastBlockBelow(int first, int last, int xOffset) {
    return SortedInts.lastBelow(section, heads, first, last, xOffset);
  }

  int ySlices(int block) {
    return blocks + block * blockBytes;
  }

  int xSlices(int block) {
    return ySlices(block) + offsetBits * Long.BYTES;
  }
}
