package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stable most-significant-digit sort of keys, each carrying an int. Every pass rescales to the
 * keys' own range, so clusters and ties cost no more than spread keys.
 */
public final class RadixSort {
  /** The digit of a range too large for the cache; more buckets would each miss it. */
  private static final int LARGE_DIGIT_BITS = 10;

  /** A smaller range gets a bucket or more a key, which all but sorts it. */
  private static final int CACHED_SIZE = 1 << 15;

  private static final int INSERTION_SIZE = 40;
  private static final int PARALLEL_SIZE = 1 << 17;

  private final long[] keys;
  private final int[] items;
  private final long[] spareKeys;
  private final int[] spareItems;

  /** The outermost pass of a small sort counts here, so that many such sorts leave no garbage. */
  private final int[] keptSizes;

  /** A sorter for ranges of these arrays. Not thread-safe. */
  public RadixSort(long[] keys, int[] items) {
    this.keys = keys;
    this.items = items;
    this.spareKeys = new long[keys.length];
    this.spareItems = new int[keys.length];
    this.keptSizes = new int[Math.min(CACHED_SIZE, 2 * keys.length)];
  }

  /** Sorts the keys in place and returns, for each, the position that it had. */
  public static int[] sortWithOrder(long[] keys) {
    int[] order = identity(keys.length);
    new RadixSort(keys, order).sort(0, keys.length);
    return order;
  }

  /** Where each run of equal keys starts, and then the number of keys. */
  public static int[] runStarts(long[] sorted) {
    return IntStream.rangeClosed(0, sorted.length)
        .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
        .toArray();
  }

  public static int[] identity(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    return order;
  }

  public void sort(int from, int to) {
    sort(from, to, true);
  }

  private void sort(int from, int to, boolean outermost) {
    if (to - from <= INSERTION_SIZE) {
      insertionSort(from, to);
      return;
    }
    long min = keys[from];
    long max = min;
    int descents = 0;
    for (int i = from + 1; i < to; i++) {
      min = Math.min(min, keys[i]);
      max = Math.max(max, keys[i]);
      descents |= Bits.less(keys[i], keys[i - 1]);
    }
    if (descents == 0) {
      return;
    }
    int digitBits = to - from < CACHED_SIZE ? Bits.width(to - from) : LARGE_DIGIT_BITS;
    int shift = Math.max(0, Bits.width(max - min) - digitBits);
    int bucketCount = (int) ((max - min) >>> shift) + 1;
    int[][] next;
    if (outermost && to - from < CACHED_SIZE) {
      Arrays.fill(keptSizes, 0, bucketCount, 0);
      next = new int[][] {keptSizes};
    } else {
      int shareCount = to - from < PARALLEL_SIZE ? 1 : Runtime.getRuntime().availableProcessors();
      next = new int[shareCount][bucketCount];
    }
    int[] ends = distribute(from, to, min, shift, next, bucketCount);
    if (shift == 0) {
      return;
    }
    if (to - from >= PARALLEL_SIZE) {
      Parallel.ranges(bucketCount, 8, (first, end) -> sortBuckets(from, ends, first, end));
    } else {
      sortBuckets(from, ends, 0, bucketCount);
    }
  }

  /** Orders the range by one digit, in a share for each row of zeros; returns the buckets' ends. */
  private int[] distribute(int from, int to, long min, int shift, int[][] next, int bucketCount) {
    int shareSize = Bits.ceilDiv(to - from, next.length);
    Parallel.ranges(
        to - from,
        shareSize,
        (start, end) -> count(from + start, from + end, min, shift, next[start / shareSize]));
    toPositions(next, bucketCount, from);
    Parallel.ranges(
        to - from,
        shareSize,
        (start, end) -> scatter(from + start, from + end, min, shift, next[start / shareSize]));
    Parallel.ranges(
        to - from,
        shareSize,
        (start, end) -> {
          System.arraycopy(spareKeys, from + start, keys, from + start, end - start);
          System.arraycopy(spareItems, from + start, items, from + start, end - start);
        });
    return next[next.length - 1];
  }

  /** Turns each share's sizes, by bucket, into the positions at which its keys start. */
  static void toPositions(int[][] shares, int bucketCount, int from) {
    for (int bucket = 0, start = from; bucket < bucketCount; bucket++) {
      for (int[] share : shares) {
        int size = share[bucket];
        share[bucket] = start;
        start += size;
      }
    }
  }

  private void count(int from, int to, long min, int shift, int[] sizes) {
    for (int i = from; i < to; i++) {
      sizes[(int) ((keys[i] - min) >>> shift)]++;
    }
  }

  private void scatter(int from, int to, long min, int shift, int[] next) {
    for (int i = from; i < to; i++) {
      int at = next[(int) ((keys[i] - min) >>> shift)]++;
      spareKeys[at] = keys[i];
      spareItems[at] = items[i];
    }
  }

  private void sortBuckets(int from, int[] ends, int firstBucket, int endBucket) {
    // Neighbouring small buckets are finished by one insertion sort, which moves little.
    int pending = firstBucket == 0 ? from : ends[firstBucket - 1];
    int start = pending;
    for (int bucket = firstBucket; bucket < endBucket; bucket++) {
      if (ends[bucket] - start > INSERTION_SIZE) {
        insertionSort(pending, start);
        sort(start, ends[bucket], false);
        pending = ends[bucket];
      }
      start = ends[bucket];
    }
    insertionSort(pending, start);
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int item = items[i];
      int at = i;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      }
      keys[at] = key;
      items[at] = item;
    }
  }
}
