package dev.gamut.tools.input.dialect;

import java.io.IOException;
import java.io.Reader;

/**
 * Hides from FastCSV each delimiter, quote and line end that a dump has made part of a value. Its
 * stand-in is the second half of a surrogate pair, which no text has by itself.
 */
final class EscapedSeparators extends Reader {
  private static final char DELIMITER = 0xDC02;
  private static final char QUOTE = 0xDC03;
  private static final char LINE_FEED = 0xDC04;
  private static final char RETURN = 0xDC05;

  private final Reader source;
  private final Backslashes dump;
  private boolean afterBackslash;
  private boolean afterEscapedReturn;

  /** The source must support marks. */
  EscapedSeparators(Reader source, Backslashes dump) {
    this.source = source;
    this.dump = dump;
  }

  /** The character that a code point stands for, which is itself unless it is a stand-in. */
  static int reveal(int codePoint, Backslashes dump) {
    return switch (codePoint) {
      case DELIMITER -> dump.delimiter();
      case QUOTE -> dump.quote();
      case LINE_FEED -> '\n';
      case RETURN -> '\r';
      default -> codePoint;
    };
  }

  /** The lines that end inside a field, which FastCSV could not count. */
  static int hiddenLines(char[] chars, int offset, int length) {
    int count = 0;
    for (int i = offset + 1; i < offset + length; i++) {
      count += chars[i] == LINE_FEED && !Character.isHighSurrogate(chars[i - 1]) ? 1 : 0;
    }
    return count;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    int end = offset + count;
    for (int i = offset; i < end; i++) {
      char c = target[i];
      if (afterBackslash || (afterEscapedReturn && c == '\n')) {
        target[i] = hide(c);
      } else if (c == '\r' && dump.hasLineFeeds()) {
        // MySQL leaves a carriage return in a value as it is.
        target[i] = (i + 1 < end ? target[i + 1] : peek()) == '\n' ? c : RETURN;
      }
      afterEscapedReturn = afterBackslash && c == '\r';
      afterBackslash = !afterBackslash && c == '\\';
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private char hide(char c) {
    if (c == dump.delimiter()) {
      return DELIMITER;
    } else if (c == dump.quote()) {
      return QUOTE;
    }
    return c == '\n' ? LINE_FEED : c == '\r' ? RETURN : c;
  }

  private int peek() throws IOException {
    source.mark(1);
    int next = source.read();
    source.reset();
    return next;
  }
}
