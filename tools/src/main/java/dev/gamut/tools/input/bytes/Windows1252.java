package dev.gamut.tools.input.bytes;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Reads stray bytes as Windows-1252, and tells its text from that of other code pages. */
public final class Windows1252 {
  private static final int FIRST_STRAY = 0x80;
  private static final char UNASSIGNED = 0xFFFD;
  private static final String UPPER_HALF = upperHalf();

  private static final String ACCENTED = "[\\p{L}&&[^\\p{ASCII}]]";
  private static final String CAPITAL = "[\\p{Lu}&&[^\\p{ASCII}]]";

  /** Neither ASCII nor the punctuation that Western text sets next to anything. */
  private static final String UNUSUAL = "[^\\p{ASCII}\\u00a0\\u00ad‘’´“”„«»–—…·•€£®™°]";

  private static final Pattern FOREIGN =
      Pattern.compile(
          String.join(
              "|",
              // Unassigned bytes, and signs that Western text has no use for
              "[\\p{Cs}ƒˆ˜‚¤¦¨¯¸]",
              // Another script: a long run, or a word without one plain letter
              UNUSUAL + "{4}",
              "(?<!\\p{L})(?!µ)" + UNUSUAL + "{2,}+(?![A-Za-z])",
              // Other Latin code pages: a capital or a sign inside a word
              "\\p{Ll}" + CAPITAL,
              "\\p{L}" + CAPITAL + "\\p{Ll}",
              "\\p{L}(?!" + ACCENTED + "|[×²³])" + UNUSUAL + "\\p{L}",
              "\\p{L}[³¹]\\p{Ll}",
              "[£¥]" + ACCENTED));

  private Windows1252() {}

  /** The text with its stray bytes decoded; the same object if it has none that can be. */
  public static String decode(String text) {
    char[] chars = null;
    for (int i = 0; i < text.length(); i++) {
      int stray = text.charAt(i) - Utf8Reader.STRAY_BASE - FIRST_STRAY;
      boolean isStray =
          stray >= 0
              && stray < UPPER_HALF.length()
              && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
      if (isStray && UPPER_HALF.charAt(stray) != UNASSIGNED) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = UPPER_HALF.charAt(stray);
      }
    }
    return chars == null ? text : new String(chars);
  }

  /** Whether decoded text could be that of a Western European language. */
  static boolean isPlausible(String decoded) {
    return !FOREIGN.matcher(decoded).find();
  }

  private static String upperHalf() {
    byte[] bytes = new byte[FIRST_STRAY];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (FIRST_STRAY + i);
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }
}
