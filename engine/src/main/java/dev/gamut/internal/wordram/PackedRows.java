package dev.gamut.internal.wordram;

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

  private final Section section;
  private final int counterCount;
  private final int laneBits;
  private final int words;

  public PackedRows(Section section) {
    this.section = section;
    this.counterCount = section.getInt(0);
    this.laneBits = section.getInt(4);
    this.words = new RowShape(counterCount, laneBits).words();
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

  /** Sets {@code scratch} to row {@code plus} less row {@code minus}. */
  public void difference(int plus, int minus, long[] scratch) {
    int a = offset(plus);
    int b = offset(minus);
    for (int i = 0; i < words; i++) {
      scratch[i] = section.getLong(a + i * Long.BYTES) - section.getLong(b + i * Long.BYTES);
    }
  }

  /** Takes the difference of two more rows from {@code scratch}. */
  public void subtractDifference(int plus, int minus, long[] scratch) {
    int a = offset(plus);
    int b = offset(minus);
    for (int i = 0; i < words; i++) {
      scratch[i] -= section.getLong(a + i * Long.BYTES) - section.getLong(b + i * Long.BYTES);
    }
  }

  /** Adds {@code factor} times each counter of {@code scratch} to the sums from {@code first}. */
  public void unpack(long[] scratch, long factor, long[] sums, int first) {
    long mask = Bits.mask(laneBits);
    for (int done = 0, shift = 0; done < counterCount; done += words, shift += laneBits) {
      int run = Math.min(words, counterCount - done);
      int start = first + done;
      for (int i = 0; i < run; i++) {
        sums[start + i] += factor * ((scratch[i] >>> shift) & mask);
      }
    }
  }

  /** Loads the first lines of a row. */
  public long touch(int row) {
    int start = offset(row);
    long loaded = 0;
    for (int i = 0; i < Math.min(words, 48); i += 8) {
      loaded += section.getLong(start + i * Long.BYTES);
    }
    return loaded;
  }

  private int offset(int row) {
    return HEADER_BYTES + row * words * Long.BYTES;
  }
}
