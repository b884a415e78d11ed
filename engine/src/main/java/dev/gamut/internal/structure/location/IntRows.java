package dev.gamut.internal.structure.location;

import dev.gamut.internal.build.points.RadixSort;
import java.util.Arrays;

/** A growing table of non-negative ints, with a non-negative long for each row. Not thread-safe. */
public final class IntRows {
  private final int columnCount;
  private int[] cells;
  private long[] values = new long[8];
  private int size;

  public IntRows(int columnCount) {
    this.columnCount = columnCount;
    this.cells = new int[values.length * columnCount];
  }

  /** A row for each of these values, with every cell 0. */
  public static IntRows ofValues(int[] values, int columnCount) {
    IntRows rows = new IntRows(columnCount);
    int[] zeros = new int[columnCount];
    for (int value : values) {
      rows.add(value, zeros);
    }
    return rows;
  }

  public int size() {
    return size;
  }

  public int columnCount() {
    return columnCount;
  }

  public int get(int row, int column) {
    return cells[row * columnCount + column];
  }

  /** Threads may set different columns at once. */
  public void setColumn(int column, int[] cellOfRow) {
    for (int row = 0; row < size; row++) {
      set(row, column, cellOfRow[row]);
    }
  }

  public void set(int row, int column, int cell) {
    cells[row * columnCount + column] = cell;
  }

  public long value(int row) {
    return values[row];
  }

  public void add(long value, int... row) {
    int added = grow(value);
    System.arraycopy(row, 0, cells, added * columnCount, columnCount);
  }

  /** Adds a copy of another table's row, and returns its number. */
  public int copy(IntRows source, int row) {
    int added = grow(source.values[row]);
    System.arraycopy(source.cells, row * columnCount, cells, added * columnCount, columnCount);
    return added;
  }

  private int grow(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
      cells = Arrays.copyOf(cells, Math.multiplyExact(values.length, columnCount));
    }
    values[size] = value;
    return size++;
  }

  /** The rows' numbers in ascending order of a column, ties by number. */
  public int[] order(int column) {
    long[] keys = new long[size];
    for (int row = 0; row < size; row++) {
      keys[row] = get(row, column);
    }
    return RadixSort.sortWithOrder(keys);
  }

  /** A copy of the rows {@code order[from..to)}. */
  public IntRows select(int[] order, int from, int to) {
    IntRows selected = new IntRows(columnCount);
    for (int i = from; i < to; i++) {
      selected.copy(this, order[i]);
    }
    return selected;
  }
}
