package dev.gamut.tools.output;

import dev.gamut.tools.value.TypedText;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a name as a formula. Quotes around the cell do not. */
final class Formulas {
  /** Spreadsheets in East Asian locales take the full-width signs too. */
  private static final String SIGNS = "=+-@＝＋－＠";

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Formulas() {}

  /** The name, after an apostrophe if it could be run. */
  static String neutralise(String name) {
    // Some spreadsheets drop padding before they look.
    String text = TypedText.trim(name);
    boolean runs =
        text.length() > 1
            && SIGNS.indexOf(text.charAt(0)) >= 0
            && !SIGNED_NUMBER.matcher(text).matches();
    return runs || name.startsWith("\t") || name.startsWith("\r") ? "'" + name : name;
  }
}
