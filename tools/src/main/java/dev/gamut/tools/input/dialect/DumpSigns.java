package dev.gamut.tools.input.dialect;

import java.util.regex.Pattern;

/** Tells from the start of a file whether its backslashes are escapes. */
record DumpSigns(String text, char delimiter, char quote) {
  private static final Pattern DRIVE_PATH = Pattern.compile("\"?[A-Z]:\\\\[^\\\\]");

  /** Whether there is a bare null or an end line, and no row with a backslash that is text. */
  boolean arePresent() {
    if (delimiter == '\\'
        || !(text.contains(Backslashes.NULL) || text.contains(Backslashes.END_LINE))) {
      return false;
    }
    boolean sawMark = false;
    boolean startsLine = true;
    for (int start = 0; start < text.length(); ) {
      int end = fieldEnd(start);
      boolean endsLine = end == text.length() || text.charAt(end) != delimiter;
      // Such as the commands that pg_dump puts around a table.
      boolean fillsLine = startsLine && endsLine;
      String field = text.substring(start, end).strip();
      if (field.equals(Backslashes.NULL) || (fillsLine && field.equals(Backslashes.END_LINE))) {
        sawMark = true;
      } else if (!fillsLine && hasPlainBackslash(field)) {
        return false;
      }
      startsLine = endsLine;
      start = end + 1;
    }
    return sawMark;
  }

  private static boolean hasPlainBackslash(String field) {
    return field.indexOf('\\') >= 0
        && (Backslashes.hasForeignEscape(field) || DRIVE_PATH.matcher(field).lookingAt());
  }

  private int fieldEnd(int start) {
    boolean quoted = delimiter != '\t' && text.charAt(start) == quote;
    boolean inQuotes = false;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quoted && c == quote) {
        inQuotes = !inQuotes;
      } else if (!inQuotes && (c == delimiter || c == '\n' || c == '\r')) {
        return at;
      }
    }
    return text.length();
  }
}
