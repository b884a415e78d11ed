package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;

/**
 * Reduces ranges of keys to ranges of ranks in several {@link Predecessor} structures. It takes
 * each step for all of them before the next, so that their cache misses overlap. Not thread-safe.
 */
public final class RankBatch {
  private final Prefetcher prefetcher;
  private final Steps steps;

  public RankBatch(Prefetcher prefetcher, Steps steps) {
    this.prefetcher = prefetcher;
    this.steps = steps;
  }

  /**
   * The {@code count} sections from {@code first} on are those of the axes in turn, as often as
   * need be. For the i-th, sets {@code ends[2i]} to the number of its keys below its axis's low
   * bound, and {@code ends[2i + 1]} to the number up to the high bound.
   */
  public void find(
      Section[] sections,
      int first,
      int count,
      int axisCount,
      long[] lows,
      long[] highs,
      int[] ends) {
    findBlocks(sections, first, count, axisCount, lows, highs, ends);
    prefetcher.load();
    findInBlocks(sections, first, count, axisCount, lows, highs, ends);
  }

  /**
   * The first part of {@link #find}. It sets the ends that have a bound to what {@link #roughFrom}
   * and {@link #roughTo} take, and queues what {@link #findInBlocks} reads.
   */
  public void findBlocks(
      Section[] sections,
      int first,
      int count,
      int axisCount,
      long[] lows,
      long[] highs,
      int[] ends) {
    for (int i = 0, axis = 0; i < count; i++, axis = next(axis, axisCount)) {
      if (isOpen(lows, highs, axis)) {
        continue;
      }
      ends[2 * i] = Predecessor.findSlot(sections[first + i], 0, lows[axis], steps);
      ends[2 * i + 1] = Predecessor.findSlot(sections[first + i], 0, highs[axis] + 1, steps);
    }
    for (int i = 0, axis = 0; i < count; i++, axis = next(axis, axisCount)) {
      if (isOpen(lows, highs, axis)) {
        continue;
      }
      Predecessor.prefetchHeads(prefetcher, sections[first + i], 0, ends[2 * i]);
      Predecessor.prefetchHeads(prefetcher, sections[first + i], 0, ends[2 * i + 1]);
    }
    prefetcher.load();
    for (int i = 0, axis = 0; i < count; i++, axis = next(axis, axisCount)) {
      if (isOpen(lows, highs, axis)) {
        continue;
      }
      Section section = sections[first + i];
      ends[2 * i] = Predecessor.findHead(section, 0, ends[2 * i], lows[axis], steps);
      ends[2 * i + 1] = Predecessor.findHead(section, 0, ends[2 * i + 1], highs[axis] + 1, steps);
      Predecessor.prefetchBlock(prefetcher, section, 0, ends[2 * i]);
      Predecessor.prefetchBlock(prefetcher, section, 0, ends[2 * i + 1]);
    }
  }

  /** Within half a block of the first end that {@link #findInBlocks} will give. */
  public static int roughFrom(Section keys, long low, int end) {
    return low == Long.MIN_VALUE ? 0 : Predecessor.blockMiddle(keys, end);
  }

  /** The same for the second end. */
  public static int roughTo(Section keys, long high, int end) {
    return high == Long.MAX_VALUE
        ? Predecessor.keyCount(keys, 0)
        : Predecessor.blockMiddle(keys, end);
  }

  /** The rest of {@link #find}. */
  public void findInBlocks(
      Section[] sections,
      int first,
      int count,
      int axisCount,
      long[] lows,
      long[] highs,
      int[] ends) {
    for (int i = 0, axis = 0; i < count; i++, axis = next(axis, axisCount)) {
      Section section = sections[first + i];
      ends[2 * i] =
          lows[axis] == Long.MIN_VALUE
              ? 0
              : Predecessor.rankFromHead(section, 0, ends[2 * i], lows[axis], steps);
      // The key after the greatest wraps around; the steps above did no harm with it.
      ends[2 * i + 1] =
          highs[axis] == Long.MAX_VALUE
              ? Predecessor.keyCount(section, 0)
              : Predecessor.rankFromHead(section, 0, ends[2 * i + 1], highs[axis] + 1, steps);
    }
  }

  private static boolean isOpen(long[] lows, long[] highs, int axis) {
    return lows[axis] == Long.MIN_VALUE && highs[axis] == Long.MAX_VALUE;
  }

  private static int next(int axis, int axisCount) {
    return axis + 1 == axisCount ? 0 : axis + 1;
  }
}
