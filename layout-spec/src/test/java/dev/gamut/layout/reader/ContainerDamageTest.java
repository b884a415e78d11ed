package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The container's rules leave no byte unchecked. */
class ContainerDamageTest {
  @Test
  void everyFlippedByteIsCaught() throws IOException {
    byte[] content = Golden.content("types");
    int caught = 0;
    for (int i = 0; i < content.length; i++) {
      byte[] damaged = content.clone();
      damaged[i] ^= (byte) (1 << (i % 8));
      String check = i < 8 ? "signature" : i < 64 ? "header checksum" : "checksum";
      assertThatThrownBy(() -> new Container("types", damaged))
          .as("byte %d", i)
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining(check);
      caught++;
    }
    assertThat(caught).isEqualTo(content.length).isGreaterThan(64);
  }

  @Test
  void aLaterVersionIsRefused() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Golden.content("types")).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(8, 2);
    file.putInt(60, new Bytes("types", file).checksum(0, 60));
    byte[] content = new byte[file.remaining()];
    file.get(content);
    assertThatThrownBy(() -> new Container("types", content))
        .hasMessage("types, format version: expected 1, found 2");
  }

  @Test
  void aShortFileIsRefused() throws IOException {
    byte[] content = Golden.content("types");
    assertThatThrownBy(() -> new Container("types", Arrays.copyOf(content, content.length - 1)))
        .hasMessageContaining("file length");
  }
}
