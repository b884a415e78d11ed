package dev.gamut.bench.engine;

import dev.gamut.bench.data.DataColumn;
import java.util.List;

/**
 * An exact encoding of one axis. A BKD tree prefers to split its widest dimension, so seconds
 * beside miles give long thin leaves, which suit thin windows; shifting every axis to the same bit
 * width keeps them square, which suits the others.
 */
record LuceneAxis(int min, int max, int shiftBits) {
  static List<LuceneAxis> scaled(List<DataColumn> columns) {
    int widestBits = columns.stream().mapToInt(LuceneAxis::bitWidth).max().orElseThrow();
    return columns.stream()
        .map(column -> new LuceneAxis(column.min(), column.max(), widestBits - bitWidth(column)))
        .toList();
  }

  static List<LuceneAxis> unscaled(List<DataColumn> columns) {
    return columns.stream().map(column -> new LuceneAxis(column.min(), column.max(), 0)).toList();
  }

  private static int bitWidth(DataColumn column) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(column.max() - column.min());
  }

  /** Takes a value from {@code min} to {@code max}. */
  int encode(int value) {
    return (value - min) << shiftBits;
  }
}
