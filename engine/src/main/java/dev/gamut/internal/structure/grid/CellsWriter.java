package dev.gamut.internal.structure.grid;

import dev.gamut.internal.build.points.CountingSort;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/** Writes what {@link Cells} reads, a column at a time. */
final class CellsWriter {
  final SectionBuffer section = new SectionBuffer();
  final PointColorsWriter colors;
  private final AxisOrder byX;
  private final Lines lines;
  private final CountingSort byRow;

  /** The offsets of the points not yet written, which start at a block. */
  private final int[] xOffsets;

  private final int[] yOffsets;
  private final long[] block = new long[BitSlices.BLOCK];
  private int written;

  CellsWriter(AxisOrder byX, Lines lines) {
    this.byX = byX;
    this.lines = lines;
    this.colors = byX.newColors();
    this.byRow = new CountingSort(Math.min(byX.size(), lines.slabPoints()), lines.slabCount());
    this.xOffsets = new int[byRow.keys.length + 3 * BitSlices.BLOCK];
    this.yOffsets = new int[xOffsets.length];
    section.reserve(blockOffset(Bits.ceilDiv(byX.size(), BitSlices.BLOCK)));
    for (int column = 0; column < lines.slabCount(); column++) {
      sortColumn(column);
      writeBlocks(lines.slabLineRank(column + 1));
    }
  }

  private int blockOffset(int number) {
    return Cells.blocksOffset(lines) + number * Cells.blockBytes(lines);
  }

  private void sortColumn(int column) {
    int first = lines.slabLineRank(column);
    int size = lines.slabLineRank(column + 1) - first;
    byX.otherSlabs(lines, first, first + size, byRow.keys);
    byRow.sort(size);
    for (int row = 0; row < lines.slabCount(); row++) {
      section.putInt(
          (column * lines.slabCount() + row + 1) * Integer.BYTES, first + byRow.end(row));
    }
    byX.copy(first, byRow.order, size, colors);
    System.arraycopy(byRow.order, 0, xOffsets, first - written, size);
    takeYOffsets(first, size);
  }

  private void takeYOffsets(int first, int size) {
    for (int i = 0; i < size; i++) {
      int x = byRow.order[i];
      yOffsets[first - written + i] =
          byX.otherPositions[first + x] - byRow.keys[x] * lines.slabPoints();
    }
  }

  /** Writes the whole blocks before a point, and at the last point the rest too. */
  private void writeBlocks(int end) {
    int size = end - written;
    Arrays.fill(xOffsets, size, size + BitSlices.BLOCK, 0);
    Arrays.fill(yOffsets, size, size + BitSlices.BLOCK, 0);
    int bitWidth = lines.offsetBits();
    int done = 0;
    for (; done < (end == byX.size() ? size : size & -BitSlices.BLOCK); done += BitSlices.BLOCK) {
      int number = (written + done) / BitSlices.BLOCK;
      section.putInt(Cells.headsOffset(lines) + number * Integer.BYTES, xOffsets[done]);
      int at = blockOffset(number);
      BitSlices.write(section, at, bitWidth, yOffsets, done, block);
      BitSlices.write(section, at + bitWidth * Long.BYTES, bitWidth, xOffsets, done, block);
    }
    System.arraycopy(xOffsets, done, xOffsets, 0, BitSlices.BLOCK);
    System.arraycopy(yOffsets, done, yOffsets, 0, BitSlices.BLOCK);
    written += done;
  }
}
