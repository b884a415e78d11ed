package dev.gamut.internal.grid;

/**
 * The grid's parameters.
 *
 * @param firstGroupColors the size of the first group, and the least size of any but the last; its
 *     square is the greatest
 * @param rowBytesPerPoint the space that rows may take, over all groups
 * @param fixedSlabs slabs an axis, or 0 to choose by cost
 * @param fixedStrips strips a slab, used with {@code fixedSlabs}
 */
public record GridTuning(
    int firstGroupColors, double rowBytesPerPoint, int fixedSlabs, int fixedStrips) {
  /** This many colors have one-byte ranks. */
  private static final int FEW_COLORS = 256;

  public static final GridTuning DEFAULT =
      new GridTuning(FEW_COLORS, defaultRowBytes(Integer.MAX_VALUE), 0, 0);

  /**
   * What keeps a file of two 32-bit axes under 48 bytes a point. With few colors the rest of the
   * file is smaller, which leaves more for the rows.
   */
  public static int defaultRowBytes(int colorCount) {
    return colorCount <= FEW_COLORS ? 29 : 23;
  }

  public GridTuning withRowBytesPerPoint(int bytes) {
    return new GridTuning(firstGroupColors, bytes, fixedSlabs, fixedStrips);
  }
}
