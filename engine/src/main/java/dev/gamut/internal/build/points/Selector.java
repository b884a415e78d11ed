package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Quickselect on {@link Points}, without a branch on any comparison. Not thread-safe. */
final class Selector {
  private static final int BLOCK = 256;
  private static final int MAX_SAMPLES = 1023;

  private final Points points;
  private final int[] left = new int[BLOCK];
  private final int[] right = new int[BLOCK];
  private final long[] samples = new long[MAX_SAMPLES];
  private final SplittableRandom random;

  Selector(Points points, long seed) {
    this.points = points;
    this.random = new SplittableRandom(seed);
  }

  /** Reorders {@code [from, to)} so that no key before {@code cut} exceeds one from it on. */
  void select(int axis, int from, int to, int cut) {
    long[] keys = points.keys(axis);
    int low = from;
    int high = to;
    while (low < cut && cut < high) {
      long pivot = pivot(keys, low, high, cut);
      int split = partition(keys, low, high, pivot);
      if (split == low) {
        // The pivot is the least key: split off its copies, which is what ends runs of ties.
        split = pivot == Long.MAX_VALUE ? high : partition(keys, low, high, pivot + 1);
        if (split >= cut) {
          return;
        }
      }
      if (split <= cut) {
        low = split;
      } else {
        high = split;
      }
    }
  }

  /** A sampled key near the cut, on the side that leaves the cut in the smaller part. */
  private long pivot(long[] keys, int from, int to, int cut) {
    int size = to - from;
    int count = Math.min(MAX_SAMPLES, (int) Math.sqrt(size) / 2 + 1);
    for (int i = 0; i < count; i++) {
      samples[i] = keys[from + random.nextInt(size)];
    }
    Arrays.sort(samples, 0, count);
    double share = (double) (cut - from) / size;
    double margin = Math.sqrt(count * share * (1 - share)) * (1 - 2 * share) * 1.5;
    return samples[Math.max(0, Math.min(count - 1, (int) (share * count + margin)))];
  }

  /** Moves the keys below the pivot to the front and returns where they end. */
  private int partition(long[] keys, int from, int to, long pivot) {
    int split = from + countLess(keys, from, to, pivot);
    // As many points are misplaced on one side as on the other: list them by blocks, and swap.
    int leftNext = from;
    int rightNext = split;
    int leftDone = 0;
    int leftCount = 0;
    int rightDone = 0;
    int rightCount = 0;
    while (true) {
      if (leftDone == leftCount) {
        if (leftNext == split) {
          return split;
        }
        int end = Math.min(split, leftNext + BLOCK);
        leftCount = listMisplaced(keys, leftNext, end, pivot, 1, left);
        leftDone = 0;
        leftNext = end;
      }
      if (rightDone == rightCount) {
        int end = Math.min(to, rightNext + BLOCK);
        rightCount = listMisplaced(keys, rightNext, end, pivot, 0, right);
        rightDone = 0;
        rightNext = end;
      }
      int count = Math.min(leftCount - leftDone, rightCount - rightDone);
      points.swapAll(left, leftDone, right, rightDone, count);
      leftDone += count;
      rightDone += count;
    }
  }

  private static int countLess(long[] keys, int from, int to, long pivot) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += Bits.less(keys[i], pivot);
    }
    return count;
  }

  private static int listMisplaced(
      long[] keys, int from, int to, long pivot, int expectedLess, int[] positions) {
    int count = 0;
    for (int i = from; i < to; i++) {
      positions[count] = i;
      count += Bits.less(keys[i], pivot) ^ expectedLess;
    }
    return count;
  }
}
