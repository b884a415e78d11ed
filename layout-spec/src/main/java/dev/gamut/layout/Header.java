package dev.gamut.layout;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The first 64 bytes of a file. */
public record Header(int formatVersion, int sectionCount, long fileBytes, int directoryChecksum) {
  public static final int BYTES = 64;

  /** The format that this code writes, and the newest that it reads. */
  public static final int FORMAT_VERSION = 1;

  /** 0x89 "GAMUT" CR LF: a transfer that strips the high bit or converts line ends breaks it. */
  private static final long MAGIC = 0x0A0D_5455_4D41_4789L;

  private static final int CHECKSUM_OFFSET = 60;

  /** Where the directory starts; it runs to the end of the file. */
  public long directoryOffset() {
    return fileBytes - directoryBytes();
  }

  public long directoryBytes() {
    return (long) sectionCount * SectionEntry.BYTES;
  }

  public ByteBuffer encode() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.putLong(0, MAGIC).putInt(8, formatVersion).putInt(12, sectionCount);
    out.putLong(16, fileBytes).putInt(24, directoryChecksum);
    return out.putInt(CHECKSUM_OFFSET, Checksums.of(out.slice(0, CHECKSUM_OFFSET)));
  }

  /** Decodes the start of a file (64 bytes, or all of a shorter one) of the given length. */
  public static Header decode(ByteBuffer start, long actualFileBytes) {
    ByteBuffer in = start.slice().order(ByteOrder.LITTLE_ENDIAN);
    checkMagic(in);
    if (in.limit() < BYTES) {
      throw LayoutException.corrupt("the header", BYTES + " bytes", in.limit());
    }
    // The checksum comes first, so that a damaged version is not taken for a newer one.
    Checksums.check(in.slice(0, CHECKSUM_OFFSET), in.getInt(CHECKSUM_OFFSET), "the header");
    Header header = new Header(in.getInt(8), in.getInt(12), in.getLong(16), in.getInt(24));
    if (header.formatVersion > FORMAT_VERSION) {
      throw new LayoutException(
          LayoutException.Reason.TOO_NEW,
          "the header says format "
              + header.formatVersion
              + ", but this release reads up to format "
              + FORMAT_VERSION
              + "; upgrade Gamut");
    }
    if (header.formatVersion < 1) {
      throw LayoutException.corrupt(
          "the header", "a positive format version", header.formatVersion);
    }
    if (header.fileBytes != actualFileBytes) {
      throw LayoutException.corrupt(
          "the file", header.fileBytes + " bytes as the header says", actualFileBytes);
    }
    if (header.sectionCount < 0
        || header.directoryOffset() < BYTES
        || header.directoryBytes() > Integer.MAX_VALUE) {
      throw LayoutException.corrupt(
          "the header", "a directory that fits the file", header.sectionCount + " sections");
    }
    return header;
  }

  private static void checkMagic(ByteBuffer in) {
    boolean matches = in.limit() > 0;
    for (int i = 0; i < Math.min(Long.BYTES, in.limit()); i++) {
      matches &= in.get(i) == (byte) (MAGIC >>> (8 * i));
    }
    if (!matches) {
      throw new LayoutException(
          LayoutException.Reason.FOREIGN,
          "not a Gamut index: "
              + (in.limit() == 0
                  ? "the file is empty, with no header"
                  : "the header lacks the GAMUT signature"));
    }
  }
}
