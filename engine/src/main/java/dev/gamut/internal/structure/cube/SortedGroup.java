package dev.gamut.internal.structure.cube;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.GroupColors;
import dev.gamut.internal.wordram.Bits;
import java.util.stream.IntStream;

/** One group's points in each axis's order, and what its rows would take, during a build. */
final class SortedGroup {
  final ColorGroup colors;
  final Ruler ruler;
  final OrderedPoints[] orders;

  private final GroupColors.Widths totals;

  /** For each of the first three axes, the most that half a layer has of one color. */
  private final GroupColors.Widths[] halfLayers = new GroupColors.Widths[CubeLayout.AXES];

  /**
   * Copies all that it needs. {@code sorted} lists the group's points in each axis's order, and
   * {@code codes} has every point's code, in its own group, on the first three.
   */
  SortedGroup(Points points, ColorGroup colors, Ruler ruler, int[][] sorted, int[][] codes) {
    this.colors = colors;
    this.ruler = ruler;
    this.orders = new OrderedPoints[points.axisCount()];
    int[] cuts =
        IntStream.rangeClosed(0, 2 * ruler.layerCount)
            .map(half -> ruler.position(half * Ruler.LAYER_UNITS / 2))
            .toArray();
    Parallel.each(
        orders.length,
        colors.pointCount(),
        axis -> {
          if (axis < CubeLayout.AXES) {
            orders[axis] =
                new OrderedPoints(
                    points,
                    colors,
                    sorted[axis],
                    codes[CubeLayout.next(axis)],
                    codes[CubeLayout.previous(axis)]);
            halfLayers[axis] = orders[axis].measure(cuts);
          } else {
            orders[axis] = new OrderedPoints(points, colors, sorted[axis]);
          }
        });
    this.totals = orders[0].measure(new int[] {0, colors.pointCount()});
    assert totals.maxCount() == colors.topCount();
  }

  /** Bounds on what a combination of a table's rows can come to. A face is half a slab at most. */
  GroupColors.Widths widths(Lattice lattice, int table) {
    if (table == CubeLayout.SLAB_TABLE) {
      return totals;
    }
    int halves = lattice.slabUnits / Ruler.LAYER_UNITS;
    int weightBits = Bits.width(halfLayers[table].maxWeight()) + Bits.width(halves - 1);
    return new GroupColors.Widths(
        Math.min(totals.maxCount(), halves * halfLayers[table].maxCount()),
        Bits.mask(Math.min(Bits.width(totals.maxWeight()), weightBits)));
  }

  /** The words of a table's row, with its weights. */
  int rowWords(Lattice lattice, int table) {
    GroupColors.Widths widths = widths(lattice, table);
    return orders[0].shape(widths, false).words()
        + (orders[0].hasWeights() ? orders[0].shape(widths, true).words() : 0);
  }
}
