package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.structure.location.PlanarTable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The boundary of a union of orthants, found by a sweep up z, as its vertical decomposition:
 * disjoint rectangles, each with the least z of any point at or below it in x and y. Ties are
 * allowed.
 */
final class Staircase {
  /** The points whose orthant lies in no other's. */
  final IntRows minima = new IntRows(3);

  /** At most two for each minimum. */
  final IntRows cells = new IntRows(4);

  private final int universe;

  /** The 2-D staircase of the points so far: each corner's y by its x. */
  private final TreeMap<Integer, Integer> corners = new TreeMap<>();

  Staircase(IntRows points, int universe) {
    this.universe = universe;
    // Ties go by x and then y, so that no point comes before one that dominates it.
    long[] keys = new long[points.size()];
    Arrays.setAll(keys, i -> ((long) points.get(i, 0) << 32) | points.get(i, 1));
    int[] order = RadixSort.sortWithOrder(keys);
    Arrays.setAll(keys, i -> points.get(order[i], 2));
    new RadixSort(keys, order).sort(0, keys.length);
    for (int point : order) {
      if (cover(points.get(point, 0), points.get(point, 1), points.get(point, 2))) {
        minima.copy(points, point);
      }
    }
  }

  /** Adds cells of height {@code universe} over the rest of the plane, where no point is. */
  Staircase withOpenCells() {
    cover(0, 0, universe);
    return this;
  }

  /** Adds the part of a quadrant that is not yet covered; false if there is none. */
  private boolean cover(int x, int y, int z) {
    Map.Entry<Integer, Integer> before = corners.floorEntry(x);
    int top = before == null ? universe : before.getValue();
    if (top <= y) {
      return false;
    }
    for (int left = x; top > y; ) {
      Map.Entry<Integer, Integer> next = corners.higherEntry(left);
      int right = next == null ? universe : next.getKey();
      cells.add(z, left, y, right, top);
      top = next == null ? -1 : next.getValue();
      if (top >= y) {
        corners.remove(right);
      }
      left = right;
    }
    corners.put(x, y);
    return true;
  }

  /** The emptiness structure of the points: a query has one if it is at or above its cell's z. */
  Piece toEmptinessTest() {
    Piece piece = new Piece();
    PlanarTable.append(piece.bytes(), cells);
    return piece;
  }
}
