package dev.gamut.layout;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** CRC32C over the remaining bytes of a buffer, which is left as it was. */
public final class Checksums {
  private Checksums() {}

  public static int of(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.duplicate());
    return (int) crc.getValue();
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
