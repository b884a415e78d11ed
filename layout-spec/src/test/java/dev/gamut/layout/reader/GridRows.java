package dev.gamut.layout.reader;

import java.util.stream.IntStream;

/** A {@code grid.rows} section. */
record GridRows(Bytes bytes) {
  int colorCount() {
    return bytes.i32(0);
  }

  int laneBits() {
    return bytes.i32(4);
  }

  private int rowWords() {
    return Bytes.ceilDiv(colorCount(), 64 / laneBits());
  }

  void expectRowCount(int rows) {
    bytes.expectZeros("reserved byte", 8, 64);
    bytes.expect("length", bytes.length(), 64 + 8L * rowWords() * rows);
  }

  long[] row(int number) {
    int offset = 64 + 8 * rowWords() * number;
    return IntStream.range(0, colorCount()).mapToLong(color -> counter(offset, color)).toArray();
  }

  private long counter(int rowOffset, int color) {
    if (laneBits() == 8) {
      return bytes.u8(rowOffset + color);
    }
    long word = bytes.i64(rowOffset + 8 * (color % rowWords()));
    return (word >>> (laneBits() * (color / rowWords()))) & (-1L >>> (64 - laneBits()));
  }
}
