package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import java.util.Arrays;

/**
 * Blocks of 64 unsigned values stored vertically: word 0 holds every value's top bit, word 1 the
 * next, and so on, with value i in bit i.
 *
 * <p>A block takes exactly {@code bitWidth} words. Comparing all 64 values with a bound costs a few
 * operations a word and, going from the top, is usually settled after 8 words whatever the width.
 */
public final class BitSlices {
  public static final int BLOCK = 64;

  /** Up to this many values are read sooner one by one than by a transposition. */
  private static final int FEW_LANES = 8;

  /** A comparison goes past this many slices in one block of 40. */
  private static final int TOP_SLICES = 12;

  private BitSlices() {}

  /** The values less than {@code bound}, which must fit the width. */
  public static long below(Section section, int byteOffset, int bitWidth, long bound) {
    long less = 0;
    long equal = -1;
    long boundBits = bound << -bitWidth;
    // Once the bound's remaining bits are all zero, no value that is still equal can be less.
    int slices = Long.SIZE - Long.numberOfTrailingZeros(boundBits);
    for (int i = 0; i < slices && equal != 0; i++, boundBits <<= 1) {
      long differs = equal & (section.getLong(byteOffset + i * Long.BYTES) ^ (boundBits >> 63));
      less |= differs & (boundBits >> 63);
      equal ^= differs;
    }
    return less;
  }

  /**
   * How many values are {@link #below}. A fixed number of slices nearly always settles that, and
   * spares a loop's unforeseen end.
   */
  public static int countBelow(Section section, int byteOffset, int bitWidth, long bound) {
    if (bitWidth >= TOP_SLICES) {
      long less = 0;
      long equal = -1;
      long boundBits = bound << -bitWidth;
      for (int i = 0; i < TOP_SLICES; i++, boundBits <<= 1) {
        long differs = equal & (section.getLong(byteOffset + i * Long.BYTES) ^ (boundBits >> 63));
        less |= differs & (boundBits >> 63);
        equal ^= differs;
      }
      if (equal == 0) {
        return Long.bitCount(less);
      }
    }
    return Long.bitCount(below(section, byteOffset, bitWidth, bound));
  }

  /** The values in {@code [from, to)}, for a width under 31; the ends may lie outside the width. */
  public static long within(Section section, int byteOffset, int bitWidth, int from, int to) {
    long under = to >= 1 << bitWidth ? -1 : below(section, byteOffset, bitWidth, to);
    return under & ~below(section, byteOffset, bitWidth, from);
  }

  /**
   * As {@link #within}, for a few bits: both ends in one pass from the lowest bit up, where a
   * higher bit that differs overrules all before it. No branch depends on the data.
   */
  public static long withinNarrow(Section section, int byteOffset, int bitWidth, int from, int to) {
    long belowFrom = 0;
    long belowTo = 0;
    long fromBits = from;
    long toBits = to;
    for (int at = byteOffset + (bitWidth - 1) * Long.BYTES; at >= byteOffset; at -= Long.BYTES) {
      long zeros = ~section.getLong(at);
      belowFrom = (zeros & belowFrom) | ((zeros | belowFrom) & -(fromBits & 1));
      belowTo = (zeros & belowTo) | ((zeros | belowTo) & -(toBits & 1));
      fromBits >>= 1;
      toBits >>= 1;
    }
    return (belowTo | -toBits) & ~belowFrom;
  }

  /** Queues the slices that {@link #below} nearly always makes do with, if {@code wanted} is 1. */
  public static void prefetch(
      Prefetcher prefetcher, Section section, int byteOffset, int bitWidth, int wanted) {
    prefetcher.addShort(section, byteOffset, Math.min(bitWidth, TOP_SLICES) * Long.BYTES, wanted);
  }

  /** The lanes of block {@code block} whose positions lie in {@code [from, to)}. */
  public static long lanes(int block, int from, int to) {
    int first = block * BLOCK;
    return Bits.mask(Math.min(BLOCK, to - first)) & (-1L << Math.max(0, from - first));
  }

  /** Writes the 64 values of {@code block}, which is overwritten. */
  public static void write(SectionBuffer out, int byteOffset, int bitWidth, long[] block) {
    transpose(block, bitWidth);
    for (int slice = 0; slice < bitWidth; slice++) {
      out.putLong(byteOffset + slice * Long.BYTES, block[bitWidth - 1 - slice]);
    }
  }

  /** Writes the 64 values from {@code first} on; {@code block} is scratch. */
  public static void write(
      SectionBuffer out, int byteOffset, int bitWidth, int[] values, int first, long[] block) {
    for (int i = 0; i < BLOCK; i++) {
      block[i] = values[first + i];
    }
    write(out, byteOffset, bitWidth, block);
  }

