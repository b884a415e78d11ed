package dev.gamut.bench.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.IndexFormatException;
import dev.gamut.LiveIndex;
import dev.gamut.QueryCursor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReloadSoakTest {
  private static final int RELOADS = 1000;
  private static final int RELOADS_PER_BAD_FILE = 10;
  private static final int READERS = 3;
  private static final Path MAPS = Path.of("/proc/self/maps");
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

  @TempDir Path folder;
  private final AtomicInteger newestAnswer = new AtomicInteger();
  private volatile int offered;
  private volatile int loaded;
  private volatile boolean stop;

  // The limit only turns a deadlock into a failure.
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyAnswerIsWhollyFromACurrentFileAndNothingLeaks() throws Exception {
    Path path = Edition.write(0, folder.resolve("0.gamut"));
    ExecutorService threads = Executors.newFixedThreadPool(READERS);
    int refusals = 0;
    try (LiveIndex live = LiveIndex.open(path)) {
      QueryCursor idle = live.newCursor();
      assertThat(Edition.answering(idle)).isZero();
      List<Future<Long>> readers =
          Stream.generate(() -> threads.submit(() -> queryUntilStopped(live)))
              .limit(READERS)
              .toList();
      for (int edition = 1; edition <= RELOADS; edition++) {
        if (edition % RELOADS_PER_BAD_FILE == 0) {
          offerBadFile(live, path, refusals++);
        }
        path = reload(live, path, edition);
        assertMapped(List.of(path));
        awaitAnswer(edition, readers);
      }
      stop = true;
      for (Future<Long> reader : readers) {
        assertThat(reader.get()).isPositive();
      }
      assertThat(Edition.answering(idle)).isEqualTo(RELOADS);
    } finally {
      stop = true;
      threads.shutdown();
    }
    assertThat(newestAnswer).hasValue(RELOADS);
    assertThat(refusals).isEqualTo(100);
    assertMapped(List.of());
  }

  private long queryUntilStopped(LiveIndex live) {
    long queries = 0;
    try (QueryCursor cursor = live.newCursor()) {
      for (int previous = 0; !stop; queries++) {
        int oldest = Math.max(previous, loaded);
        previous = Edition.answering(cursor);
        assertThat(previous).as("the edition that answered").isBetween(oldest, offered);
        newestAnswer.accumulateAndGet(previous, Math::max);
        if (queries % 64 == 0) {
          // With fewer cores than threads, each reload would otherwise wait out whole time slices.
          LockSupport.parkNanos(1);
        }
      }
    }
    return queries;
  }

  /** Two in three editions are rebuilt over the served file, and the third gets a new path. */
  private Path reload(LiveIndex live, Path served, int edition) throws IOException {
    boolean inPlace = edition % 3 != 0;
    Path path = Edition.write(edition, inPlace ? served : folder.resolve(edition + ".gamut"));
    offered = edition;
    if (inPlace) {
      live.reload();
    } else {
      live.reload(path);
    }
    loaded = edition;
    return path;
  }

  private void offerBadFile(LiveIndex live, Path served, int turn) throws IOException {
    Path bad = folder.resolve("bad.gamut");
    byte[] bytes = Files.readAllBytes(served);
    switch (turn % 4) {
      case 0 -> {
        bytes[bytes.length / 2] ^= 1;
        Files.move(Files.write(bad, bytes), served, StandardCopyOption.ATOMIC_MOVE);
        assertThatThrownBy(live::reload).isInstanceOf(IndexFormatException.class);
      }
      case 1 -> {
        Files.write(bad, Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> live.reload(bad)).isInstanceOf(IndexFormatException.class);
      }
      case 2 -> {
        try (IndexBuilder builder = ColorIndex.builder(Axis.ofLong("other"))) {
          builder.set(0, 1L).add("other").writeTo(bad);
        }
        assertThatThrownBy(() -> live.reload(bad)).isInstanceOf(IllegalArgumentException.class);
      }
      default -> {
        Files.delete(bad);
        assertThatThrownBy(() -> live.reload(bad)).isInstanceOf(NoSuchFileException.class);
      }
    }
    try (QueryCursor cursor = live.newCursor()) {
      assertThat(Edition.answering(cursor)).isEqualTo(loaded);
    }
  }

  /** Makes sure that every edition is queried, and brings out the failure of a reader. */
  private void awaitAnswer(int edition, List<Future<Long>> readers) throws Exception {
    do {
      for (Future<Long> reader : readers) {
        if (reader.isDone()) {
          reader.get();
        }
      }
      LockSupport.parkNanos(50_000);
    } while (newestAnswer.get() < edition);
  }

  /** Where the system lists them: just these files are mapped, once each, and none is open. */
  private void assertMapped(List<Path> expected) throws IOException {
    if (!Files.exists(MAPS)) {
      return;
    }
    Path real = folder.toRealPath();
    List<String> mapped =
        Files.readAllLines(MAPS).stream()
            .filter(line -> line.contains(real + "/"))
            .map(line -> line.substring(line.lastIndexOf('/') + 1))
            .toList();
    assertThat(mapped)
        .isEqualTo(expected.stream().map(path -> path.getFileName().toString()).toList());
    assertThat(openFiles()).isNotEmpty().noneMatch(file -> file.startsWith(real));
  }

  private static List<Path> openFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> descriptors = Files.list(DESCRIPTORS)) {
      for (Path descriptor : descriptors.toList()) {
        try {
          files.add(Files.readSymbolicLink(descriptor));
        } catch (NoSuchFileException e) {
          // Another thread has closed it since it was listed.
        }
      }
    }
    return files;
  }
}
