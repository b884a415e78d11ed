package dev.gamut.tools.column;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The pages that one column has in the staging file. It holds one of them in memory, which is
 * enough since columns are filled and read in the order of their rows. Not thread-safe.
 */
final class PageWindow {
  private final ColumnStore store;
  private final StagingFile file;
  private final Map<Integer, Long> byteOffsetsByPage = new HashMap<>();
  private final long[] words = new long[IntegerColumn.PAGE_WORDS];
  private int heldPage = -1;
  private boolean changed;

  PageWindow(ColumnStore store, StagingFile file) {
    this.store = store;
    this.file = file;
  }

  /** The words of a page, until the next call. One that was never changed is all zero. */
  long[] moveTo(int page) {
    if (page != heldPage) {
      try {
        save();
        load(page);
      } catch (IOException e) {
        throw store.failure(e);
      }
    }
    return words;
  }

  void markChanged() {
    changed = true;
  }

  private void save() throws IOException {
    if (changed) {
      file.write(byteOffsetsByPage.computeIfAbsent(heldPage, page -> file.reservePage()), words);
      changed = false;
    }
  }

  private void load(int page) throws IOException {
    Long byteOffset = byteOffsetsByPage.get(page);
    if (byteOffset == null) {
      Arrays.fill(words, 0);
    } else {
      file.read(byteOffset, words);
    }
    heldPage = page;
  }
}
