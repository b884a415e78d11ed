package dev.gamut.internal.structure.grid;

import dev.gamut.internal.structure.groups.Grouping;

/**
 * The grid's parameters.
 *
 * @param firstGroupColors the size of the first group, and the least size of any but the last; its
 *     square is the greatest
 * @param fixedSlabs slabs an axis, or 0 to choose by cost
 * @param fixedStrips strips a slab, used with {@code fixedSlabs}
 */
public record GridTuning(int firstGroupColors, int fixedSlabs, int fixedStrips) {

  public static final GridTuning DEFAULT = new GridTuning(Grouping.LEAST_COLORS, 0, 0);
}
