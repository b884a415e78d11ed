package dev.gamut.bench.query;

import java.util.Arrays;

/**
 * The rows of one answer. Every engine copies every row here, timed or not, so the code that is
 * timed is the code that was checked. Reused between queries; not thread-safe.
 */
public final class AnswerRows {
  /** Once the arrays have grown, the JIT keeps that call in every engine's loop, and slows it. */
  private static final int CAPACITY = 1 << 16;

  private int[] colors = new int[CAPACITY];
  private long[] counts = new long[CAPACITY];
  private int size;

  /** A hash of one row. A sum of these does not depend on the order of the rows. */
  public static long hash(int color, long count) {
    long mixed = ((count << 26) | color) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  public void clear() {
    size = 0;
  }

  /** Adds a row of an answer that has no counts. */
  public void add(int color) {
    add(color, 0);
  }

  /** Adds the one row of an answer to {@link QueryKind#DISTINCT}. */
  public void addDistinct(long colorCount) {
    add(0, colorCount);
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
