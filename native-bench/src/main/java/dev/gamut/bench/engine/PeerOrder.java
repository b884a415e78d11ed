package dev.gamut.bench.engine;

import dev.gamut.bench.data.Dataset;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A data set's rows in the order of a balanced kd-tree's leaves, the order that every peer stores.
 * The axes take turns to split, and every leaf but the last is full.
 */
final class PeerOrder {
  static final int LEAF_POINTS = 128;

  private final int[][] coordinates;
  private final int[] colors;
  private final int splitAxes;
  private final SplittableRandom pivots = new SplittableRandom(0);
  private final long sortNanos;

  /** Only the first {@code splitAxes} axes split. */
  PeerOrder(Dataset data, int splitAxes) {
    long start = System.nanoTime();
    this.splitAxes = splitAxes;
    coordinates = Arrays.stream(data.coordinates()).map(int[]::clone).toArray(int[][]::new);
    colors = data.colors().clone();
    order(0, colors.length, 0);
    sortNanos = System.nanoTime() - start;
  }

  static int leafCount(int points) {
    return (points + LEAF_POINTS - 1) / LEAF_POINTS;
  }

  /** The first row of the right child of the node that holds rows [from, to). */
  static int splitRow(int from, int to) {
    return from + leafCount(to - from) / 2 * LEAF_POINTS;
  }

  int[][] coordinates() {
    return coordinates;
  }

  int[] colors() {
    return colors;
  }

  long sortNanos() {
    return sortNanos;
  }

  private void order(int from, int to, int firstChoice) {
    if (to - from <= LEAF_POINTS) {
      return;
    }
    int axis = varyingAxis(from, to, firstChoice);
    int split = splitRow(from, to);
    select(coordinates[axis], from, to - 1, split);
    order(from, split, axis + 1);
    order(split, to, axis + 1);
  }

  /** Skips axes on which the rows all agree, where a split would separate nothing. */
  private int varyingAxis(int from, int to, int firstChoice) {
    for (int turn = 0; turn < splitAxes; turn++) {
      int axis = (firstChoice + turn) % splitAxes;
      for (int row = from + 1; row < to; row++) {
        if (coordinates[axis][row] != coordinates[axis][from]) {
          return axis;
        }
      }
    }
    return 0;
  }

  /** Hoare's quickselect, whose scans stop at equal keys and so split ties evenly. */
  private void select(int[] keys, int first, int last, int target) {
    while (first < last) {
      int pivot = keys[pivots.nextInt(first, last + 1)];
      int i = first;
      int j = last;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swapRows(i++, j--);
        }
      }
      if (j < target) {
        first = i;
      }
      if (target < i) {
        last = j;
      }
    }
  }

  private void swapRows(int i, int j) {
    for (int[] values : coordinates) {
      swap(values, i, j);
    }
    swap(colors, i, j);
  }

  private static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
