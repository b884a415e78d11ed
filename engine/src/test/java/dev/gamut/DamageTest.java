package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.capped.CappedTuning;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.grid.GridTuning;
import dev.gamut.internal.structure.halfspace.HalfspaceTuning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * A file with every structure, cut at every length and with every byte changed in turn. {@code
 * -Dgamut.seed} picks other changes.
 */
@Timeout(
    value = 600,
    threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // only to turn a hang into a failure
class DamageTest extends WithIndexes {
  private static final int POINTS = 20;
  private static final long MAX_ALLOCATED_BYTES = 32 << 20;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private int answers;
  private int errors;

  private Path everyStructure() throws IOException {
    IndexBuilder builder =
        ColorIndex.builder(Axis.ofLong("x"), Axis.ofDouble("y"), Axis.ofLong("z"))
            .catalog(
                Tuning.DEFAULT
                    .withGrid(new GridTuning(256, 2, 2))
                    .withCube(new CubeTuning(256, 4, 1, 2, null))
                    .withCapped(new CappedTuning(2, 4, 16, 4))
                    .withBox(new BoxTuning(8, 16))
                    .withHalfspace(new HalfspaceTuning(5, 3, 4))
                    .catalog());
    Arrays.stream(Structure.values()).forEach(builder::with);
    for (int i = 0; i < POINTS; i++) {
      int y = i * 7 % POINTS;
      builder.set(0, i).set(1, y).set(2, i * i % 11 - i - y).add("c" + i % 3, i - 3);
    }
    return write(builder);
  }

  @Test
  void everyCutIsRefused() throws IOException {
    Path path = everyStructure();
    int refused = 0;
    long length = Files.size(path);
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      for (long size = length - 1; size >= 0; size--) {
        file.truncate(size);
        refused += refusals(path, false) + refusals(path, true);
      }
    }
    assertThat(refused).isEqualTo(2 * length);
  }

  @Test
  void everyChangeIsRefusedOrIfLazyGivesAnAnswerOrATypedError() throws IOException {
    Path path = everyStructure();
    byte[] bytes = Files.readAllBytes(path);
    SplittableRandom random = new SplittableRandom(Long.getLong("gamut.seed", 1));
    int refused = 0;
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      for (int at = 0; at < bytes.length; at++) {
        int change = random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt(1, 256);
        file.write(ByteBuffer.wrap(new byte[] {(byte) (bytes[at] ^ change)}), at);
        refused += refusals(path, false);
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
          useLazily(path);
        } catch (RuntimeException | Error e) {
          throw new AssertionError("byte " + at + " changed by " + change, e);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
            .as("bytes allocated, at byte %d", at)
            .isLessThan(MAX_ALLOCATED_BYTES);
        file.write(ByteBuffer.wrap(bytes, at, 1), at);
      }
    }
    System.out.printf("%,d bytes: %,d answers and %,d errors%n", bytes.length, answers, errors);
    assertThat(refused).isEqualTo(bytes.length);
    assertThat(answers).isGreaterThan(bytes.length);
    assertThat(errors).isGreaterThan(1000);
  }

  private static int refusals(Path path, boolean lazily) throws IOException {
    try {
      (lazily ? ColorIndex.openLazily(path) : ColorIndex.open(path)).close();
      return 0;
    } catch (IndexFormatException e) {
      assertThat(e.getMessage()).startsWith(path.toString());
      return 1;
    }
  }

  private void useLazily(Path path) throws IOException {
    try (ColorIndex index = ColorIndex.openLazily(path)) {
      QueryCursor cursor = index.newCursor();
      for (Structure structure : index.structures()) {
        for (int range = 0; range < 3 && index.axes().size() == 3; range++) {
          query(cursor.reset().using(structure), structure, range);
        }
      }
      query(cursor.usingPlanner().reset(), Structure.TREE, 0);
      index.colorId("c1");
    } catch (IndexFormatException e) {
      errors++;
    } catch (UncheckedIOException e) {
      assertThat(e.getCause()).isInstanceOf(IndexFormatException.class);
      errors++;
    }
  }

  private void query(QueryCursor cursor, Structure structure, int range) {
    boolean counts = !structure.toString().matches("dominance.*|box|halfspace.*");
    if (structure.toString().startsWith("halfspace")
        || (structure == Structure.TREE && range == 2)) {
      cursor.halfspace(range == 1 ? -1 : 3, 2, range == 2 ? -1 : 2, 20);
    } else if (structure == Structure.DOMINANCE_ORDERED
        || structure == Structure.DOMINANCE_SAMPLED) {
      cursor.atMost(0, 8 + 4 * range).atMost(1, 15).atMost(2, -18 + 4 * range);
    } else {
      cursor.between(0, 1 + 3 * range, 18 - range).between(1, 3 - range, 17 - 2 * range);
    }
    try {
      for (QueryCursor rows = counts ? cursor.histogram() : cursor.colors(); rows.next(); ) {
        assertThat(rows.colorName()).isEqualTo(cursor.index().colorName(rows.colorId()));
        if (counts) {
          assertThat(rows.count()).isPositive();
        }
      }
      answers++;
    } catch (UnsupportedQueryException e) {
      // The damage was to the orientation or the geo flag, so this is another index.
      errors++;
    } catch (UncheckedIOException e) {
      assertThat(e.getCause()).isInstanceOf(IndexFormatException.class);
      errors++;
    }
  }
}
