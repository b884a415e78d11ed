package dev.gamut.bench.data;

import dev.gamut.bench.harness.BenchException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** One axis of a data set. Any two of its values differ by less than 2^31. Not thread-safe. */
public final class DataColumn {
  private final String name;
  private final Unit unit;
  private final int[] values;
  private final int min;
  private final int max;
  private int @Nullable [] sorted;

  /** Keeps {@code values} without copying. */
  public DataColumn(String name, Unit unit, int[] values) {
    IntSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    this.name = name;
    this.unit = unit;
    this.values = values;
    this.min = range.getMin();
    this.max = range.getMax();
    if ((long) max - min > Integer.MAX_VALUE) {
      throw new BenchException(
          "column " + name + " runs from " + min + " to " + max + "; expected a span below 2^31");
    }
  }

  public String name() {
    return name;
  }

  public Unit unit() {
    return unit;
  }

  /** The values by row; shared, so not to be changed. */
  public int[] values() {
    return values;
  }

  public int min() {
    return min;
  }

  public int max() {
    return max;
  }

  /** The values by rank; shared, so not to be changed. */
  public int[] sorted() {
    if (sorted == null) {
      sorted = values.clone();
      Arrays.parallelSort(sorted);
    }
    return sorted;
  }
}
