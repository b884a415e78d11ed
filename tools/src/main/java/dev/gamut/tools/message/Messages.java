package dev.gamut.tools.message;

import dev.gamut.IndexFormatException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;

/** Wording shared by errors, warnings and tables. */
public final class Messages {
  private static final int MAX_QUOTED_CHARS = 60;

  private Messages() {}

  /** A value in single quotes, cut short if it is long. */
  public static String quote(String value) {
    return "'" + shorten(value, MAX_QUOTED_CHARS) + "'";
  }

  /** The text, or its start and an ellipsis. */
  public static String shorten(String text, int maxCodePoints) {
    return text.codePointCount(0, text.length()) <= maxCodePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, maxCodePoints)) + "...";
  }

  /** A count with its noun: "1 row", "1,200 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /**
   * The end of a message about an unknown name: {@code ; did you mean 'lat'?}, or nothing if no
   * known name is near.
   */
  public static String suggest(String wanted, Collection<String> known) {
    String nearest = NearestName.of(wanted, known);
    return nearest == null ? "" : "; did you mean " + quote(nearest) + "?";
  }

  /** Spells out control characters, so that text from a file cannot break a line or a terminal. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      switch (codePoint) {
        case '\n' -> result.append("\\n");
        case '\r' -> result.append("\\r");
        case '\t' -> result.append("\\t");
        default -> {
          if (Character.isISOControl(codePoint)) {
            result.append(String.format("\\u%04x", codePoint));
          } else {
            boolean loneSurrogate = Character.getType(codePoint) == Character.SURROGATE;
            result.appendCodePoint(loneSurrogate ? 0xFFFD : codePoint);
          }
        }
      }
    }
    return result.toString();
  }

  /** The file and the cause. The JDK's own messages often give only one of the two. */
  static String describe(String file, IOException failure) {
    if (failure instanceof IndexFormatException) {
      return String.valueOf(failure.getMessage());
    }
    String cause = cause(failure);
    return cause.startsWith(file + ":") ? cause : file + ": " + cause;
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }
}
