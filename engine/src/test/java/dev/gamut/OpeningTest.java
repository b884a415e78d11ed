package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Indexes that are not mapped, but read into memory of their own. */
class OpeningTest extends WithIndexes {
  private static final DataSet DATA =
      DataSet.uniform(3, 100_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.SMALL);
  private static final long[][] BOX = {{1000, 700_000}, {200_000, 900_000}};

  @Test
  void anEntryOfAJarOpens() throws IOException {
    Path jar = folder.resolve("service.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.copy(write(DATA.builder()), zip.getPath("data.gamut"));
      Files.writeString(
          zip.getPath("other.txt"),
          "this is text, and is long enough to be read as a header of a file");
    }
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        ColorIndex index = ColorIndex.open(zip.getPath("data.gamut"));
        ColorIndex lazy = ColorIndex.openLazily(zip.getPath("data.gamut"))) {
      assertThat(histogram(index, c -> DataSet.select(c, BOX))).isEqualTo(DATA.scan(BOX));
      assertThat(histogram(lazy, c -> DataSet.select(c, BOX))).isEqualTo(DATA.scan(BOX));
      assertThatThrownBy(() -> ColorIndex.open(zip.getPath("other.txt")))
          .isInstanceOf(IndexFormatException.class);
      assertThatThrownBy(() -> ColorIndex.open(zip.getPath("none")))
          .isInstanceOf(NoSuchFileException.class);
    }
  }

  @Test
  void theCopyOfAHeapBufferGoesWithCloseOrWithARefusal() throws IOException {
    byte[] bytes = Files.readAllBytes(write(DATA.builder()));
    long limit = directBytes() + bytes.length / 2;
    ColorIndex index = ColorIndex.open(ByteBuffer.wrap(bytes));
    assertThat(histogram(index, c -> DataSet.select(c, BOX))).isEqualTo(DATA.scan(BOX));
    index.close();
    assertThat(directBytes()).isLessThan(limit);
    assertThatThrownBy(index::newCursor).hasMessageContaining("closed");

    bytes[bytes.length / 2] ^= 1;
    assertThatThrownBy(() -> ColorIndex.open(ByteBuffer.wrap(bytes)))
        .isInstanceOf(IndexFormatException.class);
    assertThat(directBytes()).isLessThan(limit);
  }

  private static long directBytes() {
    return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
        .filter(pool -> pool.getName().equals("direct"))
        .mapToLong(BufferPoolMXBean::getMemoryUsed)
        .sum();
  }
}
