package dev.gamut.tools.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An unbounded array of signed integers of one width, zero until set. Only a page that gets some
 * other value takes space, so a column that is seldom needed is nearly free. Not thread-safe.
 */
public final class IntegerColumn {
  /** 128 KiB: little for a small build to clear, and few enough objects for a huge one. */
  static final int PAGE_WORDS = 1 << 14;

  static final int PAGE_BYTES = PAGE_WORDS * Long.BYTES;
  private static final int PAGE_BITS = PAGE_WORDS * Long.SIZE;

  private final ColumnStore store;
  private final int bitWidth;
  private final long mask;
  private long[] @Nullable [] heapPages = new long[0][];

  /** Holds every other page, once the heap has refused one. */
  private @Nullable PageWindow window;

  IntegerColumn(ColumnStore store, int bitWidth) {
    this.store = store;
    this.bitWidth = bitWidth;
    mask = -1L >>> (Long.SIZE - bitWidth); // The lowest bitWidth bits.
  }

  public long get(long row) {
    long bitOffset = row * bitWidth;
    long[] page = heapPage(pageNumber(bitOffset));
    if (page == null) {
      if (window == null) {
        return 0;
      }
      page = window.moveTo(pageNumber(bitOffset));
    }
    // Up to the top of the word and down again, to extend the sign.
    int spareBits = Long.SIZE - bitWidth;
    return (page[wordInPage(bitOffset)] << (spareBits - bitInWord(bitOffset))) >> spareBits;
  }

  /** The value must fit the column's width. */
  public void set(long row, long value) {
    long bitOffset = row * bitWidth;
    long[] page = heapPage(pageNumber(bitOffset));
    if (page == null) {
      if (value == 0 && get(row) == 0) {
        return;
      }
      page = pageToChange(pageNumber(bitOffset));
    }
    int word = wordInPage(bitOffset);
    int shift = bitInWord(bitOffset);
    // Clears the row's bits, then puts the value's there.
    page[word] = (page[word] & ~(mask << shift)) | ((value & mask) << shift);
  }

  /** Whether nothing but zero was ever set. */
  public boolean isBlank() {
    return heapPages.length == 0 && window == null;
  }

  void clear() {
    heapPages = new long[0][];
    window = null;
  }

  private long @Nullable [] heapPage(int number) {
    return number < heapPages.length ? heapPages[number] : null;
  }

  private long[] pageToChange(int number) {
    if (window == null && store.takeHeapPage()) {
      if (number >= heapPages.length) {
        heapPages = Arrays.copyOf(heapPages, 2 * number + 1);
      }
      long[] page = new long[PAGE_WORDS];
      heapPages[number] = page;
      return page;
    }
    if (window == null) {
      window = store.newWindow();
    }
    long[] page = window.moveTo(number);
    window.markChanged();
    return page;
  }

  private static int pageNumber(long bitOffset) {
    return (int) (bitOffset / PAGE_BITS);
  }

  private static int wordInPage(long bitOffset) {
    return (int) (bitOffset % PAGE_BITS) / Long.SIZE;
  }

  private static int bitInWord(long bitOffset) {
    return (int) (bitOffset % Long.SIZE);
  }
}
