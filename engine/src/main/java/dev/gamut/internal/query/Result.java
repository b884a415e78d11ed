package dev.gamut.internal.query;

/**
 * The rows of an answer. A row is one word, the count above the complement of the color id, so a
 * larger word comes earlier in a top list. Not thread-safe.
 */
public final class Result {
  public static final int ID_BITS = 26;
  static final int COLOR_MASK = (1 << ID_BITS) - 1;

  /** What a count of one adds to a row. */
  static final long ONE = 1L << ID_BITS;

  /** There is always room for this many rows, which may also be a batch of points. */
  public static final int LEAST_CAPACITY = 128;

  final long[] rows;
  final long[] weights;
  int size;

  /** For each color id, 1 + the row that it had when parts were last merged. */
  private final int[] rowOfColor;

  private final boolean labelsByRank;
  private int mergedSize;

  /** The parts that an answer can come in. */
  public enum Parts {
    ONE,
    /** Several boxes in one segment. */
    BOXES,
    SEGMENTS
  }

  /** Room for the colors of the whole file, and of one more part if there can be several. */
  public Result(int colorCount, int segmentColorCount, Parts parts, boolean weighted) {
    int capacity =
        Math.max(LEAST_CAPACITY, colorCount + (parts == Parts.ONE ? 0 : segmentColorCount) + 1);
    this.rows = new long[capacity];
    this.weights = new long[weighted ? capacity : 0];
    this.rowOfColor = new int[parts == Parts.ONE ? 0 : colorCount];
    this.labelsByRank = parts == Parts.SEGMENTS;
  }

  /** A row with a count of zero. */
  static long row(int colorId) {
    return colorId ^ COLOR_MASK;
  }

  public static int colorId(long row) {
    return ~(int) row & COLOR_MASK;
  }

  public static long count(long row) {
    return row >> ID_BITS;
  }

  /**
   * With several segments, whose ranks differ, rows arrive labelled by rank and wait for {@link
   * #relabel}. With one they arrive labelled by id.
   */
  public boolean labelsByRank() {
    return labelsByRank;
  }

  public void clear() {
    size = 0;
    mergedSize = 0;
  }

  /** Appends a row; the weight is for an index that has them. */
  public void add(int label, long count, long weight) {
    if (weights.length > 0) {
      weights[size] = weight;
    }
    rows[size++] = count * ONE + row(label);
  }

  /**
   * Of the rows from {@code first} on, which are labelled by id, drops those that are not chosen.
   */
  public void keepChosen(int first, ColorChoice choice) {
    int kept = first;
    for (int i = first; i < size; i++) {
      if (choice.contains(colorId(rows[i]))) {
        swap(kept++, i);
      }
    }
    size = kept;
  }

  /** Drops the rows with a lesser count. */
  public void keepAtLeast(long count) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (count(rows[i]) >= count) {
        swap(kept++, i);
      }
    }
    size = kept;
    mergedSize = 0;
  }

  /** The count of the nth row by count, or 0 if there are fewer. It reorders the rows. */
  public long nthCount(int n) {
    if (size < n) {
      return 0;
    }
    gatherTop(n);
    mergedSize = 0;
    return count(rows[0]);
  }

  /** Drops the rows from {@code size} on. */
  public void truncate(int size) {
    this.size = size;
  }

  public int size() {
    return size;
  }

  /** The array that holds the rows, for reading. */
  public long[] rows() {
    return rows;
  }

  public long weight(int index) {
    return weights.length == 0 ? count(rows[index]) : weights[index];
  }

  /** Turns the ranks that label the rows from {@code first} on into color ids. */
  public void relabel(int first, Palette palette) {
    for (int i = first; i < size; i++) {
      rows[i] = (rows[i] & ~COLOR_MASK) | row(palette.id(colorId(rows[i])));
    }
  }

  /** Folds the rows from {@code firstNew} on, one part's answer, into those before. */
  public void mergeFrom(int firstNew) {
    if (firstNew == 0 || firstNew == size) {
      return;
    }
    int end = mergedSize;
    for (int row = mergedSize; row < size; row++) {
      int id = colorId(rows[row]);
      int earlier = rowOfColor[id] - 1;
      // An entry left by another query points past the end or at another color.
      if (earlier >= 0 && earlier < end && colorId(rows[earlier]) == id) {
        rows[earlier] += rows[row] & ~COLOR_MASK;
        if (weights.length > 0) {
          weights[earlier] += weights[row];
        }
      } else {
        swap(end, row);
        rowOfColor[id] = ++end;
      }
    }
    size = end;
    mergedSize = end;
  }

  public void dropCounts() {
    for (int i = 0; i < size; i++) {
      rows[i] &= COLOR_MASK;
    }
  }

  /** Keeps the first {@code n} rows by count descending, then id, in that order. */
  public void keepTop(int n) {
    int kept = Math.min(n, size);
    gatherTop(kept);
    for (int end = kept - 1; end > 0; end--) {
      swap(0, end);
      siftDown(0, end);
    }
    size = kept;
  }

  /** Makes the first rows a heap of the greatest. */
  private void gatherTop(int kept) {
    for (int i = kept / 2 - 1; i >= 0; i--) {
      siftDown(i, kept);
    }
    for (int i = kept; i < size && kept > 0; i++) {
      if (rows[i] > rows[0]) {
        swap(0, i);
        siftDown(0, kept);
      }
    }
  }

  /** Restores a heap with the least row on top. */
  private void siftDown(int start, int end) {
    int parent = start;
    for (int child = 2 * parent + 1; child < end; child = 2 * parent + 1) {
      if (child + 1 < end && rows[child + 1] < rows[child]) {
        child++;
      }
      if (rows[parent] <= rows[child]) {
        return;
      }
      swap(parent, child);
      parent = child;
    }
  }

  private void swap(int a, int b) {
    long row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
    if (weights.length > 0) {
      long weight = weights[a];
      weights[a] = weights[b];
      weights[b] = weight;
    }
  }
}
