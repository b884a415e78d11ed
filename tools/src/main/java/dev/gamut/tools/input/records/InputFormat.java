package dev.gamut.tools.input.records;

import java.util.regex.Pattern;

/** The values of {@code --input-format}. */
public enum InputFormat {
  /** Delimited text, whatever its delimiter. */
  CSV,
  JSONL;

  /**
   * An object or an array after up to 200 comments and gaps, but not a header such as {@code
   * [id],[name]}.
   */
  private static final Pattern JSON_START =
      Pattern.compile("(?:\\s++|(?://|#).*+){0,200}+(\\{\\s*+[\"}]|\\[\\s*+[\\[\\]{\"\\d-])");

  /** Goes by the content, since a pipe has no name and names often lie. */
  public static InputFormat detect(String start) {
    return JSON_START.matcher(start).lookingAt() ? JSONL : CSV;
  }
}
