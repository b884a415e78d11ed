package dev.gamut.tools.input.records;

import java.io.IOException;
import java.io.Reader;

/** A text that ends at each line end until it is moved on, and never holds a whole line. */
final class LineFeed extends Reader {
  private final Reader source;
  private final char[] buffer = new char[8192];
  private int at;
  private int end;
  private long lineNumber = 1;

  LineFeed(Reader source) {
    this.source = source;
  }

  long lineNumber() {
    return lineNumber;
  }

  /** Passes over the rest of this line; false if it was the last. */
  boolean nextLine() throws IOException {
    while (hasMore()) {
      char c = buffer[at++];
      if (isLineEnd(c)) {
        if (c == '\r' && hasMore() && buffer[at] == '\n') {
          at++;
        }
        lineNumber++;
        return true;
      }
    }
    return false;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && hasMore() && !isLineEnd(buffer[at])) {
      target[offset + count++] = buffer[at++];
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Each line's parser closes this, but the source is the caller's. */
  @Override
  public void close() {}

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean hasMore() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, source.read(buffer));
    }
    return at < end;
  }
}
