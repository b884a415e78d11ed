package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveIndexTest extends WithIndexes {
  private Path file(String... colors) throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"));
    for (int i = 0; i < colors.length; i++) {
      builder.set(0, i).add(colors[i]);
    }
    return write(builder);
  }

  private static List<String> rows(QueryCursor cursor) {
    List<String> rows = new ArrayList<>();
    while (cursor.next()) {
      rows.add(cursor.colorName() + cursor.count());
    }
    return rows;
  }

  @Test
  void aResultKeepsItsFileAndTheNextQueryMovesOnWithItsRange() throws IOException {
    try (LiveIndex live = LiveIndex.open(file("a", "a", "b", "c"))) {
      QueryCursor cursor = live.newCursor().atMost(0, 2).top(9);
      ColorIndex first = live.current();
      live.reload(file("x", "y", "z", "z", "w", "v"));
      assertThat(cursor.index()).isSameAs(first);
      assertThat(rows(cursor)).containsExactly("a2", "b1");
      assertThat(first.colorName(2)).isEqualTo("c");
      assertThatThrownBy(first::newCursor).hasMessageContaining("closed");
      assertThat(rows(cursor.top(9))).containsExactly("x1", "y1", "z1");
      assertThat(cursor.index()).isSameAs(live.current());
    }
  }

  @Test
  void aBadFileIsRefusedAndTheOldOneServes() throws IOException {
    Path good = file("a");
    Path damaged = file("b");
    byte[] bytes = Files.readAllBytes(damaged);
    bytes[bytes.length / 2] ^= 1;
    Files.write(damaged, bytes);
    Path otherAxes = write(ColorIndex.builder(Axis.ofDouble("x")));
    try (LiveIndex live = LiveIndex.open(good)) {
      assertThatThrownBy(() -> live.reload(damaged)).isInstanceOf(IndexFormatException.class);
      assertThatThrownBy(() -> live.reload(folder.resolve("none")))
          .isInstanceOf(NoSuchFileException.class);
      assertThatThrownBy(() -> live.reload(otherAxes))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContainingAll("x:long", "x:double");
      QueryCursor cursor = live.newCursor();
      assertThat(rows(cursor.histogram())).containsExactly("a1");
      ColorIndex.builder(Axis.ofLong("x")).set(0, 0).add("new").writeTo(good);
      live.reload();
      assertThat(rows(cursor.histogram())).containsExactly("new1");
    }
  }

  @Test
  void aFileThatLostItsWeightsIsRefused() throws IOException {
    Path weighted = write(ColorIndex.builder(Axis.ofLong("x")).set(0, 0).add("a", 7));
    try (LiveIndex live = LiveIndex.open(weighted)) {
      assertThatThrownBy(() -> live.reload(file("a")))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("expected weights");
      QueryCursor cursor = live.newCursor().histogram();
      assertThat(cursor.next()).isTrue();
      assertThat(cursor.weight()).isEqualTo(7);

      live.reload(file());
      assertThat(cursor.isEmpty()).isTrue();
    }
  }

  @Test
  void theReloadMakesTheScratchAndNotTheNextQuery() throws IOException {
    String[] colors = IntStream.range(0, 50_000).mapToObj(i -> "c" + i).toArray(String[]::new);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Path path = file(colors);
    try (LiveIndex live = LiveIndex.open(path)) {
      QueryCursor cursor = live.newCursor().histogram();
      live.reload();

      long before = threads.getCurrentThreadAllocatedBytes();
      cursor.histogram();
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(colors.length);
      assertThat(cursor.index()).isSameAs(live.current());
      assertThat(rows(cursor)).hasSize(colors.length);
    }
  }

  @Test
  void aForcedStructureMustBeInTheNewFileToo() throws IOException {
    try (LiveIndex live = LiveIndex.open(file("a"))) {
      QueryCursor cursor = live.newCursor().using(Structure.GRID);
      live.reload(write(ColorIndex.builder(Axis.ofLong("x")).without(Structure.GRID)));
      assertThatThrownBy(cursor::colors).isInstanceOf(UnsupportedQueryException.class);
      assertThat(cursor.usingPlanner().isEmpty()).isTrue();
    }
  }

  @Test
  void closingEndsQueriesAndReloads() throws IOException {
    LiveIndex live = LiveIndex.open(file("a"));
    QueryCursor cursor = live.newCursor();
    live.close();
    live.close();
    assertThatThrownBy(cursor::colors).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(live::newCursor).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(live::reload).isInstanceOf(IllegalStateException.class);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aForgottenIndexAndItsCursorAreUnmappedOnceCollected() throws Exception {
    Path path = file("a");
    ColorIndex[] held = {ColorIndex.open(path)};
    assertThat(held[0].newCursor().distinct()).isEqualTo(1);
    assertThat(isMapped(path)).isTrue();
    held[0] = null;
    for (int i = 0; i < 500 && isMapped(path); i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(isMapped(path)).isFalse();
  }

  private static boolean isMapped(Path path) throws IOException {
    return Files.readString(Path.of("/proc/self/maps")).contains(path.toRealPath().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anIndexOpensFromPartOfABuffer(boolean direct) throws IOException {
    byte[] bytes = Files.readAllBytes(file("a", "b", "b"));
    ByteBuffer buffer =
        direct
            ? ByteBuffer.allocateDirect(bytes.length + 9)
            : ByteBuffer.allocate(bytes.length + 9);
    buffer.put(3, bytes).position(3).limit(3 + bytes.length);
    try (ColorIndex index = ColorIndex.open(buffer.asReadOnlyBuffer())) {
      assertThat(rows(index.newCursor().top(2))).containsExactly("b2", "a1");
    }
    ColorIndex.open(buffer).close();
    assertThat(buffer.position()).isEqualTo(3);
    assertThat(buffer.order()).isEqualTo(ByteOrder.BIG_ENDIAN);
    assertThatThrownBy(() -> ColorIndex.open(buffer.limit(bytes.length)))
        .isInstanceOf(IndexFormatException.class)
        .hasMessageStartingWith("the buffer");
  }
}
