package dev.gamut.tools.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An unbounded array of signed integers of one width, zero until set. Only a page that gets some
 * other value takes space, so a column that is seldom needed is nearly free. Not thread-safe.
 */
public final class IntegerColumn {
  private final ColumnStore store;
  private final int bitWidth;
  private final long mask;
  private @Nullable Page[] pages = new Page[0];

  IntegerColumn(ColumnStore store, int bitWidth) {
    this.store = store;
    this.bitWidth = bitWidth;
    mask = -1L >>> (Long.SIZE - bitWidth);
  }

  public long get(long row) {
    long bitOffset = row * bitWidth;
    Page page = pageOrNull(pageNumber(bitOffset));
    if (page == null) {
      return 0;
    }
    // Up to the top of the word and down again, to extend the sign.
    int spareBits = Long.SIZE - bitWidth;
    return (page.get(wordInPage(bitOffset)) << (spareBits - bitInWord(bitOffset))) >> spareBits;
  }

  /** The value must fit the column's width. */
  public void set(long row, long value) {
    long bitOffset = row * bitWidth;
    Page page = pageOrNull(pageNumber(bitOffset));
    if (page == null) {
      if (value == 0) {
        return;
      }
      page = addPage(pageNumber(bitOffset));
    }
    int word = wordInPage(bitOffset);
    int shift = bitInWord(bitOffset);
    page.set(word, (page.get(word) & ~(mask << shift)) | ((value & mask) << shift));
  }

  /** Whether nothing but zero was ever set. */
  public boolean isBlank() {
    return pages.length == 0;
  }

  void clear() {
    pages = new Page[0];
  }

  private @Nullable Page pageOrNull(int number) {
    return number < pages.length ? pages[number] : null;
  }

  private Page addPage(int number) {
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * number + 1);
    }
    Page page = store.newPage(this);
    pages[number] = page;
    return page;
  }

  private static int pageNumber(long bitOffset) {
    return (int) (bitOffset >>> Integer.numberOfTrailingZeros(Page.WORDS * Long.SIZE));
  }

  private static int wordInPage(long bitOffset) {
    return (int) (bitOffset >>> Integer.numberOfTrailingZeros(Long.SIZE)) & (Page.WORDS - 1);
  }

  private static int bitInWord(long bitOffset) {
    return (int) bitOffset & (Long.SIZE - 1);
  }
}
