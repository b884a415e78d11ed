package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.structure.grid.GridTuning;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorsAndWeightsTest extends WithIndexes {
  private static IndexBuilder plane() {
    return ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
  }

  private static IndexBuilder at(IndexBuilder builder, long x) {
    return builder.set(0, x).set(1, x * 7919 % 1009);
  }

  @Test
  void noRowsIsAnOrdinaryIndex() throws IOException {
    ColorIndex index = open(plane());
    assertThat(index.pointCount()).isZero();
    assertThat(index.colorId("a")).isEqualTo(-1);
    assertThat(histogram(index, c -> c.atLeast(0, 1))).isEmpty();
    assertThat(index.newCursor().isEmpty()).isTrue();
    assertThat(index.newCursor().top(3).next()).isFalse();
  }

  @Test
  void oneRow() throws IOException {
    assertThat(histogram(open(at(plane(), 5).add("a")), c -> c.between(0, 5, 5)))
        .isEqualTo(Map.of("a", new DataSet.Sums(1, 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 256, 257, 65_536, 65_537, 1_000_000})
  void colorCountsAtTheEdgesOfEachWidth(int colorCount) throws IOException {
    int size = colorCount + Math.min(2 * colorCount, 140_000);
    IndexBuilder builder = plane();
    for (int x = 0; x < size; x++) {
      at(builder, x).add(Integer.toString(10_000_000 + x % colorCount));
    }
    ColorIndex index = open(builder);
    assertThat(index.colorCount()).isEqualTo(colorCount);
    long[] expected = new long[colorCount];
    for (int x = 3; x <= size - 5; x++) {
      expected[x % colorCount] += x * 7919L % 1009 >= 100 ? 1 : 0;
    }
    for (Structure structure : index.structures()) {
      long[] counts = new long[colorCount];
      QueryCursor cursor =
          index.newCursor().using(structure).between(0, 3, size - 5).atLeast(1, 100).histogram();
      while (cursor.next()) {
        counts[cursor.colorId()] += cursor.count();
      }
      assertThat(Arrays.mismatch(counts, expected))
          .as("first wrong color by %s", structure)
          .isEqualTo(-1);
    }
  }

  @Test
  void oneColorMoreThanSixteenBitsOftenInASlab() throws IOException {
    IndexBuilder builder =
        plane().catalog(Tuning.DEFAULT.withGrid(new GridTuning(256, 2, 8)).catalog());
    for (int x = 0; x < 400_000; x++) {
      at(builder, x).add(x % 1000 == 0 ? "rare" : "common");
    }
    assertThat(histogram(open(builder), c -> c.between(0, 76_000, 325_999)))
        .isEqualTo(
            Map.of(
                "common", new DataSet.Sums(249_750, 249_750), "rare", new DataSet.Sums(250, 250)));
  }

  @Test
  void secondEverywhereIsFirstOverallAndTiesGoByName() throws IOException {
    IndexBuilder builder = plane().segmentPoints(5);
    for (int x = 0; x < 50; x++) {
      builder.set(0, x).set(1, 0).add(x % 5 < 2 ? "second" : "local" + (9 - x / 5));
    }
    ColorIndex index = open(builder);
    assertThat(DataSet.rows(index, index.newCursor().top(3)).keySet())
        .containsExactly("second", "local0", "local1");
    assertThat(DataSet.rows(index, index.newCursor().top(Integer.MAX_VALUE))).hasSize(11);
  }

  @Test
  void namesAreKeptAsTypedAndNumberedByCodePoint() throws IOException {
    List<String> names = List.of("", " ", "00501", "501", "NA", "a\0b", "é", "\uFFFD", "😀");
    IndexBuilder builder = plane();
    for (int i = names.size() - 1; i >= 0; i--) {
      at(builder, i).add(names.get(i));
    }
    ColorIndex index = open(builder);
    assertThat(IntStream.range(0, index.colorCount()).mapToObj(index::colorName))
        .containsExactlyElementsOf(names);
    assertThat(names.stream().map(index::colorId)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(index.colorId("na")).isEqualTo(-1);
    assertThat(histogram(index, c -> {})).hasSize(9).containsEntry("", new DataSet.Sums(1, 1));
  }

  @Test
  void weightsAreExact() throws IOException {
    IndexBuilder builder = at(plane(), 0).add("mixed");
    at(builder, 1).add("big", 1L << 53);
    at(builder, 2).add("big", 1);
    at(builder, 3).add("big", 1);
    at(builder, 4).add("zero", 5);
    at(builder, 5).add("zero", -5);
    at(builder, 6).add("ends", Long.MAX_VALUE);
    at(builder, 7).add("ends", Long.MIN_VALUE);
    at(builder, 8).add("mixed", 10);
    ColorIndex index = open(builder.weightScale(2));
    assertThat(index.isWeighted()).isTrue();
    assertThat(index.weightScale()).isEqualTo(2);
    assertThat(histogram(index, c -> {}))
        .isEqualTo(
            Map.of(
                "big",
                new DataSet.Sums(3, (1L << 53) + 2),
                "zero",
                new DataSet.Sums(2, 0),
                "ends",
                new DataSet.Sums(2, -1),
                "mixed",
                new DataSet.Sums(2, 11)));
  }

  @Test
  void aSumThatCouldOverflowIsRefusedAndLeavesNoRow() throws IOException {
    IndexBuilder builder = at(at(plane(), 0).add("a", Long.MAX_VALUE), 1).add("a", -1);
    assertThatThrownBy(() -> at(builder, 2).add("a", 1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'a'", "overflow");
    assertThat(histogram(open(builder), c -> {}))
        .isEqualTo(Map.of("a", new DataSet.Sums(2, Long.MAX_VALUE - 1)));
  }

  @Test
  void aRefusedWeightDoesNotMakeTheIndexWeighted() throws IOException {
    IndexBuilder builder = at(plane(), 0).add("a");
    assertThatThrownBy(() -> at(builder, 1).add("a", Long.MAX_VALUE))
        .hasMessageContaining("overflow");
    assertThat(open(builder).isWeighted()).isFalse();
  }
}