  /** Writes up to 64 keys from {@code first} on, less a base, and zeros where the keys end. */
  public static void write(
      SectionBuffer out,
      int byteOffset,
      int bitWidth,
      long[] keys,
      int first,
      long base,
      long[] block) {
    for (int i = 0; i < BLOCK; i++) {
      block[i] = first + i < keys.length ? keys[first + i] - base : 0;
    }
    write(out, byteOffset, bitWidth, block);
  }

  /**
   * Writes all the values, with blocks {@code strideBytes} apart and the last filled with zeros.
   */
  public static void writeAll(
      SectionBuffer out, int byteOffset, int strideBytes, int bitWidth, int[] values) {
    long[] block = new long[BLOCK];
    for (int first = 0; first < values.length; first += BLOCK) {
      for (int i = 0; i < BLOCK; i++) {
        block[i] = first + i < values.length ? values[first + i] : 0;
      }
      write(out, byteOffset + first / BLOCK * strideBytes, bitWidth, block);
    }
  }

  /** Reads 64 values into {@code block}. */
  public static void read(Section section, int byteOffset, int bitWidth, long[] block) {
    Arrays.fill(block, 0);
    for (int slice = 0; slice < bitWidth; slice++) {
      block[bitWidth - 1 - slice] = section.getLong(byteOffset + slice * Long.BYTES);
    }
    transpose(block, Long.SIZE);
  }

  /** As {@link #read}, for some lanes only; the rest of {@code block} is left undefined. */
  public static void read(Section section, int byteOffset, int bitWidth, long lanes, long[] block) {
    if (Long.bitCount(lanes) > FEW_LANES) {
      read(section, byteOffset, bitWidth, block);
      return;
    }
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      long value = 0;
      for (int slice = 0; slice < bitWidth; slice++) {
        value = 2 * value + ((section.getLong(byteOffset + slice * Long.BYTES) >>> lane) & 1);
      }
      block[lane] = value;
    }
  }

  /**
   * Reads the top 16 bits of a block's values, filled up with zeros if they have fewer. Those of
   * value 16l + i go to the 16-bit lane l of {@code rows[i]}.
   */
  public static void readTop(Section section, int byteOffset, int bitWidth, long[] rows) {
    for (int slice = 0; slice < Short.SIZE; slice++) {
      rows[Short.SIZE - 1 - slice] =
          slice < bitWidth ? section.getLong(byteOffset + slice * Long.BYTES) : 0;
    }
    // Four rows at a time stay in registers through two rounds of the transposition.
    for (int i = 0; i < 4; i++) {
      transposeFour(rows, i, 4, 0x00FF_00FF_00FF_00FFL, 0x0F0F_0F0F_0F0F_0F0FL);
    }
    for (int i = 0; i < Short.SIZE; i += 4) {
      transposeFour(rows, i, 1, 0x3333_3333_3333_3333L, 0x5555_5555_5555_5555L);
    }
  }

  private static void transposeFour(
      long[] rows, int first, int stride, long wideHalves, long narrowHalves) {
    long a = rows[first];
    long b = rows[first + stride];
    long c = rows[first + 2 * stride];
    long d = rows[first + 3 * stride];
    long ac = ((a >>> (2 * stride)) ^ c) & wideHalves;
    long bd = ((b >>> (2 * stride)) ^ d) & wideHalves;
    a ^= ac << (2 * stride);
    b ^= bd << (2 * stride);
    c ^= ac;
    d ^= bd;
    long ab = ((a >>> stride) ^ b) & narrowHalves;
    long cd = ((c >>> stride) ^ d) & narrowHalves;
    rows[first] = a ^ (ab << stride);
    rows[first + stride] = b ^ ab;
    rows[first + 2 * stride] = c ^ (cd << stride);
    rows[first + 3 * stride] = d ^ cd;
  }

  /**
   * Transposes a 64 by 64 bit matrix by swapping the off-diagonal quarters of ever smaller squares.
   * Only the first {@code rowsWanted} rows of the result are right; squares past them are skipped.
   */
  private static void transpose(long[] rows, int rowsWanted) {
    long lowHalves = 0xFFFF_FFFFL;
    for (int half = 32; half > 0; half >>= 1, lowHalves ^= lowHalves << half) {
      for (int square = 0; square < rowsWanted; square += 2 * half) {
        for (int i = square; i < square + half; i++) {
          long swapped = ((rows[i] >>> half) ^ rows[i + half]) & lowHalves;
          rows[i] ^= swapped << half;
          rows[i + half] ^= swapped;
        }
      }
    }
  }
}
