package dev.gamut.tools.value;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Padding, and the matching of names that people type against names in a file. */
public final class TypedText {
  private static final char LAST_ASCII = 0x7F;

  private TypedText() {}

  /** Unlike {@link String#strip}, also drops the no-break spaces that spreadsheets leave. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether the character is any kind of space. */
  public static boolean isPadding(char c) {
    return c <= LAST_ASCII ? c == ' ' || (c >= '\t' && c <= '\r') : Character.isSpaceChar(c);
  }

  /** The text without padding and with its accents composed: equal for texts that look the same. */
  public static String appearance(String text) {
    return Normalizer.normalize(trim(text), Normalizer.Form.NFC);
  }

  /** The positions of a name: its exact matches or else those that differ in case or padding. */
  public static int[] find(String name, List<String> names) {
    int[] exact = IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)).toArray();
    if (exact.length > 0) {
      return exact;
    }
    String folded = fold(name);
    return IntStream.range(0, names.size())
        .filter(i -> fold(names.get(i)).equals(folded))
        .toArray();
  }

  private static String fold(String name) {
    return appearance(name).toUpperCase(Locale.ROOT);
  }
}
