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
    if (text.chars().noneMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
      return new Amount(text, "");
    }
    Matcher parts = BEFORE.matcher(text);
    return parts.matches() || parts.usePattern(AFTER).matches()
        ? new Amount(parts.group(1) + parts.group(3), parts.group(2))
        : new Amount(text, "");
  }
}
