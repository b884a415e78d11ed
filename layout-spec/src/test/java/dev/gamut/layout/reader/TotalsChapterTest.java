package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tree's optional sections agree with its points. */
class TotalsChapterTest {
  private final Segment segment;
  private final List<StoredPoint> points;

  TotalsChapterTest() throws IOException {
    segment = IndexFile.read("totals", Golden.content("totals")).segments().get(0);
    points = Tree.read(segment).points();
  }

  @Test
  void ranksGoByTheirIds() {
    Bytes ranks = segment.section(Kind.TREE_RANKS, 0);
    assertThat(
            IntStream.range(0, ranks.length() / 4)
                .map(i -> segment.colorId(ranks.i32(4 * i)))
                .toArray())
        .isEqualTo(IntStream.range(0, segment.colorCount()).toArray());
  }

  @Test
  void postingsAreThePositionsOfEachRareColor() {
    Bytes postings = segment.section(Kind.TREE_POSTINGS, 0);
    int first = postings.i32(0);
    int colorCount = postings.i32(4);
    int width = Bytes.ceilDiv(Bytes.bits(points.size() - 1), 8);
    assertThat(colorCount).isEqualTo(segment.colorCount()).isGreaterThan(first);
    for (int i = 0; i < colorCount - first; i++) {
      int rank = first + i;
      assertThat(
              IntStream.range(postings.i32(8 + 4 * i), postings.i32(12 + 4 * i))
                  .map(
                      entry ->
                          (int)
                              postings.unsigned(
                                  12 + 4 * (colorCount - first) + width * entry, width))
                  .toArray())
          .isEqualTo(
              IntStream.range(0, points.size())
                  .filter(point -> points.get(point).color().rank() == rank)
                  .toArray());
    }
  }

  @Test
  void weightsAreThoseBeforeEachLeaf() {
    Bytes weights = segment.section(Kind.TREE_WEIGHTS, 0);
    assertThat(weights.length()).isEqualTo(8 * (Bytes.ceilDiv(points.size(), 128) + 1));
    for (int leaf = 0; leaf < weights.length() / 8; leaf++) {
      assertThat(weights.i64(8 * leaf))
          .isEqualTo(
              points.stream()
                  .limit(128L * leaf)
                  .mapToLong(point -> point.color().storedWeight())
                  .sum());
    }
  }

  /** Points of one key may come in any order, so this checks what a range can see. */
  @Test
  void repeatsCountTheColorsFromEachKeyOn() {
    List<Long> keys = new Predecessor(segment.section(Kind.TREE_KEYS, 0)).keys();
    assertThat(keys).isEqualTo(points.stream().map(point -> point.keys().get(0)).sorted().toList());
    int[] values = IntStream.range(0, keys.size()).map(this::repeat).toArray();
    for (long key : Set.copyOf(keys)) {
      int from = keys.indexOf(key);
      assertThat(Arrays.stream(values, from, values.length).filter(value -> value <= from).count())
          .isEqualTo(
              points.stream()
                  .filter(point -> point.keys().get(0) >= key)
                  .map(point -> point.color().rank())
                  .distinct()
                  .count());
    }
  }

  @Test
  void theLineHasEachLeafsPointsInKeyOrder() {
    List<Long> keys = new Predecessor(segment.section(Kind.TREE_KEYS, 0)).keys();
    List<PointColor> colors = PointColor.readAll(segment.section(Kind.TREE_LINE, 0));
    assertThat(colors).hasSize(1000);
    for (int first = 0; first < colors.size(); first += 128) {
      int end = Math.min(colors.size(), first + 128);
      assertThat(
              IntStream.range(first, end)
                  .mapToObj(i -> List.of(keys.get(i), colors.get(i)))
                  .toList())
          .containsExactlyInAnyOrderElementsOf(
              points.subList(first, end).stream()
                  .map(point -> List.of(point.keys().get(0), point.color()))
                  .toList());
    }
  }

  private int repeat(int position) {
    Bytes matrix = segment.section(Kind.TREE_REPEATS, 0);
    int levelBytes = 4 + 20 * (points.size() / 128 + 1);
    int value = 0;
    int index = position;
    for (int level = 0; level < Bytes.bits(points.size()); level++) {
      int stretch = level * levelBytes + 4 + 20 * (index / 128);
      int ones =
          matrix.i32(stretch)
              + (int)
                  IntStream.range(0, index % 128).filter(i -> matrix.bit(stretch + 4, i)).count();
      boolean bit = matrix.bit(stretch + 4, index % 128);
      value = 2 * value + (bit ? 1 : 0);
      index = bit ? matrix.i32(level * levelBytes) + ones : index - ones;
    }
    return value;
  }
}
