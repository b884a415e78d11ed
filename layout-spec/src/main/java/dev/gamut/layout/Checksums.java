package dev.gamut.layout;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** CRC32C over the remaining bytes of a buffer, which is left as it was. */
public final class Checksums {
  private static final int CHUNK_BYTES = 1 << 16;

  private Checksums() {}

  public static int of(ByteBuffer bytes) {
    return of(bytes, new CRC32C());
  }

  static int of(ByteBuffer bytes, Checksum crc) {
    try {
      crc.update(bytes.duplicate());
    } catch (UnsupportedOperationException sharedArena) {
      // Before Java 25, CRC32C refuses a buffer from a shared arena (JDK-8357145).
      updateThroughHeap(bytes.duplicate(), crc);
    }
    return (int) crc.getValue();
  }

  private static void updateThroughHeap(ByteBuffer bytes, Checksum crc) {
    byte[] chunk = new byte[Math.min(CHUNK_BYTES, bytes.remaining())];
    while (bytes.hasRemaining()) {
      int length = Math.min(chunk.length, bytes.remaining());
      bytes.get(chunk, 0, length);
      crc.update(chunk, 0, length);
    }
  }

  /** Throws {@link LayoutException} naming {@code place} unless the checksum is as expected. */
  public static void check(ByteBuffer bytes, int expected, String place) {
    int found = of(bytes);
    if (found != expected) {
      throw LayoutException.corrupt(
          place, String.format("checksum %08x", expected), String.format("%08x", found));
    }
  }
}
