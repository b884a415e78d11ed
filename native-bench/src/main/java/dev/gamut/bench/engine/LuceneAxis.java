package dev.gamut.bench.engine;

import dev.gamut.bench.data.Column;
import java.util.List;

/**
 * An exact encoding of one axis. A BKD tree prefers to split its widest dimension, so seconds
 * beside miles would give long thin leaves; shifting every axis to the same bit width keeps them
 * square.
 */
record LuceneAxis(int min, int max, int shiftBits) {
  static LuceneAxis[] of(List<Column> columns) {
    int widestBits = columns.stream().mapToInt(LuceneAxis::bitWidth).max().orElseThrow();
    return columns.stream()
        .map(column -> new LuceneAxis(column.min(), column.max(), widestBits - bitWidth(column)))
        .toArray(LuceneAxis[]::new);
  }

  private static int bitWidth(Column column) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(column.max() - column.min());
  }

  /** Takes a value from {@code min} to {@code max}. */
  int encode(int value) {
    return (value - min) << shiftBits;
  }
}
