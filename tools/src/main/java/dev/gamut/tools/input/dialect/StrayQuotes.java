package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.bytes.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * Hides from FastCSV each quote that starts a tab-separated field without enclosing it.
 * Spreadsheets quote such files as they do CSV, but database dumps leave quotes as they are, and
 * the first sign of which it is may come on any line.
 */
final class StrayQuotes extends Reader {
  /** Stands for a hidden quote. No text starts with the second half of a surrogate pair. */
  static final char HIDDEN = 0xDC01;

  private static final int BUFFER_CHARS = 1 << 16;

  private final Reader source;
  private char[] chars = new char[BUFFER_CHARS];
  private int start;
  private int end;
  private boolean atFieldStart = true;

  /** How many characters from {@link #start} belong to a field that quotes do enclose. */
  private int enclosedLeft;

  StrayQuotes(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (peek(0) < 0) {
      return -1;
    }
    int count = Math.min(length, end - start);
    for (int i = 0; i < count; i++) {
      char c = chars[start];
      if (c == '"' && atFieldStart && enclosedLeft == 0) {
        enclosedLeft = enclosedLength();
        c = enclosedLeft == 0 ? HIDDEN : c;
      }
      enclosedLeft = Math.max(0, enclosedLeft - 1);
      atFieldStart = endsField(c);
      target[offset + i] = c;
      start++;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** The length of the quoted field that starts here, or 0 if it is not one. */
  private int enclosedLength() throws IOException {
    for (int at = 1; at < TextInput.MAX_ROW_CHARS && peek(at) >= 0; at++) {
      if (peek(at) == '"' && peek(++at) != '"') {
        return endsField(peek(at)) ? at : 0;
      }
    }
    return 0;
  }

  private static boolean endsField(int c) {
    return c == '\t' || c == '\n' || c == '\r' || c < 0;
  }

  private int peek(int ahead) throws IOException {
    while (start + ahead >= end) {
      if (end == chars.length) {
        int held = end - start;
        chars = Arrays.copyOfRange(chars, start, end + Math.max(BUFFER_CHARS, held / 2));
        start = 0;
        end = held;
      }
      int count = source.read(chars, end, chars.length - end);
      if (count < 0) {
        return -1;
      }
      end += count;
    }
    return chars[start + ahead];
  }
}
