package dev.gamut.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankListMergeTest {
  private static final int RANKS = 200_000;

  @ParameterizedTest
  @ValueSource(doubles = {0.0001, 0.01, 0.2, 1})
  void listsOfAnyDensityMergeToTheirSum(double density) {
    SplittableRandom random = new SplittableRandom(1);
    Tally tally = new Tally(RANKS, rank -> rank, true, new Steps());
    ColorSet set = new ColorSet(RANKS, new Steps());
    tally.begin(0, RANKS);
    Map<Integer, List<Long>> expected = new HashMap<>();
    for (int list = 0; list < 3; list++) {
      int[] ranks =
          IntStream.range(0, RANKS)
              .filter(r -> r / 1000 % 3 != 1 && random.nextDouble() < density)
              .toArray();
      int[] counts =
          Arrays.stream(ranks).map(r -> 1 + random.nextInt(1 + (1 << 25) / (r + 1))).toArray();
      long[] weights =
          Arrays.stream(ranks).mapToLong(r -> r > 70_000 ? 0 : random.nextLong()).toArray();
      SectionBuffer out = new SectionBuffer();
      RankList.append(out, ranks.length, ranks, counts, weights);
      Section section = out.toSection();
      boolean hasNew = Arrays.stream(ranks).anyMatch(r -> !expected.containsKey(r));
      assertThat(set.wants(section, 0)).isEqualTo(hasNew);
      set.addList(section, 0);
      assertThat(set.wants(section, 0)).isFalse();
      tally.addList(section, 0);
      for (int i = 0; i < ranks.length; i++) {
        expected.merge(
            ranks[i],
            List.of((long) counts[i], weights[i]),
            (a, b) -> List.of(a.get(0) + b.get(0), a.get(1) + b.get(1)));
      }
    }
    Result result = new Result(RANKS, RANKS, Result.Parts.ONE, true);
    tally.drain(
        new Palette(Palette.encode(RANKS, IntStream.range(0, RANKS).toArray(), 0).toSection()),
        result);
    Map<Integer, List<Long>> merged =
        IntStream.range(0, result.size())
            .boxed()
            .collect(
                Collectors.toMap(
                    row -> Result.colorId(result.rows()[row]),
                    row -> List.of(Result.count(result.rows()[row]), result.weight(row))));
    assertThat(merged.equals(expected)).as("the merged list equals the sum").isTrue();
    assertThat(set.colorsSeen()).isPositive().isEqualTo(expected.size());
  }

  /** More lists than 16-bit sums can hold, and a last word of ranks that is not full. */
  @Test
  void denseListsOfSmallCountsMergeByWords() {
    int rankCount = 1000;
    SplittableRandom random = new SplittableRandom(1);
    Tally tally = new Tally(rankCount, rank -> rank, false, new Steps());
    tally.begin(0, rankCount);
    tally.expect(rankCount);
    long[] expected = new long[rankCount];
    for (int list = 0; list < 900; list++) {
      int[] ranks = IntStream.range(0, rankCount).filter(r -> random.nextInt(3) > 0).toArray();
      int[] counts = Arrays.stream(ranks).map(r -> random.nextInt(200, 256)).toArray();
      SectionBuffer out = new SectionBuffer();
      RankList.append(out, ranks.length, ranks, counts, new long[0]);
      tally.addList(out.toSection(), 0);
      for (int i = 0; i < ranks.length; i++) {
        expected[ranks[i]] += counts[i];
      }
    }
    tally.endRows();
    Result result = new Result(rankCount, rankCount, Result.Parts.ONE, false);
    tally.drain(
        new Palette(
            Palette.encode(rankCount, IntStream.range(0, rankCount).toArray(), 0).toSection()),
        result);
    long[] merged = new long[rankCount];
    Arrays.stream(result.rows(), 0, result.size())
        .forEach(row -> merged[Result.colorId(row)] += Result.count(row));
    assertThat(merged).isEqualTo(expected);
  }
}
