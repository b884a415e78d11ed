package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.grid.GridTuning;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a merge copies, widens and refuses, and how it replaces its target. */
class MergeTest extends WithIndexes {
  private static IndexBuilder line(long from, int rows, String color) {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"));
    LongStream.range(from, from + rows).forEach(x -> builder.set(0, x).add(color + x % 5));
    return builder;
  }

  private Path merged(IndexBuilder... builders) throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (IndexBuilder builder : builders) {
      inputs.add(write(builder));
    }
    Path target = folder.resolve("merged.gamut");
    ColorIndex.merge(inputs, target);
    return target;
  }

  private static List<String> rowsOf(Path file) throws IOException {
    try (ColorIndex index = ColorIndex.open(file);
        QueryCursor cursor = index.newCursor()) {
      List<String> rows = new ArrayList<>();
      for (cursor.points(); cursor.next(); ) {
        rows.add(cursor.colorName() + " " + cursor.doubleValue(0) + " " + cursor.weight());
      }
      return rows.stream().sorted().toList();
    }
  }

  private static List<Integer> gridChecksums(Path file) throws IOException {
    try (MappedFile mapped = MappedFile.open(file)) {
      return mapped.entries().stream()
          .filter(entry -> entry.kindCode() == SectionKind.GRID_ROWS.code() && entry.part() == 4)
          .map(SectionEntry::checksum)
          .toList();
    }
  }

  /** A grid of a tuning that does not ship shows that its segment was not built again. */
  private static IndexBuilder marked(IndexBuilder builder) {
    return builder.catalog(Tuning.DEFAULT.withGrid(new GridTuning(256, 7, 1)).catalog());
  }

  @Test
  void onlyTheSegmentsThatARangeCutsAreBuiltAgain() throws IOException {
    Path file = write(marked(line(0, 4000, "m").segmentPoints(1000)));
    List<Integer> before = gridChecksums(file);
    assertThat(before).hasSize(4);
    ColorIndex.merge(
        List.of(file, write(line(9000, 700, "a").segmentPoints(1000))),
        file,
        cursor -> cursor.between(0, 1300, 99_999));
    assertThat(IndexAdmin.verify(file).pointCount()).isEqualTo(3400);
    assertThat(gridChecksums(file)).hasSize(4).filteredOn(before::contains).hasSize(2);
  }

  @Test
  void largeHalvesAreCopiedAndManyAppendsLeaveFewSegments() throws IOException {
    Path file = merged(line(0, 100_000, "a"), line(0, 100_000, "b"));
    assertThat(IndexAdmin.inspect(file).segmentCount()).isEqualTo(2);
    for (int day = 0; day < 30; day++) {
      ColorIndex.merge(List.of(file, write(line(day, 9000, "c"))), file);
      assertThat(IndexAdmin.inspect(file).segmentCount()).isLessThanOrEqualTo(4);
    }
    assertThat(IndexAdmin.verify(file).pointCount()).isEqualTo(470_000);
  }

  @Test
  void everyGoldenFileMergesWithItself() throws IOException {
    List<Path> golden;
    try (Stream<Path> files = Files.list(Path.of("../layout-spec/golden/1"))) {
      golden = files.filter(file -> file.toString().endsWith(".gamut")).toList();
    }
    assertThat(golden).hasSizeGreaterThan(15);
    for (Path file : golden) {
      Path twice = folder.resolve("twice.gamut");
      ColorIndex.merge(List.of(file), twice);
      assertThat(rowsOf(twice)).as("%s", file).isEqualTo(rowsOf(file));
      ColorIndex.merge(List.of(file, twice), twice);
      IndexAdmin.verify(twice);
      assertThat(rowsOf(twice))
          .as("%s", file)
          .isEqualTo(rowsOf(file).stream().flatMap(row -> Stream.of(row, row)).toList());
    }
  }

  @Test
  void theNarrowerTypesAreWidened() throws IOException {
    Path file =
        merged(
            ColorIndex.builder(Axis.ofLong("x"))
                .metadata("day", "1")
                .metadata("source", "s")
                .set(0, 3)
                .add("plain"),
            ColorIndex.builder(Axis.ofDouble("x"))
                .metadata("day", "2")
                .weightScale(2)
                .set(0, 0.5)
                .add("cents", 7),
            ColorIndex.builder(Axis.ofLong("x")).weightScale(1).set(0, -4).add("dimes", -7));
    assertThat(rowsOf(file)).containsExactly("cents 0.5 7", "dimes -4.0 -70", "plain 3.0 100");
    try (ColorIndex index = ColorIndex.open(file)) {
      assertThat(index.weightScale()).isEqualTo(2);
      assertThat(index.metadata()).isEqualTo(Map.of("day", "2", "source", "s"));
    }
    assertThat(
            rowsOf(
                merged(
                    time(TimeUnit.DAYS, 2),
                    time(TimeUnit.SECONDS, 5),
                    ColorIndex.builder(Axis.ofLong("t")))))
        .containsExactly("a 172800.0 1", "a 5.0 1");
  }

  private static IndexBuilder time(TimeUnit unit, long ticks) {
    return ColorIndex.builder(Axis.ofTimestamp("t", unit)).set(0, ticks).add("a");
  }

  private static IndexBuilder weighing(long weight) {
    return ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("a", weight);
  }

  private void assertRefused(String cause, IndexBuilder... builders) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> merged(builders))
        .withMessageContaining(cause);
    assertThat(folder)
        .isDirectoryNotContaining(file -> !file.getFileName().toString().startsWith("index"));
  }

  @Test
  void whatCannotBeHeldExactlyIsRefusedByName() throws IOException {
    assertRefused(
        "index1.gamut: expected the axes x as in", line(0, 1, "a"), time(TimeUnit.DAYS, 1));
    assertRefused(
        "found numbers on axis 't'",
        time(TimeUnit.DAYS, 1),
        ColorIndex.builder(Axis.ofLong("t")).set(0, 1).add("a"));
    assertRefused("found the geo axes x, y", WithShapes.plane(), WithShapes.plane().geo());
    assertRefused(
        "axis 'x' has the integer 9007199254740993",
        line((1L << 53) + 1, 1, "a"),
        ColorIndex.builder(Axis.ofDouble("x")));
    assertRefused(
        "axis 't' has a time too far",
        time(TimeUnit.DAYS, 1_000_000),
        time(TimeUnit.NANOSECONDS, 1));
    assertRefused("the weight 4611686018427387904", weighing(1L << 62), weighing(1).weightScale(1));
    assertRefused("color 'a' could overflow", weighing(1L << 62), weighing(-5), weighing(1L << 62));
    assertRefused("at least one input");
    assertThat(rowsOf(merged(weighing(Long.MAX_VALUE), weighing(Long.MIN_VALUE)))).hasSize(2);
  }

  @Test
  void aDamagedInputLeavesTheTargetAsItWas() throws IOException {
    Path file = write(line(0, 500, "a"));
    byte[] before = Files.readAllBytes(file);
    byte[] damaged = before.clone();
    damaged[damaged.length / 2] ^= 1;
    Path bad = Files.write(folder.resolve("bad.gamut"), damaged);
    assertThatThrownBy(() -> ColorIndex.merge(List.of(file, bad), file))
        .isInstanceOf(IndexFormatException.class)
        .hasMessageContaining("bad.gamut");
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aLiveIndexServesAnAppend() throws IOException {
    Path file = write(line(0, 500, "b"));
    try (LiveIndex live = LiveIndex.open(file);
        QueryCursor cursor = live.newCursor()) {
      ColorIndex.merge(List.of(file, write(line(0, 20, "a"))), file);
      assertThat(cursor.total()).isEqualTo(500);
      live.reload();
      assertThat(cursor.total()).isEqualTo(520);
    }
  }

  /** Appends one file to another from two threads. */
  static final class Appender {
    static final int APPENDS = 40;

    public static void main(String[] args) {
      System.out.println("started");
      append(Path.of(args[0]), Path.of(args[1]));
    }

    static void append(Path file, Path added) {
      IntStream.range(0, 2)
          .mapToObj(
              thread ->
                  CompletableFuture.runAsync(
                      () -> appendHalf(file, added), task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
    }

    private static void appendHalf(Path file, Path added) {
      try {
        for (int i = 0; i < APPENDS / 2; i++) {
          ColorIndex.merge(List.of(file, added), file);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void appendsFromSeveralThreadsAndProcessesLoseNoRow() throws Exception {
    Path file = write(line(0, 0, "a"));
    Path added = write(line(0, 10, "a"));
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Appender.class.getName(),
                file.toString(),
                added.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("started");
      for (int round = 0; round < 3; round++) {
        Appender.append(file, added);
      }
      assertThat(other.waitFor()).isZero();
    } finally {
      other.destroyForcibly();
    }
    assertThat(IndexAdmin.verify(file).pointCount()).isEqualTo(4 * Appender.APPENDS * 10);
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
