package dev.gamut.bench.query;

import java.util.Arrays;

/**
 * The rows of one answer. Every engine copies every row here, timed or not, so the code that is
 * timed is the code that was checked. Reused between queries; not thread-safe.
 */
public final class Rows {
  private int[] colors = new int[256];
  private long[] counts = new long[256];
  private int size;

  public void clear() {
    size = 0;
  }

  /** Adds a row of an answer that has no counts. */
  public void add(int color) {
    add(color, 0);
  }

  public void add(int color, long count) {
    if (size == colors.length) {
      colors = Arrays.copyOf(colors, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    colors[size] = color;
    counts[size++] = count;
  }

  public int size() {
    return size;
  }

  public int color(int row) {
    return colors[row];
  }

  public long count(int row) {
    return counts[row];
  }
}
