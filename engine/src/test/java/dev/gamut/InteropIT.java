package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.openhft.chronicle.bytes.Bytes;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agrona and Chronicle buffers, in and out. */
class InteropIT extends WithIndexes {
  private static final String LONG_NAME = "é".repeat(5000);
  private Path path;

  @BeforeEach
  void writeIndex() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"));
    builder.set(0, 0).add("", -5).set(0, 1).add(LONG_NAME, 7).set(0, 1).add(LONG_NAME, 8);
    IntStream.range(2, 300).forEach(i -> builder.set(0, i).add("c" + i, i));
    path = write(builder);
  }

  /** The documented encoding, from the cursor's own rows. */
  private static byte[] expected(QueryCursor cursor, boolean counts) {
    ByteBuffer out =
        ByteBuffer.allocate(1 << 16)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0)
            .putInt(counts ? 1 : 0);
    while (cursor.next()) {
      out.putInt(0, out.getInt(0) + 1).putInt(cursor.colorId());
      if (counts) {
        out.putLong(cursor.count()).putLong(cursor.weight());
      }
      byte[] name = cursor.colorName().getBytes(StandardCharsets.UTF_8);
      out.putInt(name.length).put(name);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  @ParameterizedTest
  @CsvSource({"true, 300", "false, 300", "true, -1", "false, 0"})
  void bothSinksGetTheDocumentedBytes(boolean counts, long high) throws IOException {
    try (ColorIndex index = ColorIndex.open(path)) {
      QueryCursor cursor = index.newCursor().atMost(0, high);
      byte[] expected = expected(counts ? cursor.histogram() : cursor.colors(), counts);
      ExpandableArrayBuffer agrona = new ExpandableArrayBuffer(4);
      assertThat(cursor.encodedLength()).isEqualTo(expected.length);
      assertThat(cursor.writeTo(agrona, 3)).isEqualTo(expected.length);
      assertThat(Arrays.copyOfRange(agrona.byteArray(), 3, 3 + expected.length))
          .isEqualTo(expected);
      Bytes<?> chronicle = Bytes.allocateElasticDirect();
      assertThat(ChronicleResults.write(cursor, chronicle)).isEqualTo(expected.length);
      assertThat(chronicle.toByteArray()).isEqualTo(expected);
      chronicle.releaseLast();
    }
  }

  @Test
  void whatDoesNotFitIsNotWritten() throws IOException {
    try (ColorIndex index = ColorIndex.open(path)) {
      QueryCursor cursor = index.newCursor().top(300);
      byte[] small = new byte[9000];
      assertThatThrownBy(() -> cursor.writeTo(new UnsafeBuffer(small), 0))
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageContaining("9000");
      assertThat(cursor.next()).isTrue();
      assertThatThrownBy(() -> cursor.writeColorName(new UnsafeBuffer(small), 0))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> ChronicleResults.write(cursor, Bytes.wrapForWrite(small)))
          .isInstanceOf(BufferOverflowException.class);
      assertThat(small).containsOnly(0);
      UnsafeBuffer exact = new UnsafeBuffer(new byte[10_001]);
      assertThat(exact.getStringWithoutLengthUtf8(1, cursor.writeColorName(exact, 1)))
          .isEqualTo(LONG_NAME);
    }
  }

  @Test
  void anIndexOpensFromAnyAgronaBuffer() throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length + 5).put(5, bytes);
    UnsafeBuffer inPlace = new UnsafeBuffer(direct, 5, bytes.length);
    ByteBuffer heap =
        ByteBuffer.allocate(bytes.length + 7).put(7, bytes).slice(2, bytes.length + 5);
    List<DirectBuffer> buffers =
        List.of(
            inPlace,
            new UnsafeBuffer(bytes),
            new UnsafeBuffer(heap, 5, bytes.length),
            new UnsafeBuffer(inPlace.addressOffset(), bytes.length));
    int colors = 0;
    for (DirectBuffer buffer : buffers) {
      try (ColorIndex index = ColorIndex.open(buffer)) {
        colors += index.newCursor().distinct();
      } finally {
        Reference.reachabilityFence(direct);
      }
    }
    assertThat(colors).isEqualTo(4 * 300);
  }

  @Test
  void aLiveQueryAndItsOutputAllocateNothing() throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    UnsafeBuffer agrona = new UnsafeBuffer(ByteBuffer.allocateDirect(1 << 16));
    Bytes<?> chronicle = Bytes.allocateDirect(1 << 16);
    try (LiveIndex live = LiveIndex.open(path)) {
      QueryCursor cursor = live.newCursor();
      live.reload();
      long least = Long.MAX_VALUE;
      // The first rounds bind to the new file, and load and compile classes.
      for (int round = 0; round < 20; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 300; i++) {
          cursor.reset().atMost(0, i).histogram().next();
          cursor.writeColorName(agrona, 0);
          cursor.writeTo(agrona, 0);
          ChronicleResults.write(cursor, chronicle.clear());
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
    chronicle.releaseLast();
  }
}
