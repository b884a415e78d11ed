package dev.gamut.bench.publish;

import java.io.Serializable;

/**
 * An estimate of the least time for a histogram that is read from a mapped file: two dependent
 * misses, to find the answer and to start on it; one overlapped cache line for each 32 rows, at two
 * bytes a row; and the rows handed out. It is a model, not a bound: queries that stay in the
 * processor's caches can beat it.
 *
 * @param rowNanos the time to hand out one row, in an answer of this length
 */
public record Floor(double missNanos, double lineNanos, double rowNanos, double rows)
    implements Serializable {
  private static final int DEPENDENT_MISSES = 2;
  private static final int ROWS_PER_LINE = 32;

  double micros() {
    double lines = Math.ceil(rows / ROWS_PER_LINE);
    return (DEPENDENT_MISSES * missNanos + lines * lineNanos + rows * rowNanos) / 1e3;
  }
}
