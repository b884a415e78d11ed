package dev.gamut.internal.wordram;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Precomputed tables that handle eight ranks of a bitmap in one look-up. */
public final class ByteTables {
  /** The bytes that {@link #select} may write: 256 positions, and a word of slack. */
  public static final int SELECT_BYTES = 256 + Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EVERY_BYTE = 0x0101_0101_0101_0101L;

  /** For each byte, the positions of its set bits, packed a byte each from the low end. */
  private static final long[] SELECT = new long[256];

  static {
    for (int bits = 0; bits < 256; bits++) {
      for (int position = 7; position >= 0; position--) {
        if (((bits >>> position) & 1) != 0) {
          SELECT[bits] = (SELECT[bits] << 8) | position;
        }
      }
    }
  }

  private ByteTables() {}

  /**
   * Appends {@code firstPosition + i} for each set bit i of a word, and returns the new count.
   * Positions must stay under 256.
   */
  public static int select(long word, int firstPosition, byte[] positions, int count) {
    long base = firstPosition * EVERY_BYTE;
    int end = count;
    // Always eight look-ups and eight whole-word stores, so no branch depends on the data.
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      int bits = (int) (word >>> shift) & 0xFF;
      LONGS.set(positions, end, SELECT[bits] + base + shift * EVERY_BYTE);
      end += Integer.bitCount(bits);
    }
    return end;
  }
}
