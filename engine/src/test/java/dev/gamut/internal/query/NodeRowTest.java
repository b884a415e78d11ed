package dev.gamut.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeRowTest {
  /**
   * Enough rows that the sums of bytes would overflow, and ranks past those that a single can name.
   */
  @ParameterizedTest
  @ValueSource(ints = {5, 300, 70_000})
  void rowsAddUpToTheirCounts(int rankCount) {
    SplittableRandom random = new SplittableRandom(rankCount);
    long[] expected = new long[rankCount];
    Tally tally = new Tally(rankCount, rank -> rank, false, new Steps());
    tally.begin(0, rankCount);
    for (int row = 0; row < 800; row++) {
      int[] counts = new int[rankCount];
      for (int i = 0; i < 100; i++) {
        int rank = random.nextInt(random.nextBoolean() ? Math.min(40, rankCount) : rankCount);
        counts[rank] = random.nextInt(1, random.nextBoolean() ? 4 : 400);
      }
      int[] ranks = IntStream.range(0, rankCount).filter(rank -> counts[rank] > 0).toArray();
      Arrays.stream(ranks).forEach(rank -> expected[rank] += counts[rank]);
      SectionBuffer out = new SectionBuffer();
      NodeRow.append(out, ranks, ranks.length, counts);
      tally.addRow(out.toSection(), 0);
    }
    tally.endRows();
    Result result = new Result(rankCount, rankCount, Result.Parts.ONE, false);
    tally.drain(null, result);
    long[] found = new long[rankCount];
    Arrays.stream(result.rows(), 0, result.size())
        .forEach(row -> found[Result.colorId(row)] += Result.count(row));
    assertThat(found).isEqualTo(expected);
  }
}
