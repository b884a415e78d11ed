package dev.gamut.layout.reader;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@code grid.rows} section, whose layout {@code cube.rows} shares. */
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
    long[] counters =
        IntStream.range(0, colorCount()).mapToLong(color -> counter(offset, color)).toArray();
    bytes.expect(
        "set bits of row " + number,
        IntStream.range(0, rowWords()).map(w -> Long.bitCount(bytes.i64(offset + 8 * w))).sum(),
        Arrays.stream(counters).map(Long::bitCount).sum());
    return counters;
  }

  private long counter(int rowOffset, int color) {
    if (laneBits() == 8) {
      return bytes.u8(rowOffset + color);
    }
    long word = bytes.i64(rowOffset + 8 * (color % rowWords()));
    return (word >>> (laneBits() * (color / rowWords()))) & (-1L >>> (64 - laneBits()));
  }
}
