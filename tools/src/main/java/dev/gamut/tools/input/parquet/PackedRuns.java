package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Levels or dictionary ids in the format's RLE encoding, where each run either repeats one number
 * or packs groups of eight. The library's decoder takes several calls for each number.
 */
final class PackedRuns implements ValuePage.Numbers {
  private static final int GROUP_SIZE = 8;

  /** With room after the runs, so that any number is one load of a long. */
  private final ByteBuffer bytes;

  private final long bitLimit;
  private final int bitWidth;
  private long bitOffset;
  private long leftInRun;
  private boolean isPacked;
  private int repeated;

  PackedRuns(ByteBuffer runs, int bitWidth) {
    require(bitWidth >= 0 && bitWidth <= Integer.SIZE, "a page's numbers are too wide");
    bitLimit = (long) runs.remaining() * Byte.SIZE;
    bytes =
        ByteBuffer.allocate(runs.remaining() + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).put(runs);
    this.bitWidth = bitWidth;
  }

  @Override
  public void read(int[] numbers, int count) {
    for (int filled = 0; filled < count; ) {
      if (leftInRun == 0) {
        startRun();
      }
      int end = filled + (int) Math.min(leftInRun, count - filled);
      if (isPacked) {
        for (int i = filled; i < end; i++) {
          numbers[i] = take(bitWidth);
        }
      } else {
        Arrays.fill(numbers, filled, end, repeated);
      }
      require(bitOffset <= bitLimit, "a run does not fit its page");
      leftInRun -= end - filled;
      filled = end;
    }
  }

  /** The header is a varint, whose lowest bit tells the kind of run and the rest its length. */
  private void startRun() {
    long header = 0;
    for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) {
      require(shift < Integer.SIZE, "a run is longer than any page");
      part = take(Byte.SIZE);
      header |= (part & 0x7FL) << shift;
    }
    isPacked = (header & 1) == 1;
    leftInRun = (header >> 1) * (isPacked ? GROUP_SIZE : 1);
    if (!isPacked) {
      repeated = take((bitWidth + 7) / Byte.SIZE * Byte.SIZE);
    }
  }

  private int take(int width) {
    long bits = bytes.getLong((int) (bitOffset >> 3)) >>> (bitOffset & 7);
    bitOffset += width;
    return (int) (bits & ((1L << width) - 1));
  }
}
