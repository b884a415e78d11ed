package dev.gamut.bench.micro;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RowShape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Combines four of 65,536 rows of 256 counters and adds the result to 256 sums. */
public class RowBenchmark extends Micro {
  private static final int COUNTERS = 256;
  private static final int ROWS = 1 << 16;

  @Param({"8", "16"})
  public int laneBits = 8;

  private final long[] scratch = new long[COUNTERS];
  private final int[] sums = new int[COUNTERS];
  private final int[] plainRows = random.ints(ROWS * COUNTERS).toArray();
  private PackedRows rows = table();

  @Setup
  public void build() {
    rows = table();
  }

  private PackedRows table() {
    SectionBuffer out = PackedRows.allocate(new RowShape(COUNTERS, laneBits), ROWS);
    for (int at = PackedRows.HEADER_BYTES; at < out.byteLength(); at += Long.BYTES) {
      out.putLong(at, random.nextLong());
    }
    return new PackedRows(out.toSection());
  }

  @Benchmark
  public int[] swar() {
    rows.secondDifference(row(), row(), row(), row(), PackedRows.ALL_COUNTERS, scratch);
    rows.unpack(scratch, 1, sums, 0);
    return sums;
  }

  @Benchmark
  public int[] intPerCounter() {
    int a = row() * COUNTERS;
    int b = row() * COUNTERS;
    int c = row() * COUNTERS;
    int d = row() * COUNTERS;
    for (int i = 0; i < COUNTERS; i++) {
      sums[i] += plainRows[a + i] - plainRows[b + i] - plainRows[c + i] + plainRows[d + i];
    }
    return sums;
  }

  private int row() {
    return random.nextInt(ROWS);
  }
}
