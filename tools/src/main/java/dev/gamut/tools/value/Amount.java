package dev.gamut.tools.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell such as $7.25, -$3, ($3) or 7,25 €, taken apart.
 *
 * @param currency empty if the cell has none
 */
public record Amount(String number, String currency) {
  private static final Pattern BEFORE = Pattern.compile("([-+−(]?)([A-Z]{0,2}\\p{Sc})\\h*+(.+)");
  private static final Pattern AFTER = Pattern.compile("(.*\\H)\\h*+(\\p{Sc})(\\)?)");

  public static Amount of(String text) {
    for (Pattern spelling : new Pattern[] {BEFORE, AFTER}) {
      Matcher parts = spelling.matcher(text);
      if (parts.matches()) {
        return new Amount(parts.group(1) + parts.group(3), parts.group(2));
      }
    }
    return new Amount(text, "");
  }
}
