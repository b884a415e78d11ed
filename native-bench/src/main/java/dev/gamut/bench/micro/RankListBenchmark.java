package dev.gamut.bench.micro;

import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.RankList;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Merges a list over 256 ranks, and apart from that decodes its bitmap in two ways. */
public class RankListBenchmark extends Micro {
  private static final int RANKS = 256;
  private static final int LISTS = 4096;

  @Param({"0.25", "0.9"})
  public double density;

  private final Tally tally = new Tally(RANKS, rank -> rank, false, steps);
  private final int[] offsets = new int[LISTS];
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];
  private Section lists = new SectionBuffer().toSection();

  @Setup
  public void build() {
    SectionBuffer out = new SectionBuffer();
    for (int i = 0; i < LISTS; i++) {
      int[] ranks =
          IntStream.range(0, RANKS)
              .filter(rank -> rank % 255 == 0 || random.nextDouble() < density)
              .toArray();
      offsets[i] = out.byteLength();
      RankList.append(
          out, ranks.length, ranks, random.ints(ranks.length, 1, 200).toArray(), new long[0]);
    }
    lists = out.toSection();
    tally.begin(0, RANKS);
  }

  @Benchmark
  public void merge() {
    tally.addList(lists, offsets[random.nextInt(LISTS)]);
  }

  @Benchmark
  public int decodeByTable() {
    int bitmap = offsets[random.nextInt(LISTS)] + Long.BYTES;
    int size = 0;
    for (int first = 0; first < RANKS; first += Long.SIZE) {
      size = ByteTables.select(lists.getLong(bitmap + first / 8), first, positions, size);
    }
    return size;
  }

  @Benchmark
  public int decodeBitByBit() {
    int bitmap = offsets[random.nextInt(LISTS)] + Long.BYTES;
    int size = 0;
    for (int first = 0; first < RANKS; first += Long.SIZE) {
      for (long rest = lists.getLong(bitmap + first / 8); rest != 0; rest &= rest - 1) {
        positions[size++] = (byte) (first + Long.numberOfTrailingZeros(rest));
      }
    }
    return size;
  }
}
