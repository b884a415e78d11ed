package dev.gamut.internal.build.points;

/** Sorts one range of keys after another, in scratch that it keeps. Not thread-safe. */
public final class RangeSorter {
  /** The last range's keys, and for each the place in that range that it came from. */
  long[] keys = new long[0];

  int[] order = new int[0];
  RadixSort sorter = new RadixSort(keys, order);
  private int[] spareInts = new int[0];

  /** Sorts a range of keys in place, and the same range of items with them. It is stable. */
  public void sort(long[] source, int[] items, int from, int to) {
    sortKeys(source, from, to);
    permute(items, from, to);
  }

  void sortKeys(long[] source, int from, int to) {
    int size = to - from;
    if (size > keys.length) {
      keys = new long[size + size / 4];
      order = new int[keys.length];
      sorter = new RadixSort(keys, order);
    }
    System.arraycopy(source, from, keys, 0, size);
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    sorter.sort(0, size);
    System.arraycopy(keys, 0, source, from, size);
  }

  void permute(int[] column, int from, int to) {
    spareInts = spareInts.length < to - from ? new int[keys.length] : spareInts;
    for (int i = 0; i < to - from; i++) {
      spareInts[i] = column[from + order[i]];
    }
    System.arraycopy(spareInts, 0, column, from, to - from);
  }

  /** Overwrites {@link #keys}. */
  void permute(long[] column, int from, int to) {
    for (int i = 0; i < to - from; i++) {
      keys[i] = column[from + order[i]];
    }
    System.arraycopy(keys, 0, column, from, to - from);
  }
}
