package dev.gamut.internal.structure.groups;

import dev.gamut.internal.query.ByteTally;
import java.util.stream.IntStream;

/** Splits a segment's colors into groups. {@code frequencies} is by rank. */
public final class Grouping {
  /**
   * The first group has as many colors as one byte can tell apart, and no other but the last has
   * fewer.
   */
  public static final int LEAST_COLORS = 1 << Byte.SIZE;

  private static final int MAX_COLORS = 1 << Character.SIZE;

  /** A group ends where its colors have become this many times rarer than its first. */
  private static final int SPREAD = 16;

  /** The first group ends sooner, in the hope of one-byte ranks. */
  private static final int FIRST_SPREAD = 4;

  private Grouping() {}

  /** The first rank of each group, and then the number of colors. */
  public static int[] starts(int[] frequencies, int leastColors) {
    IntStream.Builder starts = IntStream.builder();
    int mostColors = Math.min(MAX_COLORS, leastColors * leastColors);
    int end;
    for (int start = 0; start < frequencies.length; start = end) {
      int limit = Math.min(frequencies.length, start + mostColors);
      int least = leastFrequency(start, frequencies[start]);
      end = Math.min(limit, start + leastColors);
      while (end < limit && frequencies[end] >= least) {
        end++;
      }
      // A small remainder is not worth the fixed cost of a group.
      if (start > 0 && limit - end < (end - start) / 2) {
        end = limit;
      }
      starts.add(start);
    }
    return starts.add(frequencies.length).build().toArray();
  }

  /** The colors that a byte can count go together, whatever their frequency. */
  private static int leastFrequency(int start, int topFrequency) {
    if (start == 0) {
      return topFrequency / FIRST_SPREAD;
    }
    int least = topFrequency / SPREAD;
    return topFrequency <= ByteTally.MAX_COUNT
        ? 0
        : least <= 2 * ByteTally.MAX_COUNT ? ByteTally.MAX_COUNT + 1 : least;
  }
}
