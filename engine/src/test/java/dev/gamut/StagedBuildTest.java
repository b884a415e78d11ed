package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.Shuffle;
import dev.gamut.internal.index.admin.IndexAdmin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds of more rows than a segment, which are staged in files and split. */
class StagedBuildTest extends WithIndexes {
  private static final int SIZE = 100_000;
  private static final int SEGMENT_POINTS = 14_300;

  private static DataSet data(String kind) {
    SplittableRandom random = new SplittableRandom(1);
    long[][] points = new long[SIZE][];
    String[] colors = new String[SIZE];
    long[] weights = new long[SIZE];
    for (int i = 0; i < SIZE; i++) {
      points[i] =
          switch (kind) {
            case "spread" ->
                new long[] {random.nextLong(), random.nextLong() >> random.nextInt(64)};
            case "ties" -> new long[] {random.nextInt(2), random.nextInt(3)};
            default -> new long[] {7, 7};
          };
      colors[i] = "c" + random.nextInt(kind.equals("spread") ? 300 : 2);
      weights[i] = i < SIZE / 2 ? 1 : random.nextInt(2);
    }
    return new DataSet(points, 2, colors, weights);
  }

  /**
   * Rows of weight 1 are added without one, so the weights may start after some rows are staged.
   */
  private IndexBuilder builder(DataSet data, int[] order) {
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofLong("a0"), Axis.ofLong("a1"))
            .stagingFolder(folder)
            .segmentPoints(SEGMENT_POINTS);
    for (int row : order) {
      builder.set(0, data.points[row][0]).set(1, data.points[row][1]);
      if (data.weights[row] == 1) {
        builder.add(data.colors[row]);
      } else {
        builder.add(data.colors[row], data.weights[row]);
      }
    }
    return builder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"spread", "ties", "one place"})
  void segmentsAreExactAndDoNotDependOnTheRowsOrder(String kind) throws IOException {
    DataSet data = data(kind);
    int[] order = RadixSort.identity(SIZE);
    List<Double> shares = new ArrayList<>();
    Path path = write(builder(data, order).progress(shares::add));
    Path shuffled = write(builder(data, Shuffle.of(order, new SplittableRandom(2))));
    assertThat(path).hasSameBinaryContentAs(shuffled);
    assertThat(shares).hasSize(8).isSorted().startsWith(0.0).endsWith(1.0);
    assertThat(IndexAdmin.verify(path).segmentCount()).isEqualTo(7);
    IndexAdmin.rebuild(path, Long.MAX_VALUE, points -> {});
    assertThat(path).hasSameBinaryContentAs(shuffled);
    try (Stream<Path> files = Files.list(folder);
        ColorIndex index = ColorIndex.open(path)) {
      assertThat(files).containsExactlyInAnyOrder(path, shuffled);
      SplittableRandom random = new SplittableRandom(3);
      for (int i = 0; i < 40; i++) {
        long[][] box = data.window(random, 2);
        assertThat(histogram(index, cursor -> DataSet.select(cursor, box)))
            .isEqualTo(data.scan(box));
      }
    }
  }

  @Test
  void segmentsOutsideAreSkippedAndThoseInsideCostOneList() throws IOException {
    DataSet data = data("spread");
    QueryCursor cursor = open(builder(data, RadixSort.identity(SIZE))).newCursor();
    long[] point = data.points[0];
    cursor.between(0, point[0], point[0]).between(1, point[1], point[1]).histogram();
    assertThat(cursor.explain()).contains("in 1 of 7 segments");
    cursor.reset().histogram();
    assertThat(cursor.explain()).startsWith("tree in 7 of 7 segments");
    assertThat(DataSet.steps(cursor)).isLessThan(7 * 3 * 300);
  }

  @Test
  void aStagingFailureNamesTheFolderAndLosesNoEarlierRow() throws IOException {
    Path missing = folder.resolve("missing");
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofLong("x")).segmentPoints(40_000).stagingFolder(missing);
    for (int i = 0; i < 40_000; i++) {
      builder.set(0, i).add("a");
    }
    assertThatThrownBy(() -> builder.set(0, -1).add("b"))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(missing.toString());
    Thread.currentThread().interrupt();
    try {
      builder.stagingFolder(folder).set(0, -1).add("c");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(histogram(open(builder), cursor -> {}))
        .isEqualTo(Map.of("a", new DataSet.Sums(40_000, 40_000), "c", new DataSet.Sums(1, 1)));
  }

  @Test
  void limitsAreRefusedByName() throws IOException {
    String longest = "é".repeat(32_767) + "x";
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add(longest);
    assertThatThrownBy(() -> builder.set(0, 2).add(longest + "y"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("row 2", "65536 bytes", "65535");
    assertThatThrownBy(() -> Axis.ofLong(longest + "y")).hasMessageContaining("65535");
    assertThat(open(builder).colorName(0)).isEqualTo(longest);
    try (IndexBuilder tiny = ColorIndex.builder(Axis.ofLong("x")).segmentPoints(1)) {
      IntStream.rangeClosed(0, 65_536).forEach(i -> tiny.set(0, i).add("a"));
      assertThatThrownBy(() -> tiny.writeTo(folder.resolve("tiny")))
          .hasMessageContaining("65536 segments");
    }
  }
}
