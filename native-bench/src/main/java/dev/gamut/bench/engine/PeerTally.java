package dev.gamut.bench.engine;

import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import java.util.Arrays;

/**
 * Counts by color for the peers, in time that follows the work of the query and not the size of the
 * dictionary. It lists each color when first seen. Once a query has made as many additions as there
 * are colors, it drops the list for plain increments and a final sweep, which those have paid for.
 */
final class PeerTally {
  private final int[] counts;
  private final int[] seen;
  private final long[] topKeys = new long[QueryKind.TOP_ROWS];
  private int seenCount;
  private long additions;

  PeerTally(int colorCount) {
    counts = new int[colorCount];
    // One spare slot: the branch-free loops write a color before they know whether to keep it.
    seen = new int[colorCount + 1];
  }

  /** Counts one point of each of {@code colors[0..length)}. */
  void addPoints(int[] colors, int length) {
    additions += length;
    if (sweeps()) {
      for (int i = 0; i < length; i++) {
        counts[colors[i]]++;
      }
      return;
    }
    int size = seenCount;
    for (int i = 0; i < length; i++) {
      int color = colors[i];
      seen[size] = color;
      size += oneIfZero(counts[color]++);
    }
    seenCount = size;
  }

  /** Adds a histogram laid out as color, count, color, count and so on. */
  void addPairs(int[] pairs) {
    additions += pairs.length / 2;
    if (sweeps()) {
      for (int i = 0; i < pairs.length; i += 2) {
        counts[pairs[i]] += pairs[i + 1];
      }
      return;
    }
    int size = seenCount;
    for (int i = 0; i < pairs.length; i += 2) {
      int color = pairs[i];
      seen[size] = color;
      size += oneIfZero(counts[color]);
      counts[color] += pairs[i + 1];
    }
    seenCount = size;
  }

  /** Adds a histogram with a count for every color, in a loop that C2 vectorises. */
  void addDense(int[] countsByColor) {
    additions += counts.length;
    for (int color = 0; color < counts.length; color++) {
      counts[color] += countsByColor[color];
    }
  }

  /** Writes the answer and leaves the tally empty. */
  void drainTo(QueryKind kind, AnswerRows rows) {
    if (sweeps()) {
      listColorsBySweep();
    }
    switch (kind) {
      case HISTOGRAM -> {
        for (int i = 0; i < seenCount; i++) {
          rows.add(seen[i], counts[seen[i]]);
        }
      }
      case COLORS -> {
        for (int i = 0; i < seenCount; i++) {
          rows.add(seen[i]);
        }
      }
      case TOP -> writeTop(rows);
      case DISTINCT -> rows.addDistinct(seenCount);
    }
    clear();
  }

  private boolean sweeps() {
    return additions >= counts.length;
  }

  private void listColorsBySweep() {
    int size = 0;
    for (int color = 0; color < counts.length; color++) {
      seen[size] = color;
      size += 1 - oneIfZero(counts[color]);
    }
    seenCount = size;
  }

  /** Insertion into a short sorted array: nearly every color fails the first comparison. */
  private void writeTop(AnswerRows rows) {
    Arrays.fill(topKeys, 0);
    int last = topKeys.length - 1;
    for (int i = 0; i < seenCount; i++) {
      // A larger key is a larger count or, on a tie, an earlier name.
      long key = ((long) counts[seen[i]] << 32) | (Integer.MAX_VALUE - seen[i]);
      if (key > topKeys[last]) {
        int slot = last;
        for (; slot > 0 && topKeys[slot - 1] < key; slot--) {
          topKeys[slot] = topKeys[slot - 1];
        }
        topKeys[slot] = key;
      }
    }
    for (int i = 0; i < Math.min(seenCount, topKeys.length); i++) {
      rows.add(Integer.MAX_VALUE - (int) topKeys[i], topKeys[i] >>> 32);
    }
  }

  private void clear() {
    if (sweeps()) {
      Arrays.fill(counts, 0);
    } else {
      for (int i = 0; i < seenCount; i++) {
        counts[seen[i]] = 0;
      }
    }
    seenCount = 0;
    additions = 0;
  }

  /** Of all counts, only 0 turns negative when 1 is taken from it. */
  private static int oneIfZero(int count) {
    return (count - 1) >>> 31;
  }
}
