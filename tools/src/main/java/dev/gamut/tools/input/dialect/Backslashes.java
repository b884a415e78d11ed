package dev.gamut.tools.input.dialect;

import dev.gamut.tools.input.bytes.TextInput;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The escapes in one text dump of Postgres or MySQL.
 *
 * @param encoding that of the bytes written in octal or hexadecimal
 * @param hasLineFeeds whether lines end in them, which makes a lone carriage return text
 */
record Backslashes(char delimiter, char quote, Charset encoding, boolean hasLineFeeds) {
  static final String NULL = "\\N";
  static final String END_LINE = "\\.";

  private static final String LETTERS = "tnrbfvZ";
  private static final String MEANINGS = "\t\n\r\b\f\013\032";
  private static final Pattern BYTE = Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))");

  /** Whether no dump would write a backslash before this character. */
  private static boolean isForeign(char escaped) {
    return Character.isLetterOrDigit(escaped) && (LETTERS + "x01234567").indexOf(escaped) < 0;
  }

  static boolean hasForeignEscape(String field) {
    int at = field.indexOf('\\');
    while (at >= 0 && at + 1 < field.length()) {
      if (isForeign(field.charAt(at + 1))) {
        return true;
      }
      at = field.indexOf('\\', at + 2);
    }
    return false;
  }

  /** The text of a field that was split from an {@link EscapedSeparators}. */
  String undo(String field) {
    StringBuilder text = new StringBuilder(field.length());
    for (int at = 0; at < field.length(); ) {
      boolean escaped = field.charAt(at) == '\\' && at + 1 < field.length();
      int afterBytes = escaped ? appendBytes(field, at, text) : at;
      if (afterBytes > at) {
        at = afterBytes;
        continue;
      }
      at += escaped ? 1 : 0;
      int c = field.codePointAt(at);
      at += Character.charCount(c);
      int letter = escaped ? LETTERS.indexOf(c) : -1;
      text.appendCodePoint(
          letter >= 0 ? MEANINGS.charAt(letter) : EscapedSeparators.reveal(c, this));
    }
    return text.toString();
  }

  /** Takes a whole run of bytes, since a character may need several. Returns where it ends. */
  private int appendBytes(String field, int start, StringBuilder text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher next = BYTE.matcher(field);
    int at = start;
    for (; next.region(at, field.length()).lookingAt(); at = next.end()) {
      String octal = next.group(1);
      bytes.write(octal == null ? Integer.parseInt(next.group(2), 16) : Integer.parseInt(octal, 8));
    }
    if (at > start) {
      text.append(TextInput.decode(bytes.toByteArray(), encoding));
    }
    return at;
  }
}
