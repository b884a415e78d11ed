package dev.gamut.internal.wordram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredecessorTest {
  private static final int SIZE = 300_000;

  /** Table layers, the trie's look-ups with their collisions, the last 64 heads, and the block. */
  private static final int WORST_STEPS = 40;

  private static long[] keys(String kind, int size) {
    SplittableRandom random = new SplittableRandom(size);
    IntToLongFunction key =
        switch (kind) {
          case "uniform" -> i -> random.nextInt(1 << 28);
          case "ends" ->
              i -> i % 3 == 0 ? Long.MIN_VALUE : i % 3 == 1 ? Long.MAX_VALUE : random.nextLong();
          case "ties" -> i -> random.nextInt(5);
          case "clusters" -> i -> random.nextLong(-3, 4) * (1L << 60) + random.nextInt(100_000);
          case "decades" -> i -> Keys.ofDouble(Math.pow(10, random.nextDouble(-300, 300)));
          case "nested" ->
              i -> i % 100 > 0 ? i : 1L << (20 + i / 100 % 43); // one crowd at every scale
          default -> throw new IllegalArgumentException(kind);
        };
    return IntStream.range(0, size).mapToLong(key).sorted().toArray();
  }

  /** Checks ranks on, beside and between keys, and returns the steps of each search. */
  private static LongSummaryStatistics search(long[] keys, boolean expectTrie) {
    SectionBuffer out = new SectionBuffer().appendInt(-1);
    int base = PredecessorWriter.append(out, keys);
    Section section = out.toSection();
    assertThat(section.getInt(base + Predecessor.TRIE) != 0).as("has a trie").isEqualTo(expectTrie);
    SplittableRandom random = new SplittableRandom(2);
    Steps steps = new Steps();
    return IntStream.range(0, 20_000)
        .mapToLong(
            i -> {
              long key =
                  i % 8 == 0
                      ? random.nextLong() >> random.nextInt(64)
                      : keys[random.nextInt(keys.length)] + random.nextInt(-1, 2);
              steps.reset();
              int rank = Predecessor.rank(section, base, key, steps);
              assertThat(
                      (rank == 0 || keys[rank - 1] < key)
                          && (rank == keys.length || keys[rank] >= key))
                  .as("rank %d of %d", rank, key)
                  .isTrue();
              return steps.count();
            })
        .summaryStatistics();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "ends", "ties", "clusters", "decades"})
  void ordinaryKeysTakeAFewSteps(String kind) {
    for (int size : new int[] {1, 63, 64, 65, 1000, SIZE}) {
      assertThat(search(keys(kind, size), false).getAverage()).as("%d keys", size).isLessThan(6);
    }
  }

  @Test
  void keysCrowdedAtEveryScaleKeepTheBoundAtAnySize() {
    assertThat(search(keys("nested", SIZE), true).getMax()).isLessThan(WORST_STEPS);
    assertThat(search(keys("nested", 3 * SIZE), true).getMax()).isLessThan(WORST_STEPS);
  }
}
