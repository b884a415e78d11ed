package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.internal.structure.capped.CappedTuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code capped} with the shipped parameters. */
class CappedTest extends WithIndexes {
  private static final int CAP = CappedTuning.DEFAULT.cap();

  @ParameterizedTest
  @ValueSource(ints = {-125, -1, 0, 1, 700})
  void everyKindOfWindowEqualsTheScanAroundTheCap(int colorsOverCap) throws IOException {
    int k = CAP + colorsOverCap;
    DataSet data = DataSet.uniform(k, 30_000, 2, DataSet.Coloring.ONE, DataSet.Weighting.SIGNED);
    SplittableRandom random = new SplittableRandom(k);
    // Rare colors in one corner make the color tree branch even where k is small.
    Arrays.setAll(
        data.colors,
        i ->
            data.points[i][0] + data.points[i][1] < 200_000
                ? "corner" + i
                : "c" + random.nextInt(k));
    ColorIndex index = open(data.builder().with(Structure.CAPPED));
    QueryCursor cursor = index.newCursor().using(Structure.CAPPED);
    Set<Integer> sidesWithExactlyK = new HashSet<>();
    for (int i = 0; i < 320; i++) {
      int sides = i % 16;
      long[][] box = new long[2][];
      Arrays.setAll(
          box,
          axis ->
              new long[] {
                ((sides >> axis) & 1) == 0 ? Long.MIN_VALUE : random.nextInt(500_000),
                ((sides >> axis) & 4) == 0 ? Long.MAX_VALUE : random.nextInt(500_000, 1 << 20)
              });
      Map<String, DataSet.Sums> expected = data.scan(box);
      assertThat(DataSet.rows(index, DataSet.select(cursor, box).histogram()).equals(expected))
          .as("window %d equals the scan", i)
          .isTrue();
      assertThat(cursor.explain()).startsWith("capped");
      if (expected.size() == k) {
        sidesWithExactlyK.add(Integer.bitCount(sides));
      }
    }
    assertThat(sidesWithExactlyK).contains(2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({"false, 400000", "true, 300000"})
  void thePlannerHandsOverOnTheMoatAndOnlyThere(boolean weighted, int segmentPoints)
      throws IOException {
    DataSet data = Moat.data(400_000, 8, weighted);
    ColorIndex index =
        open(
            data.builder()
                .segmentPoints(segmentPoints)
                .with(Structure.CAPPED)
                .without(Structure.GRID));
    QueryCursor cursor = index.newCursor();
    long[][] box = Moat.shore(new SplittableRandom(1));
    long treeSteps = DataSet.steps(DataSet.select(cursor, box).using(Structure.TREE).histogram());
    assertThat(DataSet.rows(index, cursor.usingPlanner().histogram()))
        .hasSize(8)
        .isEqualTo(data.scan(box));
    assertThat(cursor.explain()).contains("capped");
    assertThat(DataSet.steps(cursor)).isLessThan(weighted ? treeSteps : treeSteps / 2);
    assertThat(
            cursor
                .between(0, 1 << 27, (1 << 27) + (1 << 21))
                .between(1, 1 << 27, (1 << 27) + (1 << 21))
                .histogram()
                .explain())
        .startsWith("tree");
  }

  @Test
  void thePlannerKeepsACostlyGridOnlyForALargeAnswer() throws IOException {
    DataSet data = DataSet.uniform(1, 150_000, 2, DataSet.Coloring.ONE, DataSet.Weighting.NONE);
    Arrays.setAll(
        data.colors, i -> data.points[i][0] < 600_000 ? "west" + i % 4 : "east" + i % 20_000);
    ColorIndex index = open(data.builder().with(Structure.CAPPED));
    QueryCursor cursor = index.newCursor();
    for (long[][] box :
        new long[][][] {
          {{1000, 590_000}, {1000, 900_000}}, {{300_000, 1_000_000}, {1000, 900_000}}
        }) {
      Map<String, DataSet.Sums> rows = DataSet.rows(index, DataSet.select(cursor, box).histogram());
      assertThat(rows.equals(data.scan(box))).isTrue();
      assertThat(cursor.explain()).startsWith(rows.size() == 4 ? "capped" : "grid");
    }
  }

  @ParameterizedTest
  @CsvSource({"FEW, NONE", "MANY, SMALL", "ZIPF, NONE", "DISTINCT, HUGE", "REGIONAL, NONE"})
  void pastTheLimitTheBuildIsRefusedWithAFairEstimate(
      DataSet.Coloring coloring, DataSet.Weighting weighting) throws IOException {
    IndexBuilder builder =
        DataSet.uniform(1, 30_000, 2, coloring, weighting).builder().with(Structure.CAPPED);
    Path path = folder.resolve("limited.gamut");
    long estimate = estimate(builder, path);
    builder.maxBytes(estimate).writeTo(path);
    long actual =
        IndexAdmin.inspect(path).parts().stream()
            .filter(part -> part.name().startsWith("capped"))
            .mapToLong(IndexReport.Part::bytes)
            .sum();
    assertThat(estimate).isBetween(actual, 3 * actual);
  }

  @Test
  void itNeedsTwoAxesAndTakesNoBoundOnAThird() throws IOException {
    assertThatThrownBy(() -> ColorIndex.builder(Axis.ofLong("x")).with(Structure.CAPPED))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("2 axes");
    QueryCursor cursor =
        open(DataSet.uniform(1, 100, 3, DataSet.Coloring.FEW, DataSet.Weighting.NONE)
                .builder()
                .with(Structure.CAPPED))
            .newCursor();
    assertThatThrownBy(cursor.using(Structure.CAPPED).atLeast(2, 0)::histogram)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("first two axes");
  }
}
