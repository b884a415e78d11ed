package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;

/**
 * A table of counter rows in a {@link RowShape}, combined by SWAR arithmetic.
 *
 * <p>Rows are prefix sums, so every combination asked for has a true value in each lane that fits
 * the lane. Borrows between lanes then cancel, and plain 64-bit subtraction handles a whole word.
 * Thread-safe; callers bring the scratch.
 */
public final class PackedRows {
  public static final int HEADER_BYTES = 64;

  /** In place of one counter, whose word alone would be read. */
  public static final int ALL_COUNTERS = -1;

  private final Section section;
  private final int counterCount;
  private final int laneBits;
  private final RowShape shape;
  private final int words;

  public PackedRows(Section section) {
    this.section = section;
    this.counterCount = section.getInt(0);
    this.laneBits = section.getInt(4);
    this.shape = new RowShape(counterCount, laneBits);
    this.words = shape.words();
  }

  /** Starts a table of zero rows. */
  public static SectionBuffer allocate(RowShape shape, int rowCount) {
    SectionBuffer out = new SectionBuffer();
    out.reserve(HEADER_BYTES + (long) rowCount * shape.words() * Long.BYTES);
    out.putInt(0, shape.counterCount());
    out.putInt(4, shape.laneBits());
    return out;
  }

  public int laneBits() {
    return laneBits;
  }

  public int words() {
    return words;
  }

  /** One word of a row. */
  public long word(int row, int word) {
    return section.getLong(offset(row) + word * Long.BYTES);
  }

  /** One counter of a row. */
  public long get(int row, int counter) {
    return lane(section.getLong(offset(row) + firstWord(counter) * Long.BYTES), counter);
  }

  /** One counter of a combination, or the sum of {@link #ALL_COUNTERS}. */
  public long sum(long[] scratch, int counter) {
    if (counter != ALL_COUNTERS) {
      return lane(scratch[firstWord(counter)], counter);
    }
    long mask = Bits.mask(laneBits);
    long sum = 0;
    for (int shift = 0; shift + laneBits <= Long.SIZE; shift += laneBits) {
      for (int i = 0; i < words; i++) {
        sum += (scratch[i] >>> shift) & mask;
      }
    }
    return sum;
  }

  private long lane(long word, int counter) {
    return (word >>> shape.shift(counter)) & Bits.mask(laneBits);
  }

  private int firstWord(int counter) {
    return counter == ALL_COUNTERS ? 0 : shape.word(counter);
  }

  private int endWord(int counter) {
    return counter == ALL_COUNTERS ? words : shape.word(counter) + 1;
  }

  /** Sets {@code scratch} to row {@code plus} less row {@code minus}. */
  public void difference(int plus, int minus, int counter, long[] scratch) {
    int a = offset(plus);
    int b = offset(minus);
    for (int i = firstWord(counter), end = endWord(counter); i < end; i++) {
      scratch[i] = section.getLong(a + i * Long.BYTES) - section.getLong(b + i * Long.BYTES);
    }
  }

  /** Adds row {@code plus} less row {@code minus} to {@code scratch}. */
  public void addDifference(int plus, int minus, int counter, long[] scratch) {
    int a = offset(plus);
    int b = offset(minus);
    for (int i = firstWord(counter), end = endWord(counter); i < end; i++) {
      scratch[i] += section.getLong(a + i * Long.BYTES) - section.getLong(b + i * Long.BYTES);
    }
  }

  /** Sets {@code scratch} to the difference of two rows less that of two more. */
  public void secondDifference(
      int plus, int minus, int lessPlus, int lessMinus, int counter, long[] scratch) {
    int a = offset(plus);
    int b = offset(minus);
    int c = offset(lessPlus);
    int d = offset(lessMinus);
    for (int i = firstWord(counter), end = endWord(counter); i < end; i++) {
      int at = i * Long.BYTES;
      scratch[i] =
          section.getLong(a + at)
              - section.getLong(b + at)
              - section.getLong(c + at)
              + section.getLong(d + at);
    }
  }

  /** Adds {@code sign} times each counter of {@code scratch} to the sums from {@code first}. */
  public void unpack(long[] scratch, int sign, long[] sums, int first) {
    if (laneBits == Byte.SIZE) {
      for (int i = 0; i < counterCount; i++) {
        sums[first + i] += sign * ((scratch[i >>> 3] >>> (Byte.SIZE * i)) & 0xFF);
      }
      return;
    }
    long mask = Bits.mask(laneBits);
    for (int done = 0, shift = 0; done < counterCount; done += words, shift += laneBits) {
      int run = Math.min(words, counterCount - done);
      int start = first + done;
      for (int i = 0; i < run; i++) {
        sums[start + i] += sign * ((scratch[i] >>> shift) & mask);
      }
    }
  }

  /** The same for counters of under 32 bits. */
  public void unpack(long[] scratch, int sign, int[] sums, int first) {
    if (laneBits == Byte.SIZE) {
      unpackBytes(scratch, sign, sums, first);
      return;
    }
    int mask = (int) Bits.mask(laneBits);
    for (int done = 0, shift = 0; done < counterCount; done += words, shift += laneBits) {
      int run = Math.min(words, counterCount - done);
      int start = first + done;
      for (int i = 0; i < run; i++) {
        sums[start + i] += sign * ((int) (scratch[i] >>> shift) & mask);
      }
    }
  }

  private void unpackBytes(long[] scratch, int sign, int[] sums, int first) {
    int whole = counterCount / Long.BYTES;
    for (int i = 0; i < whole; i++) {
      long word = scratch[i];
      int at = first + i * Long.BYTES;
      for (int lane = 0; lane < Long.BYTES; lane++) {
        sums[at + lane] += sign * ((int) (word >>> (Byte.SIZE * lane)) & 0xFF);
      }
    }
    for (int i = whole * Long.BYTES; i < counterCount; i++) {
      sums[first + i] += sign * ((int) (scratch[whole] >>> (Byte.SIZE * i)) & 0xFF);
    }
  }

  public void prefetch(Prefetcher prefetcher, int row, int counter) {
    int first = firstWord(counter);
    prefetcher.add(
        section, offset(row) + first * Long.BYTES, (endWord(counter) - first) * Long.BYTES);
  }

  private int offset(int row) {
    return HEADER_BYTES + row * words * Long.BYTES;
  }
}
