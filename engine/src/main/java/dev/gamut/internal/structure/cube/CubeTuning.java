package dev.gamut.internal.structure.cube;

import dev.gamut.internal.structure.groups.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * The cube's parameters.
 *
 * @param firstGroupColors the size of the first group, and the least size of any but the last
 * @param cellPoints about how many points a cell holds
 * @param fixedSlabs about how many slabs each lattice has, or 0 to choose by cost
 * @param fixedSheets sheets a slab, used with {@code fixedSlabs}
 * @param fixedRoute the way that every query takes, or null to choose by cost
 */
public record CubeTuning(
    int firstGroupColors,
    double cellPoints,
    int fixedSlabs,
    int fixedSheets,
    @Nullable Route fixedRoute) {
  public static final CubeTuning DEFAULT = new CubeTuning(Grouping.LEAST_COLORS, 40, 0, 0, null);
}
