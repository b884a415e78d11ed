package dev.gamut.layout.reader;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The header and the directory. Opening a file checks every byte of it. */
final class Container {
  private static final long SIGNATURE = Long.reverseBytes(0x8947414D55540D0AL);

  private record Address(int kind, int segment, int part) {}

  private final Bytes file;
  private final Map<Address, Bytes> sections = new HashMap<>();

  Container(String name, byte[] content) {
    file = new Bytes(name, ByteBuffer.wrap(content));
    file.expect("signature", file.i64(0), SIGNATURE);
    file.expect("header checksum", file.checksum(0, 60), file.i32(60));
    file.expect("format version", file.i32(8), 1);
    file.expect("file length", file.length(), file.i64(16));
    file.expectZeros("reserved header byte", 28, 60);
    int directoryLength = 32 * file.i32(12);
    int directory = file.length() - directoryLength;
    file.expect("directory checksum", file.checksum(directory, directoryLength), file.i32(24));
    int offset = 64;
    for (int entry = directory; entry < file.length(); entry += 32) {
      offset = addSection(file.range("entry at " + entry, entry, 32), offset);
    }
    file.expect("directory offset", directory, offset);
  }

  /** Returns the offset at which the section's padding ends. */
  private int addSection(Bytes entry, int offset) {
    Address address = new Address((int) entry.unsigned(0, 2), entry.i32(4), entry.i32(8));
    entry.expect("version", entry.u8(2), 1);
    entry.expect("flags", entry.u8(3), address.kind() < 8 ? 1 : 0);
    entry.expect("offset", entry.i64(16), offset);
    int length = Math.toIntExact(entry.i64(24));
    int padded = 64 * Bytes.ceilDiv(length + 8, 64);
    entry.expect("section checksum", file.checksum(offset, padded), entry.i32(12));
    file.expectZeros("padding of " + address, offset + length, offset + padded);
    entry.expect("earlier entries for " + address, sections.containsKey(address) ? 1 : 0, 0);
    sections.put(address, file.range(address.toString(), offset, length));
    return offset + padded;
  }

  Bytes section(Kind kind, int segment, int part) {
    Bytes section = sections.get(new Address(kind.number, segment, part));
    if (section == null) {
      throw new IllegalStateException(
          file + ": no " + kind + " with part " + part + " in segment " + segment);
    }
    return section;
  }

  /** The number of a segment's sections that a structure owns. */
  long sectionCount(int structure, int segment) {
    return sections.keySet().stream()
        .filter(address -> address.kind() / 16 == structure && address.segment() == segment)
        .count();
  }

  /** Bit s is set if the file has a section of structure s. */
  int structures() {
    return sections.keySet().stream()
        .mapToInt(address -> 1 << (address.kind() / 16))
        .reduce(0, (a, b) -> a | b);
  }
}
