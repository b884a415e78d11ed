package dev.gamut.internal.build.points;

import java.util.Arrays;

/**
 * A stable sort by small keys, for many short runs in turn. Not thread-safe.
 *
 * <p>Here and in its callers, each hot loop has a method of its own. A build runs once, and HotSpot
 * compiles a whole method anew for each loop that it finds hot.
 */
public final class CountingSort {
  /** For the caller to fill. */
  public final int[] keys;

  /** After {@link #sort}, the places in {@link #keys} by rising key. */
  public final int[] order;

  private final int[] ends;

  /** For up to {@code capacity} keys below {@code keyLimit}. */
  public CountingSort(int capacity, int keyLimit) {
    this.keys = new int[capacity];
    this.order = new int[capacity];
    this.ends = new int[keyLimit];
  }

  public void sort(int size) {
    Arrays.fill(ends, 0);
    count(size);
    toStarts();
    deal(size);
  }

  /** How many of the sorted keys are at most this one. */
  public int end(int key) {
    return ends[key];
  }

  private void count(int size) {
    for (int i = 0; i < size; i++) {
      ends[keys[i]]++;
    }
  }

  private void toStarts() {
    for (int key = 0, start = 0; key < ends.length; key++) {
      int count = ends[key];
      ends[key] = start;
      start += count;
    }
  }

  private void deal(int size) {
    for (int i = 0; i < size; i++) {
      order[ends[keys[i]]++] = i;
    }
  }
}
