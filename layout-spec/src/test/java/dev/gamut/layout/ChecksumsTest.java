package dev.gamut.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksumsTest {
  /** Behaves as Java 22 to 24's does on a buffer from a shared arena. */
  private static final class ArraysOnly implements Checksum {
    private final CRC32C crc = new CRC32C();

    @Override
    public void update(ByteBuffer buffer) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void update(int b) {
      crc.update(b);
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
      crc.update(bytes, offset, length);
    }

    @Override
    public long getValue() {
      return crc.getValue();
    }

    @Override
    public void reset() {
      crc.reset();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 65_535, 65_536, 65_537, 200_000})
  void aBufferThatTheJdkRefusesHasTheSameChecksum(int length) {
    byte[] bytes = new byte[length + 3];
    new Random(length).nextBytes(bytes);
    CRC32C expected = new CRC32C();
    expected.update(bytes, 3, length);
    ByteBuffer buffer = ByteBuffer.allocateDirect(bytes.length).put(bytes).position(3);
    assertThat(Checksums.of(buffer, new ArraysOnly())).isEqualTo((int) expected.getValue());
    assertThat(buffer.position()).isEqualTo(3);
  }
}
