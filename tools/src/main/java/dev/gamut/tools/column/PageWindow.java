package dev.gamut.tools.column;

import java.io.IOException;
import java.util.Arrays;

/**
 * Holds one of a column's staged pages in memory. One is enough, since columns are filled and read
 * in the order of their rows. Not thread-safe.
 */
final class PageWindow {
  private final ColumnStore store;
  private final StagingFile file;
  private final long[] words = new long[Page.WORDS];
  private long heldByteOffset = -1;
  private boolean changed;

  private record StagedPage(PageWindow window, long byteOffset) implements Page {
    @Override
    public long get(int word) {
      window.moveTo(byteOffset);
      return window.words[word];
    }

    @Override
    public void set(int word, long value) {
      window.moveTo(byteOffset);
      window.words[word] = value;
      window.changed = true;
    }
  }

  PageWindow(ColumnStore store, StagingFile file) {
    this.store = store;
    this.file = file;
  }

  Page newPage() {
    save();
    Arrays.fill(words, 0);
    heldByteOffset = file.reservePage();
    changed = true;
    return new StagedPage(this, heldByteOffset);
  }

  private void moveTo(long byteOffset) {
    if (byteOffset != heldByteOffset) {
      save();
      load(byteOffset);
    }
  }

  private void save() {
    try {
      if (changed) {
        file.write(heldByteOffset, words);
        changed = false;
      }
    } catch (IOException e) {
      throw store.failure(e);
    }
  }

  private void load(long byteOffset) {
    try {
      file.read(byteOffset, words);
      heldByteOffset = byteOffset;
    } catch (IOException e) {
      throw store.failure(e);
    }
  }
}
