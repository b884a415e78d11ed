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
  public static final int DEFAULT_ROW_BYTES_PER_POINT = 23;

  /** 256 colors have one-byte ranks. */
  public static final GridTuning DEFAULT = new GridTuning(256, DEFAULT_ROW_BYTES_PER_POINT, 0, 0);

  public GridTuning withRowBytesPerPoint(int bytes) {
    return new GridTuning(firstGroupColors, bytes, fixedSlabs, fixedStrips);
  }
}
