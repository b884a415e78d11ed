package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.groups.ColorGroup;
import dev.gamut.internal.structure.groups.CountRows;
import dev.gamut.internal.structure.groups.GroupCounters;
import dev.gamut.internal.wordram.PackedRows;
import java.util.Arrays;

/**
 * The parts of one box that come from a lattice's rows, queued like its slivers. Not thread-safe.
 */
final class RowSums {
  /** The middle and six faces. */
  private static final int CAPACITY = 1 + 2 * CubeLayout.AXES;

  /** Half of a box's corners. */
  private static final int MAX_PAIRS = 4;

  /** Some rows of one table less some others; row 0, which is zeros, fills up the shorter list. */
  private static final class Sum {
    final int[] plus = new int[MAX_PAIRS];
    final int[] minus = new int[MAX_PAIRS];
    int plusCount;
    int minusCount;
    int table;
    int sign;
  }

  private final Sum[] queue = new Sum[CAPACITY];
  private final Prefetcher prefetcher;
  private final GroupCounters groupCounters;
  private final long[] combination;
  private int size;
  private int counter;

  RowSums(Prefetcher prefetcher, GroupCounters groupCounters) {
    this.prefetcher = prefetcher;
    this.groupCounters = groupCounters;
    this.combination = groupCounters.combination;
    Arrays.setAll(queue, i -> new Sum());
  }

  /** The group whose rows the next calls are about. */
  void use(ColorGroup group) {
    counter = groupCounters.counter(group);
  }

  /** Queues the points between two slab lines of a lattice on one axis. */
  void addSpan(CubeGroup.Tables tables, int fromLine, int toLine) {
    Sum sum = start(CubeLayout.SLAB_TABLE, 1);
    addRow(tables, sum, toLine, 1);
    addRow(tables, sum, fromLine, -1);
  }

  /** Queues a box of slabs. */
  void addMiddle(CubeGroup.Tables tables, int[] from, int[] to) {
    Sum sum = start(CubeLayout.SLAB_TABLE, 1);
    int axis = tables.lattice.axisOf(sum.table);
    addCorners(tables, sum, to[axis] - 1, 1, from, to);
    if (from[axis] > 0) {
      addCorners(tables, sum, from[axis] - 1, -1, from, to);
    }
  }

  /** Queues what lies between a sheet line and its slab line, within slabs of the other axes. */
  void addFace(CubeGroup.Tables tables, int axis, int sheetLine, int sign, int[] from, int[] to) {
    addCorners(tables, start(axis, sign), tables.lattice.lineInTable(sheetLine), 1, from, to);
  }

  private Sum start(int table, int sign) {
    Sum sum = queue[size++];
    sum.table = table;
    sum.sign = sign;
    sum.plusCount = 0;
    sum.minusCount = 0;
    return sum;
  }

  /**
   * The four corners of a rectangle of slabs on one line. A corner on slab line 0 has no points.
   */
  private void addCorners(
      CubeGroup.Tables tables, Sum sum, int line, int sign, int[] from, int[] to) {
    Lattice lattice = tables.lattice;
    int down = CubeLayout.next(lattice.axisOf(sum.table));
    int across = CubeLayout.next(down);
    for (int corner = 0; corner < 4; corner++) {
      int i = corner < 2 ? to[down] : from[down];
      int j = corner % 2 == 0 ? to[across] : from[across];
      if (i > 0 && j > 0) {
        int row = (line * lattice.slabCount(down) + i - 1) * lattice.slabCount(across) + j;
        addRow(tables, sum, row, corner == 0 || corner == 3 ? sign : -sign);
      }
    }
  }

  private void addRow(CubeGroup.Tables tables, Sum sum, int row, int sign) {
    if (sign > 0) {
      sum.plus[sum.plusCount++] = row;
    } else {
      sum.minus[sum.minusCount++] = row;
    }
    tables.get(sum.table).prefetch(prefetcher, row, counter);
  }

  /** Counts and empties the queue. */
  void count(CubeGroup.Tables tables, Counters counters) {
    for (int i = 0; i < size; i++) {
      Sum sum = queue[i];
      CountRows rows = tables.get(sum.table);
      combine(rows.counts(), sum);
      counters.addCounts(rows.counts(), combination, sum.sign);
      PackedRows weights = groupCounters.weights(rows);
      if (weights != null) {
        combine(weights, sum);
        counters.addWeights(weights, combination, sum.sign);
      }
    }
    size = 0;
  }

  private void combine(PackedRows rows, Sum sum) {
    rows.difference(sum.plus[0], sum.minusCount > 0 ? sum.minus[0] : 0, counter, combination);
    for (int i = 1; i < Math.max(sum.plusCount, sum.minusCount); i++) {
      rows.addDifference(
          i < sum.plusCount ? sum.plus[i] : 0,
          i < sum.minusCount ? sum.minus[i] : 0,
          counter,
          combination);
    }
  }
}
