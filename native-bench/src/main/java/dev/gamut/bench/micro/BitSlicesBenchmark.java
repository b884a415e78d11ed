package dev.gamut.bench.micro;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import org.openjdk.jmh.annotations.Benchmark;

/** Compares 64 values of 20 bits with a bound. */
public class BitSlicesBenchmark extends Micro {
  private static final int BLOCKS = 1024;
  private static final int BIT_WIDTH = 20;

  private final int[] values = random.ints(BLOCKS * BitSlices.BLOCK, 0, 1 << BIT_WIDTH).toArray();
  private final Section slices;

  public BitSlicesBenchmark() {
    SectionBuffer out = new SectionBuffer();
    out.reserve((long) BLOCKS * BIT_WIDTH * Long.BYTES);
    BitSlices.writeAll(out, 0, BIT_WIDTH * Long.BYTES, BIT_WIDTH, values);
    slices = out.toSection();
  }

  @Benchmark
  public long sliced() {
    return BitSlices.below(
        slices,
        random.nextInt(BLOCKS) * BIT_WIDTH * Long.BYTES,
        BIT_WIDTH,
        random.nextInt(1 << BIT_WIDTH));
  }

  @Benchmark
  public long valueByValue() {
    int first = random.nextInt(BLOCKS) * BitSlices.BLOCK;
    int bound = random.nextInt(1 << BIT_WIDTH);
    long mask = 0;
    for (int i = 0; i < BitSlices.BLOCK; i++) {
      mask |= (long) ((values[first + i] - bound) >>> 31) << i;
    }
    return mask;
  }
}
