package dev.gamut.bench.micro;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.PredecessorWriter;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One rank among 10M keys. Each search depends on the last, so this is latency. */
public class PredecessorBenchmark extends Micro {
  private static final int KEYS = 10_000_000;

  @Param({"uniform", "decades", "nested"})
  public String spread = "";

  private final long[] keys = new long[KEYS];
  private final long[] probes = new long[1 << 18];
  private Section section = new SectionBuffer().toSection();
  private int next;

  @Setup
  public void build() {
    Arrays.setAll(keys, this::key);
    Arrays.sort(keys);
    Arrays.setAll(probes, i -> keys[random.nextInt(KEYS)]);
    SectionBuffer out = new SectionBuffer();
    PredecessorWriter.append(out, keys);
    section = out.toSection();
  }

  private long key(int i) {
    return switch (spread) {
      case "uniform" -> random.nextInt(1 << 28);
      case "decades" -> Keys.ofDouble(Math.pow(10, random.nextDouble(-300, 300)));
      default -> i % 1000 > 0 ? i : 1L << (24 + i / 1000 % 39); // a crowd at every scale
    };
  }

  @Benchmark
  public int layers() {
    return advance(Predecessor.rank(section, 0, probes[next], steps));
  }

  @Benchmark
  public int binarySearch() {
    return advance(Arrays.binarySearch(keys, probes[next]));
  }

  private int advance(int rank) {
    next = (next + 1 + (rank & 1)) % probes.length;
    return rank;
  }
}
