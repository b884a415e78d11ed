package dev.gamut.layout.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** A named range of a file, read by the rules under "Conventions". */
final class Bytes {
  private final String name;
  private final ByteBuffer buffer;

  Bytes(String name, ByteBuffer buffer) {
    this.name = name;
    this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN);
  }

  static int bits(long unsigned) {
    return 64 - Long.numberOfLeadingZeros(unsigned);
  }

  static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  Bytes range(String part, int offset, int length) {
    return new Bytes(name + ", " + part, buffer.slice(offset, length));
  }

  int length() {
    return buffer.limit();
  }

  int i32(int offset) {
    return buffer.getInt(offset);
  }

  long i64(int offset) {
    return buffer.getLong(offset);
  }

  int u8(int offset) {
    return Byte.toUnsignedInt(buffer.get(offset));
  }

  long unsigned(int offset, int byteCount) {
    long value = 0;
    for (int i = 0; i < byteCount; i++) {
      value |= (long) u8(offset + i) << (8 * i);
    }
    return value;
  }

  /** Bit {@code index} of the words that start at {@code offset}. */
  boolean bit(int offset, int index) {
    return (i64(offset + 8 * (index / 64)) >>> (index % 64) & 1) != 0;
  }

  /** Value {@code index} of the consecutive slice blocks that start at {@code offset}. */
  long sliced(int offset, int bitWidth, int index) {
    int block = offset + 8 * bitWidth * (index / 64);
    long value = 0;
    for (int j = 0; j < bitWidth; j++) {
      value = value << 1 | (bit(block + 8 * j, index % 64) ? 1 : 0);
    }
    return value;
  }

  String utf8(int offset, int length) {
    return UTF_8.decode(buffer.slice(offset, length)).toString();
  }

  int checksum(int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(buffer.slice(offset, length));
    return (int) crc.getValue();
  }

  void expect(String what, long found, long expected) {
    if (found != expected) {
      throw new IllegalStateException(
          name + ", " + what + ": expected " + expected + ", found " + found);
    }
  }

  /** Checks a slice block against the values of one block of a sequence, and 0 past its end. */
  void expectSlices(String what, int offset, int bitWidth, int[] values, int block) {
    for (int i = 0; i < 64; i++) {
      int index = 64 * block + i;
      expect(what, sliced(offset, bitWidth, i), index < values.length ? values[index] : 0);
    }
  }

  /** Inverts one bit in place, behind the checksums' back. */
  void flip(int offset, int bit) {
    buffer.put(offset, (byte) (u8(offset) ^ (1 << bit)));
  }

  void expectZeros(String what, int from, int to) {
    for (int i = from; i < to; i++) {
      expect(what, u8(i), 0);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
