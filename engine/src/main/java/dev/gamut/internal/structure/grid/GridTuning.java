package dev.gamut.internal.structure.grid;

/**
 * The grid's parameters.
 *
 * @param firstGroupColors the size of the first group, and the least size of any but the last; its
 *     square is the greatest
 * @param fixedSlabs slabs an axis, or 0 to choose by cost
 * @param fixedStrips strips a slab, used with {@code fixedSlabs}
 */
public record GridTuning(int firstGroupColors, int fixedSlabs, int fixedStrips) {
  /** The first group has as many colors as one byte can tell apart. */
  public static final GridTuning DEFAULT = new GridTuning(1 << Byte.SIZE, 0, 0);
}
