package dev.gamut.layout;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The codec of the section directory, which ends the file. */
public final class Directory {
  private static final int REQUIRED_FLAG = 1;

  private Directory() {}

  public static ByteBuffer encode(List<SectionEntry> entries) {
    ByteBuffer out =
        ByteBuffer.allocate(entries.size() * SectionEntry.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (SectionEntry entry : entries) {
      out.putShort((short) entry.kindCode()).put((byte) entry.version());
      out.put((byte) (entry.required() ? REQUIRED_FLAG : 0));
      out.putInt(entry.segment()).putInt(entry.part()).putInt(entry.checksum());
      out.putLong(entry.byteOffset()).putLong(entry.byteLength());
    }
    return out.flip();
  }

  /**
   * Decodes the directory and checks that the sections tile the space between it and the header,
   * which puts every byte of the file under a checksum.
   */
  public static List<SectionEntry> decode(ByteBuffer bytes, Header header) {
    Checksums.check(bytes, header.directoryChecksum(), "the directory");
    ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    List<SectionEntry> entries = new ArrayList<>();
    long nextOffset = Header.BYTES;
    for (int i = 0; i < header.sectionCount(); i++) {
      SectionEntry entry =
          new SectionEntry(
              Short.toUnsignedInt(in.getShort()),
              Byte.toUnsignedInt(in.get()),
              (in.get() & REQUIRED_FLAG) != 0,
              in.getInt(),
              in.getInt(),
              in.getInt(),
              in.getLong(),
              in.getLong());
      check(entry, nextOffset);
      nextOffset += entry.paddedLength();
      entries.add(entry);
    }
    if (nextOffset != header.directoryOffset()) {
      throw LayoutException.corrupt(
          "the directory", "sections up to byte " + header.directoryOffset(), nextOffset);
    }
    return List.copyOf(entries);
  }

  private static void check(SectionEntry entry, long expectedOffset) {
    if (entry.byteOffset() != expectedOffset) {
      throw LayoutException.corrupt(
          "the directory", "a section at byte " + expectedOffset, entry.place());
    }
    if (entry.byteLength() < 0 || entry.byteLength() > SectionEntry.MAX_BYTE_LENGTH) {
      throw LayoutException.corrupt(entry.place(), "a length under 2 GiB", entry.byteLength());
    }
    if (entry.required() && !entry.isReadable()) {
      throw new LayoutException(
          LayoutException.Reason.TOO_NEW,
          entry.place()
              + " is required and has version "
              + entry.version()
              + ", which this release cannot read; upgrade Gamut");
    }
  }
}
