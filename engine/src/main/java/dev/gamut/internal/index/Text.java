package dev.gamut.internal.index;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** The limits on any text in a file: a color, an axis's name, a metadata key or value. */
public final class Text {
  static final int MAX_BYTES = 65_535;

  private Text() {}

  /** The length of a text in UTF-8, or an error that calls it {@code what}. */
  public static int checkedLength(String text, Supplier<String> what) {
    if (!isEncodable(text)) {
      throw new IllegalArgumentException(
          what.get() + " is not valid Unicode: it has an unpaired surrogate");
    }
    int length = text.getBytes(StandardCharsets.UTF_8).length;
    if (length > MAX_BYTES) {
      throw new IllegalArgumentException(
          what.get() + " has " + length + " bytes in UTF-8, over the limit of " + MAX_BYTES);
    }
    return length;
  }

  static boolean isEncodable(String text) {
    return text.codePoints()
        .noneMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }
}
