package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.bytes.TextInput;
import java.io.IOException;
import java.io.Reader;

/**
 * Respells for FastCSV the quoted fields of Spark, which puts a backslash before each quote and
 * backslash in them. Outside quotes, its backslashes are text.
 */
final class EscapedQuotes extends Reader {
  private final Reader source;
  private final char delimiter;
  private final char quote;
  private boolean mayOpenQuotes = true;
  private boolean inQuotes;
  private boolean isEscaped;

  /** The source must support marks. */
  EscapedQuotes(Reader source, char delimiter, char quote) {
    this.source = source;
    this.delimiter = delimiter;
    this.quote = quote;
  }

  /** Whether the quotes of a file's start pair up better if backslashes escape them. */
  static boolean arePresent(String text, char delimiter, char quote) {
    return delimiter != '\\'
        && text.contains("\\" + quote)
        && faultCount(text, delimiter, quote, true) < faultCount(text, delimiter, quote, false);
  }

  /** The quotes that neither start nor end a field, and are not doubled or escaped. */
  private static int faultCount(String text, char delimiter, char quote, boolean escapes) {
    String separators = delimiter + "\r\n";
    int count = 0;
    boolean inQuotes = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : '\n';
      if (inQuotes && ((c == quote && next == quote) || (escapes && c == '\\'))) {
        at++;
      } else if (c == quote && inQuotes) {
        inQuotes = false;
        count += separators.indexOf(next) < 0 ? 1 : 0;
      } else if (c == quote) {
        inQuotes = at == 0 || separators.indexOf(text.charAt(at - 1)) >= 0;
        count += inQuotes ? 0 : 1;
      }
    }
    boolean isWholeFile = text.length() < TextInput.PEEK_CHARS;
    return count + (inQuotes && isWholeFile ? 1 : 0);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    int end = offset + count;
    int kept = offset;
    for (int i = offset; i < end; i++) {
      char c = target[i];
      if (isEscaped) {
        isEscaped = false;
        if (c == '\\') {
          continue;
        }
      } else if (inQuotes && c == '\\') {
        int next = i + 1 < end ? target[i + 1] : peek();
        isEscaped = next == quote || next == '\\';
        c = next == quote ? quote : c;
      } else {
        step(c);
      }
      target[kept++] = c;
    }
    return count > 0 && kept == offset
        ? read(target, offset, length)
        : Math.min(count, kept - offset);
  }

  /** The second of two quotes opens again what the first closed. */
  private void step(char c) {
    if (c == quote && (inQuotes || mayOpenQuotes)) {
      inQuotes = !inQuotes;
      mayOpenQuotes = true;
    } else {
      mayOpenQuotes = c == delimiter || c == '\n' || c == '\r';
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private int peek() throws IOException {
    source.mark(1);
    int next = source.read();
    source.reset();
    return next;
  }
}
