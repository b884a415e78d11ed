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

  /**
   * For each byte, the four masks of {@link #spread}: the bytes that arrive by a move of 4, 2 and 1
   * places, and those that are in use at the end.
   */
  private static final long[] SPREAD = new long[4 * 256];

  static {
    for (int bits = 0; bits < 256; bits++) {
      for (int position = 7; position >= 0; position--) {
        if (((bits >>> position) & 1) != 0) {
          SELECT[bits] = (SELECT[bits] << 8) | position;
        }
      }
      for (int source = 0; source < Integer.bitCount(bits); source++) {
        int distance = ((int) (SELECT[bits] >>> (8 * source)) & 0xFF) - source;
        int place = source;
        for (int move = 0; move < 3; move++) {
          int step = distance & (4 >>> move);
          place += step;
          SPREAD[4 * bits + move] |= step == 0 ? 0 : 0xFFL << (8 * place);
        }
        SPREAD[4 * bits + 3] |= 0xFFL << (8 * place);
      }
    }
  }

  private ByteTables() {}

  /** Moves a word's first bytes, in order, to the places of the set bits, and clears the others. */
  public static long spread(long bytes, int bits) {
    int masks = 4 * (bits & 0xFF);
    long word = bytes;
    word ^= (word ^ (word << 32)) & SPREAD[masks];
    word ^= (word ^ (word << 16)) & SPREAD[masks + 1];
    word ^= (word ^ (word << 8)) & SPREAD[masks + 2];
    return word & SPREAD[masks + 3];
  }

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
