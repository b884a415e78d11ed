package dev.gamut.tools.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * Shortcuts for the spellings that fill most large files. They make no objects, and leave whatever
 * else they meet, faults included, to {@link Numbers} and {@link TimeParser}.
 */
public final class PlainCells {
  /** The text is not in the plain spelling. No plain text has this value. */
  public static final long OTHER = Long.MIN_VALUE;

  private static final int TIME_CHARS = "2024-01-31 09:30:00".length();

  private PlainCells() {}

  /** The value of up to 18 digits after an optional minus. */
  public static long integer(String text) {
    int length = text.length();
    int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    if (length == start || length - start > Numbers.DIGITS_IN_LONG) {
      return OTHER;
    }
    long value = 0;
    for (int at = start; at < length; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return OTHER;
      }
      value = value * 10 + digit;
    }
    return start == 0 ? value : -value;
  }

  /** The seconds since 1970 of {@code 2024-01-31 09:30:00} or {@code 2024-01-31T09:30:00Z}. */
  public static long epochSecond(String text) {
    int length = text.length();
    boolean shaped =
        (length == TIME_CHARS || (length == TIME_CHARS + 1 && text.charAt(TIME_CHARS) == 'Z'))
            && text.charAt(4) == '-'
            && text.charAt(7) == '-'
            && (text.charAt(10) == ' ' || text.charAt(10) == 'T')
            && text.charAt(13) == ':'
            && text.charAt(16) == ':';
    if (!shaped) {
      return OTHER;
    }
    int century = pair(text, 0);
    int yearInCentury = pair(text, 2);
    int year = century * 100 + yearInCentury;
    int month = pair(text, 5);
    int day = pair(text, 8);
    int hour = pair(text, 11);
    int minute = pair(text, 14);
    int second = pair(text, 17);
    // An OR of integers is negative if any of them is.
    boolean valid =
        (century | yearInCentury | hour | minute | second) >= 0
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year))
            && hour < 24
            && minute < 60
            && second < 60;
    return valid
        ? LocalDate.of(year, month, day).toEpochDay() * TimeParser.SECONDS_PER_DAY
            + TimeParser.seconds(hour, minute, second)
        : OTHER;
  }

  /** The value of two digits, or -1. */
  private static int pair(String text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
  }
}
