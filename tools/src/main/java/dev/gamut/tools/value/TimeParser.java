package dev.gamut.tools.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, an optional time of day and an optional zone offset; without one, the time is UTC.
 * It scans by hand because a DateTimeFormatter takes several times as long as the rest of a row,
 * and would need one pattern for each spelling.
 */
public final class TimeParser {
  static final int SECONDS_PER_DAY = 86_400;
  private static final int MAX_OFFSET_HOURS = 18;
  private static final int NANO_DIGITS = 9;

  private final String text;
  private int at;
  private boolean failed;
  private boolean ordered;
  private boolean sawOffset;
  private int nano;

  private TimeParser(String text) {
    this.text = text;
  }

  /** The time that the text spells, or null. The order applies only to dates like 01/02/2024. */
  public static @Nullable Moment parse(String text, DateOrder order) {
    return new TimeParser(text).moment(order);
  }

  /** Whether a time ends in Z, UTC or an offset. */
  public static boolean hasOffset(String time) {
    TimeParser parser = new TimeParser(time);
    return parser.moment(DateOrder.DMY) != null && parser.sawOffset;
  }

  private @Nullable Moment moment(DateOrder order) {
    long epochSecond = epochDay(order) * SECONDS_PER_DAY;
    boolean dateOnly = atEnd();
    if (!dateOnly) {
      epochSecond += secondOfDay() - offsetSeconds();
    }
    return failed || !atEnd() ? null : new Moment(epochSecond, nano, dateOnly, ordered);
  }

  /** Whether a time is in a spelling that no {@link DateOrder} applies to, as 2024-01-31 is. */
  public static boolean startsWithYear(String time) {
    return Character.isDigit(time.charAt(1))
        && Character.isDigit(time.charAt(2))
        && Character.isDigit(time.charAt(3));
  }

  static int seconds(int hours, int minutes, int seconds) {
    return (hours * 60 + minutes) * 60 + seconds;
  }

  private long epochDay(DateOrder order) {
    if (atLetter()) { // Jan 31, 2024
      int month = monthName();
      require(skip(' '));
      int day = number(1, 2);
      skip(',');
      require(skip(' '));
      return epochDay(number(4, 4), month, day);
    }
    int first = number(1, 4);
    int firstDigits = at;
    char separator = peek();
    require("-/. ".indexOf(separator) >= 0 && skip(separator));
    boolean named = atLetter();
    int second = named ? monthName() : number(1, 2);
    require((named || separator != ' ') && skip(separator));
    if (firstDigits == 4) { // 2024-01-31
      return epochDay(first, second, number(1, 2));
    }
    require(firstDigits <= 2);
    int year = number(4, 4);
    ordered = !named;
    return named || order == DateOrder.DMY
        ? epochDay(year, second, first)
        : epochDay(year, first, second);
  }

  private long epochDay(int year, int month, int day) {
    require(month >= 1 && month <= 12);
    require(!failed && day >= 1 && day <= Month.of(month).length(Year.isLeap(year)));
    return failed ? 0 : LocalDate.of(year, month, day).toEpochDay();
  }

  private int monthName() {
    int start = at;
    while (atLetter()) {
      at++;
    }
    for (Month month : Month.values()) {
      if (at - start >= 3 && month.name().regionMatches(true, 0, text, start, at - start)) {
        return month.getValue();
      }
    }
    return 0;
  }

  private int secondOfDay() {
    skip(',');
    require(skipSpaces() || skip('T') || skip('t'));
    int hour = number(1, 2);
    require(skip(':'));
    int minute = number(2, 2);
    int second = 0;
    if (skip(':')) {
      second = number(2, 2);
      if (skip('.') || skip(',')) {
        fraction();
      }
    }
    skipSpaces();
    boolean afternoon = skipWord("PM");
    if (afternoon || skipWord("AM")) {
      require(hour >= 1 && hour <= 12);
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    require(hour < 24 && minute < 60 && second < 60);
    return seconds(hour, minute, second);
  }

  private void fraction() {
    int start = at;
    nano = number(1, NANO_DIGITS);
    for (int digits = at - start; digits < NANO_DIGITS; digits++) {
      nano *= 10;
    }
    // Zeros past the nanosecond lose nothing; any other digit is left over and fails the parse.
    while (peek() == '0') {
      at++;
    }
  }

  private int offsetSeconds() {
    skipSpaces();
    sawOffset = !atEnd();
    if (atEnd() || skipWord("Z")) {
      return 0;
    }
    if ((skipWord("UTC") || skipWord("GMT")) && atEnd()) {
      return 0;
    }
    boolean west = skip('-') || skip('−');
    require(west || skip('+'));
    int hours = number(2, 2);
    int minutes = skip(':') || !atEnd() ? number(2, 2) : 0;
    require(hours <= MAX_OFFSET_HOURS && minutes < 60);
    return seconds(hours, minutes, 0) * (west ? -1 : 1);
  }

  private int number(int minDigits, int maxDigits) {
    int start = at;
    int value = 0;
    while (at - start < maxDigits && peek() >= '0' && peek() <= '9') {
      value = value * 10 + (text.charAt(at++) - '0');
    }
    require(at - start >= minDigits);
    return value;
  }

  private boolean skip(char expected) {
    boolean found = !atEnd() && peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private boolean skipWord(String word) {
    boolean found = text.regionMatches(true, at, word, 0, word.length());
    at += found ? word.length() : 0;
    return found;
  }

  private boolean skipSpaces() {
    int start = at;
    while (TypedText.isPadding(peek())) {
      at++;
    }
    return at > start;
  }

  private boolean atLetter() {
    return Character.isLetter(peek());
  }

  private boolean atEnd() {
    return at == text.length();
  }

  private char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  private void require(boolean condition) {
    failed |= !condition;
  }
}
