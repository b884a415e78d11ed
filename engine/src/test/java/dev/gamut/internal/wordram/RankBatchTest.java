package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RankBatchTest {
  private static final long[] ENDS = {Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE - 1, 0};

  private static long key(SplittableRandom random) {
    return random.nextInt(20) == 0
        ? ENDS[random.nextInt(ENDS.length)]
        : random.nextLong() >> random.nextInt(64);
  }

  @Test
  void everyStructureOfABatchGivesTheRanksOfAScan() {
    SplittableRandom random = new SplittableRandom(1);
    long[][] keys = new long[8][];
    Section[] sections = new Section[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = LongStream.generate(() -> key(random)).limit(1L << (2 * i)).sorted().toArray();
      sections[i] = PredecessorWriter.encode(keys[i]).toSection();
    }
    RankBatch batch = new RankBatch(new Prefetcher(), new Steps());
    int[] ends = new int[12];
    int checked = 0;
    for (int query = 0; query < 500; query++) {
      long[] lows = {key(random), key(random)};
      long[] highs = {key(random), key(random)};
      int first = 2 * (query % 2);
      batch.find(sections, first, 6, 2, lows, highs, ends);
      for (int i = 0; i < 6; i++, checked++) {
        long low = lows[i % 2];
        long high = highs[i % 2];
        assertThat(new long[] {ends[2 * i], ends[2 * i + 1]})
            .as("%d..%d in structure %d", low, high, first + i)
            .containsExactly(
                Arrays.stream(keys[first + i]).filter(key -> key < low).count(),
                Arrays.stream(keys[first + i]).filter(key -> key <= high).count());
      }
    }
    assertThat(checked).isEqualTo(3000);
  }
}
