package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.location.IntRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each cell under a staircase, the colors of the points whose orthant meets it, if they are
 * few.
 *
 * <p>It sweeps up z with a Fenwick tree on x, each node of which keeps the lowest point in y of its
 * lowest few colors. That is O(n log n) however many points conflict.
 */
final class ConflictLists {
  /** The paper's c. A cell with more colors is bad. */
  static final int MAX_COLORS = 8;

  private static final int KEPT = MAX_COLORS + 1;
  private static final long VACANT = Long.MAX_VALUE;

  private final int[] xs;

  /** For each node, ascending words of a y above a color. */
  private final long[] lowest;

  private ConflictLists(IntRows points) {
    this.xs =
        IntStream.range(0, points.size()).map(i -> points.get(i, 0)).sorted().distinct().toArray();
    this.lowest = new long[Math.multiplyExact(xs.length + 1, KEPT)];
    Arrays.fill(lowest, VACANT);
  }

  /**
   * Appends a record for each good cell: its z, its color count and its colors. Returns the good
   * cells, each with its record's offset as its value. {@code cells} ascend in z.
   */
  static IntRows write(SectionBuffer out, IntRows cells, IntRows points) {
    ConflictLists sweep = new ConflictLists(points);
    int[] byZ = points.order(2);
    int[] colors = new int[KEPT];
    IntRows good = new IntRows(4);
    for (int cell = 0, next = 0; cell < cells.size(); cell++) {
      for (; next < byZ.length && points.get(byZ[next], 2) < cells.value(cell); next++) {
        sweep.add(
            points.get(byZ[next], 0), points.get(byZ[next], 1), (int) points.value(byZ[next]));
      }
      int count = sweep.colorsBelow(cells.get(cell, 2), cells.get(cell, 3), colors);
      if (count <= MAX_COLORS) {
        good.add(
            out.byteLength(),
            cells.get(cell, 0),
            cells.get(cell, 1),
            cells.get(cell, 2),
            cells.get(cell, 3));
        out.appendInt((int) cells.value(cell)).appendUnsigned(count, 1);
        Arrays.stream(colors, 0, count).forEach(out::appendInt);
      }
    }
    return good;
  }

  private void add(int x, int y, int color) {
    long entry = ((long) y << 32) | color;
    for (int node = Arrays.binarySearch(xs, x) + 1; node <= xs.length; node += node & -node) {
      int first = node * KEPT;
      int slot = first;
      while (slot < first + KEPT - 1 && (int) lowest[slot] != color) {
        slot++;
      }
      // The slot is this color's, or else the highest. Larger nodes hold no less than this one.
      if (lowest[slot] <= entry) {
        return;
      }
      for (; slot > first && lowest[slot - 1] > entry; slot--) {
        lowest[slot] = lowest[slot - 1];
      }
      lowest[slot] = entry;
    }
  }

  /** Lists the colors strictly below a corner, stopping at one too many. */
  private int colorsBelow(int x, int y, int[] colors) {
    int found = Arrays.binarySearch(xs, x);
    int count = 0;
    for (int node = found >= 0 ? found : -found - 1; node > 0; node &= node - 1) {
      for (int slot = node * KEPT; slot < (node + 1) * KEPT && lowest[slot] >> 32 < y; slot++) {
        colors[count] = (int) lowest[slot];
        int first = 0;
        while (colors[first] != colors[count]) {
          first++;
        }
        if (first == count && ++count == KEPT) {
          return count;
        }
      }
    }
    return count;
  }
}
