package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The lists that answer the middle part of a query: whole columns by whole rows.
 *
 * <p>The paper collapses each cell to one weighted point a color (its D_t) and searches those with
 * range trees over 2-sided structures. Such points lie on a lattice, where a 2-sided structure is
 * just its table of lists L_ij. So there is a list for each pair of {@link SlabRuns}: a 2-sided
 * middle is one list, a 3-sided one two, and a 4-sided one four. A cell with more colors than the
 * cap is marked, and so is every list that has that many.
 */
final class MiddleLists {
  static final int EMPTY = 0;
  static final int MARKED = -1;

  private MiddleLists() {}

  static int tableBytes(int columns, int rows) {
    return SlabRuns.nameCount(columns) * SlabRuns.nameCount(rows) * Integer.BYTES;
  }

  /** Where, in a node, the table has the offset of the list for a pair of runs. */
  static int entry(int columnRun, int rowRun, int columns, int rows) {
    return Node.listTable(columns, rows)
        + (columnRun * SlabRuns.nameCount(rows) + rowRun) * Integer.BYTES;
  }

  /** Appends the lists and fills in the node's table. */
  static void write(
      SectionBuffer out,
      int node,
      RankedPoints points,
      int[][] slabOfPoint,
      int[] slabCounts,
      int cap) {
    int columns = slabCounts[0];
    int rows = slabCounts[1];
    ColorList[][] cells = cells(points, slabOfPoint, columns, rows, cap);
    ColorList[][] byRowThenColumnRun = new ColorList[rows][];
    Arrays.setAll(byRowThenColumnRun, row -> sumRuns(cells[row], cap));
    Map<Integer, int[]> offsetsOfRun = new HashMap<>();
    for (int columnRun = 0; columnRun < SlabRuns.nameCount(columns); columnRun++) {
      int run = columnRun;
      int[] offsets =
          offsetsOfRun.computeIfAbsent(
              identity(run, columns),
              unused -> {
                ColorList[] byRow =
                    Arrays.stream(byRowThenColumnRun)
                        .map(lists -> lists[run])
                        .toArray(ColorList[]::new);
                return Arrays.stream(sumRuns(byRow, cap))
                    .mapToInt(list -> list.write(out, node))
                    .toArray();
              });
      for (int rowRun = 0; rowRun < offsets.length; rowRun++) {
        out.putInt(node + entry(columnRun, rowRun, columns, rows), offsets[rowRun]);
      }
    }
  }

  /** The list of each cell, by row and then column. */
  private static ColorList[][] cells(
      RankedPoints points, int[][] slabOfPoint, int columns, int rows, int cap) {
    int[] next = new int[rows * columns + 1];
    for (int i = 0; i < points.size(); i++) {
      next[slabOfPoint[1][i] * columns + slabOfPoint[0][i] + 1]++;
    }
    for (int cell = 1; cell < next.length; cell++) {
      next[cell] += next[cell - 1];
    }
    long[] colorThenPoint = new long[points.size()];
    for (int i = 0; i < points.size(); i++) {
      colorThenPoint[next[slabOfPoint[1][i] * columns + slabOfPoint[0][i]]++] =
          ((long) points.colors()[i] << 32) | i;
    }
    ColorList[][] cells = new ColorList[rows][columns];
    for (int cell = 0; cell < rows * columns; cell++) {
      cells[cell / columns][cell % columns] =
          ColorList.of(points, colorThenPoint, cell == 0 ? 0 : next[cell - 1], next[cell], cap);
    }
    return cells;
  }

  /** From a list for each slab, one for each run. Names of the same run share their list. */
  private static ColorList[] sumRuns(ColorList[] slabs, int cap) {
    Map<Integer, ColorList> sums = new HashMap<>();
    ColorList[] runs = new ColorList[SlabRuns.nameCount(slabs.length)];
    Arrays.setAll(
        runs,
        name -> sum(slabs, SlabRuns.anchor(name, slabs.length), name % slabs.length, sums, cap));
    return runs;
  }

  /** A run is the run one slab shorter plus the slab at its free end. */
  private static ColorList sum(
      ColorList[] slabs, int anchor, int end, Map<Integer, ColorList> sums, int cap) {
    if (anchor == end) {
      return slabs[end];
    }
    int identity = identity(anchor, end, slabs.length);
    ColorList sum = sums.get(identity);
    if (sum == null) {
      sum = sum(slabs, anchor, end + Integer.signum(anchor - end), sums, cap).plus(slabs[end], cap);
      sums.put(identity, sum);
    }
    return sum;
  }

  /** A number that two names share exactly if they name the same run. */
  static int identity(int name, int slabCount) {
    return identity(SlabRuns.anchor(name, slabCount), name % slabCount, slabCount);
  }

  private static int identity(int anchor, int end, int slabCount) {
    return Math.min(anchor, end) * slabCount + Math.max(anchor, end);
  }
}
