package dev.gamut.tools.value;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly. Rounding, where there is any, is the caller's decision. */
public final class Numbers {
  /** Room for any double written out in full, yet short enough for exact arithmetic to be quick. */
  private static final int MAX_CHARS = 1200;

  private static final int MAX_EXPONENT_DIGITS = 4;
  public static final int DIGITS_IN_LONG = 18;
  private static final int DIGITS_IN_DOUBLE = 15;
  private static final int FULL_WIDTH_OFFSET = '０' - '0';

  /** Thousands in threes with one separator throughout, or the Indian 12,34,567. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9](?:\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*|\\d?(?:,\\d\\d)+,\\d{3}))([.,]\\d*)?");

  private static final long[] POWERS_OF_TEN = new long[DIGITS_IN_LONG + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Numbers() {}

  /** For an exponent from 0 to {@link #DIGITS_IN_LONG}. Each is exact as a double too. */
  public static long powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  /** A number as a program writes it: sign, digits, decimal point, exponent. Otherwise null. */
  public static @Nullable BigDecimal parsePlain(String text) {
    return plain(text.replace('−', '-'), DecimalMark.POINT);
  }

  /** A number in any spelling that spreadsheets use with this decimal mark. Otherwise null. */
  public static @Nullable BigDecimal parse(String text, DecimalMark mark) {
    BigDecimal value = plain(text, mark);
    if (value != null || text.length() > MAX_CHARS) {
      return value;
    }
    String ascii = withLeadingSign(toAscii(text));
    Matcher grouped = GROUPED.matcher(ascii);
    if (!grouped.matches() || grouped.group(1).indexOf(mark.symbol()) >= 0) {
      return plain(ascii, mark);
    }
    String separator = grouped.group(2) == null ? "," : grouped.group(2);
    return plain(grouped.group(1).replace(separator, "") + ascii.substring(grouped.end(1)), mark);
  }

  /** The number by a decimal point, or else by a comma. Otherwise null. */
  public static @Nullable BigDecimal parseEitherWay(String text) {
    BigDecimal byPoint = parse(text, DecimalMark.POINT);
    return byPoint == null ? parse(text, DecimalMark.COMMA) : byPoint;
  }

  /** Whether the value has no fraction. */
  public static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /**
   * Whether a finite double misses the value by a unit of its last written digit or more. So 0.1
   * and any printed double lose nothing, while 9007199254740993 does.
   */
  public static boolean losesDigits(BigDecimal value, double nearest) {
    if (value.precision() <= DIGITS_IN_DOUBLE && Math.abs(nearest) >= Double.MIN_NORMAL) {
      return false;
    }
    int scale = Math.min(value.scale(), Math.max(0, value.stripTrailingZeros().scale()));
    return new BigDecimal(nearest).subtract(value).abs().compareTo(BigDecimal.valueOf(1, scale))
        >= 0;
  }

  /** Nearly every cell ends in this loop, so it gathers short numbers without a second scan. */
  private static @Nullable BigDecimal plain(String text, DecimalMark mark) {
    int length = text.length();
    int digitCount = 0;
    int markAt = -1;
    long digits = 0;
    int at = skipSign(text, 0);
    for (; at < length; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        digitCount++;
      } else if (c == mark.symbol() && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    if (digitCount == 0 || length > MAX_CHARS || (at < length && !isExponent(text, at))) {
      return null;
    }
    if (at < length || digitCount > DIGITS_IN_LONG) {
      return new BigDecimal(text.replace(mark.symbol(), '.'));
    }
    return BigDecimal.valueOf(
        text.charAt(0) == '-' ? -digits : digits, markAt < 0 ? 0 : length - markAt - 1);
  }

  private static boolean isExponent(String text, int at) {
    int start = skipSign(text, at + 1);
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && end == text.length()
        && end > start
        && end - start <= MAX_EXPONENT_DIGITS;
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static String toAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '−' || c == '–') {
        chars[i] = '-';
      } else if (c == '’') {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      } else if ((c >= '０' && c <= '９') || c == '＋' || c == '－' || c == '．') {
        chars[i] = (char) (c - FULL_WIDTH_OFFSET);
      }
    }
    return new String(chars);
  }

  /** Accountants write -5 as (5) or 5-. */
  private static String withLeadingSign(String text) {
    if (text.startsWith("(") && text.endsWith(")")) {
      return "-" + text.substring(1, text.length() - 1);
    }
    return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
  }
}
