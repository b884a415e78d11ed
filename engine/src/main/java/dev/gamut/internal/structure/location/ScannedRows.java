package dev.gamut.internal.structure.location;

import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * A few {@link IntRows} in a section, each column as {@link BitSlices} of the distance from its
 * least cell. Testing a block of 64 rows takes a few word operations a column.
 */
public final class ScannedRows {
  /** What a search returns when no row matches. */
  public static final long NONE = -1;

  private static final int VALUE_BYTES = 4;
  private static final int VALUES = 8;
  private static final int COLUMNS = 12;

  /** A column is its least cell, then its slices' offset above the bits of its width. */
  private static final int COLUMN_BYTES = 8;

  private static final int WIDTH_BITS = 5;

  private ScannedRows() {}

  /** Appends the rows and returns where they start. */
  public static int append(SectionBuffer out, IntRows rows) {
    int start = out.reserve(COLUMNS + (long) rows.columnCount() * COLUMN_BYTES);
    int[] cells = new int[rows.size()];
    for (int column = 0; column < rows.columnCount(); column++) {
      int least = Integer.MAX_VALUE;
      for (int row = 0; row < cells.length; row++) {
        least = Math.min(least, rows.get(row, column));
      }
      int allBits = 0;
      for (int row = 0; row < cells.length; row++) {
        cells[row] = rows.get(row, column) - least;
        allBits |= cells[row];
      }
      int bitWidth = Bits.width(allBits);
      int slices =
          out.reserve((long) Bits.ceilDiv(cells.length, BitSlices.BLOCK) * bitWidth * Long.BYTES);
      assert Bits.width(slices - start) + WIDTH_BITS <= Integer.SIZE : "the offset overflows";
      BitSlices.writeAll(out, slices, bitWidth * Long.BYTES, bitWidth, cells);
      out.putInt(start + COLUMNS + column * COLUMN_BYTES, least);
      out.putInt(
          start + COLUMNS + column * COLUMN_BYTES + Integer.BYTES,
          ((slices - start) << WIDTH_BITS) | bitWidth);
    }
    long valueBits = 0;
    for (int row = 0; row < cells.length; row++) {
      valueBits |= rows.value(row);
    }
    out.putInt(start, rows.size());
    out.putInt(start + VALUE_BYTES, Bits.byteWidth(valueBits));
    out.putInt(start + VALUES, out.byteLength() - start);
    for (int row = 0; row < cells.length; row++) {
      out.appendUnsigned(rows.value(row), Bits.byteWidth(valueBits));
    }
    return start;
  }

  /** The value of the rectangle (2 axes) or box (3 axes) that holds a point, or {@link #NONE}. */
  static long find(Section section, int start, int axisCount, int x, int y, int z, Steps steps) {
    int size = section.getInt(start);
    for (int block = 0; block * BitSlices.BLOCK < size; block++) {
      long mask = BitSlices.lanes(block, 0, size);
      steps.add(Long.bitCount(mask));
      for (int axis = 0; axis < axisCount && mask != 0; axis++) {
        int bound = (axis == 0 ? x : axis == 1 ? y : z) + 1;
        mask &=
            below(section, start, block, axis, bound)
                & ~below(section, start, block, axisCount + axis, bound);
      }
      if (mask != 0) {
        return value(section, start, block * BitSlices.BLOCK + Long.numberOfTrailingZeros(mask));
      }
    }
    return NONE;
  }

  /** Taking rows as points and values as ranks, adds those in {@code [from, to)} to the set. */
  public static void report(
      Section section, int start, int[] from, int[] to, ColorSet colors, Steps steps) {
    int size = section.getInt(start);
    for (int block = 0; block * BitSlices.BLOCK < size; block++) {
      long mask = BitSlices.lanes(block, 0, size);
      steps.add(Long.bitCount(mask));
      for (int axis = 0; axis < to.length && mask != 0; axis++) {
        mask &=
            below(section, start, block, axis, to[axis])
                & ~below(section, start, block, axis, from[axis]);
      }

      for (; mask != 0; mask &= mask - 1) {
        colors.add(
            (int)
                value(section, start, block * BitSlices.BLOCK + Long.numberOfTrailingZeros(mask)));
      }
    }
  }

  private static long below(Section section, int start, int block, int column, int bound) {
    long header = section.getLong(start + COLUMNS + column * COLUMN_BYTES);
    int distance = bound - (int) header;
    int bitWidth = (int) (header >>> Integer.SIZE) & ((1 << WIDTH_BITS) - 1);
    if (distance <= 0 || distance >>> bitWidth != 0) {
      return distance <= 0 ? 0 : -1;
    }
    return BitSlices.below(
        section,
        start + (int) (header >>> (Integer.SIZE + WIDTH_BITS)) + block * bitWidth * Long.BYTES,
        bitWidth,
        distance);
  }

  private static long value(Section section, int start, int row) {
    int valueBytes = section.getInt(start + VALUE_BYTES);
    return section.getLong(start + section.getInt(start + VALUES) + row * valueBytes)
        & Bits.mask(8 * valueBytes);
  }
}
