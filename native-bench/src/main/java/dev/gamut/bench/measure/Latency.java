package dev.gamut.bench.measure;

import java.io.Serializable;
import java.util.Arrays;

/** One engine's query times in one cell, and the mean length of its answers. */
public record Latency(double medianMicros, double p99Micros, int samples, double meanRows)
    implements Serializable {
  /** Takes percentiles by nearest rank, so each is a time that some query took. */
  public static Latency of(long[] sampleNanos, long totalRows) {
    long[] sorted = sampleNanos.clone();
    Arrays.sort(sorted);
    return new Latency(
        percentileMicros(sorted, 50),
        percentileMicros(sorted, 99),
        sorted.length,
        (double) totalRows / sorted.length);
  }

  private static double percentileMicros(long[] sortedNanos, int percent) {
    int rank = (int) (((long) sortedNanos.length * percent + 99) / 100);
    return sortedNanos[rank - 1] / 1e3;
  }
}
