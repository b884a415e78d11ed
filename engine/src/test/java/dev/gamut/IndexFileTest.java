package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.layout.Checksums;
import dev.gamut.layout.Directory;
import dev.gamut.layout.Header;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexFileTest extends WithIndexes {
  private static final DataSet DATA =
      DataSet.uniform(3, 300, 2, DataSet.Coloring.FEW, DataSet.Weighting.SMALL);

  private void assertRefused(byte[] bytes, IndexFormatException.Reason reason, String pattern)
      throws IOException {
    Path path = Files.write(folder.resolve("bad.gamut"), bytes);
    assertThatThrownBy(() -> ColorIndex.open(path))
        .isInstanceOfSatisfying(
            IndexFormatException.class,
            e -> {
              assertThat(e.reason()).isEqualTo(reason);
              assertThat(e.getMessage()).startsWith(path + ": ").containsPattern(pattern);
            });
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    byte[] good =
        Files.readAllBytes(
            write(
                DataSet.uniform(3, 20, 2, DataSet.Coloring.FEW, DataSet.Weighting.NONE).builder()));
    assertThat(good.length).isGreaterThan(2000);
    for (int i = 0; i < good.length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= (byte) (1 << (i % 8));
      assertRefused(
          changed,
          i < 8 ? IndexFormatException.Reason.FOREIGN : IndexFormatException.Reason.CORRUPT,
          "header|directory|section [a-z.]+");
      assertRefused(
          Arrays.copyOf(good, i),
          i == 0 ? IndexFormatException.Reason.FOREIGN : IndexFormatException.Reason.CORRUPT,
          "header");
    }
  }

  @Test
  void foreignAndNewerFilesAreToldApart() throws IOException {
    assertRefused(
        "x,y,color\n1,2,a\n".getBytes(StandardCharsets.UTF_8),
        IndexFormatException.Reason.FOREIGN,
        "not a Gamut index");
    byte[] good = Files.readAllBytes(write(DATA.builder()));
    byte[] newer = good.clone();
    ByteBuffer.wrap(newer).put(new Header(2, 0, good.length, 0).encode());
    assertRefused(newer, IndexFormatException.Reason.TOO_NEW, "format 2");
    assertRefused(
        withVersion(good, SectionKind.TREE_NODES),
        IndexFormatException.Reason.TOO_NEW,
        "tree.nodes");
    assertThatThrownBy(() -> ColorIndex.open(folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("not a regular file");
  }

  @Test
  void verifyNamesTheFileAndTheDamagedSection() throws IOException {
    Path path = write(DATA.builder());
    byte[] bytes = Files.readAllBytes(path);
    bytes[Header.BYTES] ^= 1;
    Files.write(path, bytes);
    assertThatThrownBy(() -> IndexAdmin.verify(path))
        .isInstanceOf(FileSystemException.class)
        .hasMessageStartingWith(path + ": section schema at byte 64 is damaged");
  }

  @Test
  void aFailedQueryBlamesTheFileOnlyIfItsChecksumsWereSkipped() throws IOException {
    Path path = write(DATA.builder());
    RuntimeException bug = new ArithmeticException();
    try (ColorIndex checked = ColorIndex.open(path);
        ColorIndex lazy = ColorIndex.openLazily(path)) {
      assertThat(checked.explained(bug)).isSameAs(bug);
      assertThat(lazy.explained(bug)).hasCauseInstanceOf(IndexFormatException.class);
      assertThat(checked.explained(LayoutException.corrupt("a section", "1", 2)))
          .hasCauseInstanceOf(IndexFormatException.class);
    }
  }

  @Test
  void anUnknownAcceleratorIsSkippedUntilARebuild() throws IOException {
    Path path = write(DATA.builder().seed(9).segmentPoints(200).weightScale(3));
    byte[] good = Files.readAllBytes(path);
    Files.write(path, withVersion(good, SectionKind.GRID_ROWS));
    long[][] box = {{1000, 700_000}, {200_000, 900_000}};
    try (ColorIndex index = ColorIndex.open(path)) {
      QueryCursor cursor = DataSet.select(index.newCursor().using(Structure.GRID), box).histogram();
      assertThat(DataSet.rows(index, cursor)).isNotEmpty().isEqualTo(DATA.scan(box));
      assertThat(cursor.explain()).startsWith("tree").contains("outdated");
    }
    assertThat(IndexAdmin.verify(path).outdated()).containsExactly(Structure.GRID);
    IndexAdmin.rebuild(path, Long.MAX_VALUE, points -> {});
    assertThat(path).hasBinaryContent(good);
  }

  private static byte[] withVersion(byte[] file, SectionKind kind) {
    UnaryOperator<SectionEntry> change =
        e ->
            e.kindCode() != kind.code()
                ? e
                : new SectionEntry(
                    e.kindCode(),
                    200,
                    e.required(),
                    e.segment(),
                    e.part(),
                    e.checksum(),
                    e.byteOffset(),
                    e.byteLength());
    Header header = Header.decode(ByteBuffer.wrap(file), file.length);
    int start = (int) header.directoryOffset();
    ByteBuffer directory =
        Directory.encode(
            Directory.decode(ByteBuffer.wrap(file, start, file.length - start), header).stream()
                .map(change)
                .toList());
    byte[] changed = file.clone();
    ByteBuffer.wrap(changed)
        .put(new Header(1, header.sectionCount(), file.length, Checksums.of(directory)).encode())
        .position(start)
        .put(directory);
    return changed;
  }

  @Test
  void rowsInAnyOrderAndRebuildsGiveTheSameBytes() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      DataSet data = DataSet.random(random, seed == 0 ? 200_000 : 3000, 1 + (seed + 1) % 4);
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, data.points.length).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      DataSet shuffled =
          new DataSet(
              order.stream().map(i -> data.points[i]).toArray(long[][]::new),
              data.axisCount,
              order.stream().map(i -> data.colors[i]).toArray(String[]::new),
              data.weighted ? order.stream().mapToLong(i -> data.weights[i]).toArray() : null);
      int segmentPoints = seed % 3 == 1 ? 700 : 1 << 20;
      Path first = write(data.builder().segmentPoints(segmentPoints));
      Path second = write(shuffled.builder().segmentPoints(segmentPoints));
      assertThat(Files.mismatch(first, second)).as("seed %d, shuffled", seed).isEqualTo(-1);
      IndexAdmin.rebuild(second, Long.MAX_VALUE, points -> {});
      assertThat(Files.mismatch(first, second)).as("seed %d, rebuilt", seed).isEqualTo(-1);
    }
  }

  @Test
  void fewerGridBytesGiveASmallerFileWithTheSameAnswersAndSurviveARebuild() throws IOException {
    DataSet data = DataSet.uniform(5, 60_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    List<Long> sizes = new ArrayList<>();
    for (int gridBytes : new int[] {0, 2, 256}) {
      Path path = write(data.builder().gridBytes(gridBytes));
      sizes.add(Files.size(path));
      SplittableRandom random = new SplittableRandom(1);
      try (ColorIndex index = ColorIndex.open(path)) {
        for (int i = 0; i < 30; i++) {
          long[][] box = data.window(random, 2);
          assertThat(histogram(index, c -> DataSet.select(c, box))).isEqualTo(data.scan(box));
        }
      }
      byte[] built = Files.readAllBytes(path);
      IndexAdmin.rebuild(path, Long.MAX_VALUE, points -> {});
      assertThat(path).hasBinaryContent(built);
      IndexReport report = IndexAdmin.inspect(path);
      assertThat(report.gridBytes()).isEqualTo(gridBytes);
      assertThat(report.parts())
          .filteredOn(part -> part.name().equals(SectionKind.GRID_ROWS.label()))
          .singleElement()
          .matches(part -> part.bytes() <= (long) Math.max(1, gridBytes) * data.points.length);
    }
    assertThat(sizes).hasSize(3).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 257})
  void gridBytesOutOfRangeAreRefused(int gridBytes) {
    assertThatThrownBy(() -> DATA.builder().gridBytes(gridBytes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("the grid's bytes a point must be from 0 to 256, not " + gridBytes);
  }

  @Test
  void theReportAddsUpToTheFile() throws IOException {
    Path path = write(DATA.builder().segmentPoints(128));
    IndexReport report = IndexAdmin.inspect(path);
    assertThat(report.segmentCount()).isEqualTo(3);
    assertThat(report.parts().stream().mapToLong(IndexReport.Part::bytes).sum())
        .isEqualTo(Files.size(path));
  }

  @Test
  void anInterruptedBuildLeavesTheOldIndexAndNothingElse() throws IOException {
    Path path = write(DATA.builder());
    byte[] before = Files.readAllBytes(path);
    IndexBuilder other = ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("new");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> other.writeTo(path)).isInstanceOf(IOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(path).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly(path.getFileName().toString());
    assertThatThrownBy(() -> other.writeTo(folder.resolve("missing/x.gamut")))
        .hasMessageContaining("folder does not exist");
  }

  @Test
  void readersOfAReplacedFileKeepTheOldOne() throws IOException {
    Path path = write(DATA.builder());
    try (ColorIndex old = ColorIndex.openLazily(path)) {
      ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("new").writeTo(path);
      assertThat(colors(old, c -> {})).hasSize(7);
      try (ColorIndex fresh = ColorIndex.open(path)) {
        assertThat(colors(fresh, c -> {})).containsExactly("new");
      }
    }
  }

  @Test
  void axesComeBackAsGiven() throws IOException {
    List<Axis> axes =
        List.of(
            Axis.ofTimestamp("größe", TimeUnit.MICROSECONDS), Axis.ofDouble("b"), Axis.ofLong("c"));
    ColorIndex index = open(ColorIndex.builder(axes.toArray(Axis[]::new)));
    assertThat(index.axes()).isEqualTo(axes);
    assertThat(index.axes().get(0).timeUnit()).contains(TimeUnit.MICROSECONDS);
    assertThat(index.axes().stream().map(Axis::type))
        .containsExactly(Axis.Type.TIMESTAMP, Axis.Type.DOUBLE, Axis.Type.LONG);
  }
}
