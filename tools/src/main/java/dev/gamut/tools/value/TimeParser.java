package dev.gamut.tools.value;

import dev.gamut.tools.value.Moment.Extent;
import dev.gamut.tools.value.TimeSpellings.Part;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Reads a time in one of the {@link TimeSpellings}; without an offset, it is in UTC. It scans by
 * hand because a DateTimeFormatter takes several times as long as the rest of a row.
 */
public final class TimeParser {
  static final int SECONDS_PER_DAY = 86_400;
  private static final int MAX_OFFSET_HOURS = 18;
  private static final int NANO_DIGITS = 9;
  private static final int MIN_NAME_LETTERS = 3;
  private static final int MAX_INTERVAL_CHARS = 80;
  private static final Month[] MONTHS = Month.values();
  private static final DayOfWeek[] WEEKDAYS = DayOfWeek.values();

  private final String text;
  private final DateOrder order;
  private int at;
  private char mark;
  private boolean ordered;
  private boolean hasOffset;
  private Extent extent = Extent.YEAR;
  private int year;
  private int month = 1;
  private int day = 1;

  /** From 1 for Monday, or 0 if the text has none. */
  private int weekday;

  private int hour;
  private int minute;
  private int second;
  private int nano;
  private int offsetSeconds;

  private TimeParser(String text, DateOrder order) {
    this.text = text;
    this.order = order;
  }

  /** The time that the text spells, or null. The order applies only to dates like 01/02/2024. */
  public static @Nullable Moment parse(String text, DateOrder order) {
    Moment moment = single(text, order);
    return moment == null ? interval(text) : moment;
  }

  static int seconds(int hours, int minutes, int seconds) {
    return (hours * 60 + minutes) * 60 + seconds;
  }

  private static @Nullable Moment single(String text, DateOrder order) {
    for (Part[] spelling : TimeSpellings.ALL) {
      TimeParser parser = new TimeParser(text, order);
      if (parser.scansWhole(spelling)) {
        return parser.moment();
      }
    }
    return null;
  }

  /** As in ISO 8601, the end may leave out what it shares with the start: 2019-06-25/27. */
  private static @Nullable Moment interval(String text) {
    int slash = text.indexOf('/');
    if (slash < 0 || text.length() > MAX_INTERVAL_CHARS) {
      return null;
    }
    String from = text.substring(0, slash);
    String to = text.substring(slash + 1);
    Moment start = single(from, DateOrder.DMY);
    Moment end = single(to, DateOrder.DMY);
    int shared = from.length() - to.length();
    if (end == null && shared > 0 && "-T".indexOf(from.charAt(shared - 1)) >= 0) {
      end = single(from.substring(0, shared) + to, DateOrder.DMY);
    }
    return start == null || end == null || start.ordered() || end.ordered() || end.isBefore(start)
        ? null
        : new Moment(start.epochSecond(), start.nano(), Extent.INTERVAL, false, start.hasOffset());
  }

  private boolean scansWhole(Part[] spelling) {
    for (Part part : spelling) {
      if (!scan(part)) {
        return false;
      }
    }
    return atEnd();
  }

  private boolean scan(Part part) {
    return switch (part) {
      case YEAR -> year();
      case MONTH -> month(number(1, 2));
      case DAY -> day(number(1, 2));
      case PADDED_MONTH -> month(number(2, 2));
      case PADDED_DAY -> day(number(2, 2));
      case MONTH_NAME -> month(name(MONTHS));
      case DAY_AND_MONTH -> dayAndMonth();
      case MARK -> mark("-/.");
      case MARK_OR_SPACE -> mark("-/. ");
      case DASH -> skip('-');
      case COLON -> skip(':');
      case SPACES -> skipSpaces();
      case LETTER_T -> skipWord("T");
      case MAYBE_COMMA -> skip(',') || !atEnd();
      case MAYBE_WEEKDAY -> maybeWeekday();
      case CLOCK -> clock();
      case PACKED_CLOCK -> packedClock();
      case MAYBE_ZONE -> maybeZone();
      case MAYBE_TIME -> atEnd() || (beforeClock() && clock() && maybeZone());
    };
  }

  /** Null unless the calendar and the clock have what was scanned. */
  private @Nullable Moment moment() {
    boolean endOfDay = hour == 24 && (minute | second | nano) == 0;
    if (month < 1
        || month > MONTHS.length
        || day < 1
        || day > MONTHS[month - 1].length(Year.isLeap(year))
        || (hour >= 24 && !endOfDay)
        || minute >= 60
        || second > 60) {
      return null;
    }
    LocalDate date = LocalDate.of(year, month, day);
    if (weekday != 0 && weekday != date.getDayOfWeek().getValue()) {
      return null;
    }
    long epochSecond =
        date.toEpochDay() * SECONDS_PER_DAY + seconds(hour, minute, second) - offsetSeconds;
    if (second < 60) {
      return new Moment(epochSecond, nano, extent, ordered, hasOffset);
    }
    return epochSecond % SECONDS_PER_DAY == 0
        ? new Moment(epochSecond - 1, 0, Extent.LEAP_SECOND, ordered, hasOffset)
        : null;
  }

  private boolean year() {
    year = number(4, 4);
    return year >= 0;
  }

  private boolean month(int value) {
    month = value;
    extent = extent == Extent.YEAR ? Extent.MONTH : extent;
    return value >= 0;
  }

  private boolean day(int value) {
    day = value;
    extent = Extent.DAY;
    return value >= 0;
  }

  private boolean dayAndMonth() {
    ordered = true;
    return order == DateOrder.DMY
        ? scan(Part.DAY) && scan(Part.MARK) && scan(Part.MONTH)
        : scan(Part.MONTH) && scan(Part.MARK) && scan(Part.DAY);
  }

  private boolean mark(String allowed) {
    if (mark == 0) {
      mark = peek();
    }
    return allowed.indexOf(mark) >= 0 && skip(mark);
  }

  private boolean maybeWeekday() {
    weekday = Math.max(0, name(WEEKDAYS));
    return weekday == 0 || (scan(Part.MAYBE_COMMA) && skipSpaces());
  }

  /** The position, from 1, of the name that the next word starts. Otherwise -1, and no move. */
  private int name(Enum<?>[] names) {
    int length = 0;
    while (at + length < text.length() && Character.isLetter(text.charAt(at + length))) {
      length++;
    }
    for (int i = 0; i < names.length && length >= MIN_NAME_LETTERS; i++) {
      if (names[i].name().regionMatches(true, 0, text, at, length)) {
        at += length;
        return i + 1;
      }
    }
    return -1;
  }

  private boolean beforeClock() {
    skip(',');
    return skipSpaces() ? !skip('@') || skipSpaces() : skip('T') || skip('t');
  }

  private boolean clock() {
    extent = Extent.INSTANT;
    hour = number(1, 2);
    minute = skip(':') ? number(2, 2) : -1;
    return hour >= 0 && minute >= 0 && (!skip(':') || secondAndFraction()) && maybeHalfOfDay();
  }

  private boolean packedClock() {
    extent = Extent.INSTANT;
    hour = number(2, 2);
    minute = number(2, 2);
    return hour >= 0 && minute >= 0 && (!atDigit() || secondAndFraction());
  }

  private boolean secondAndFraction() {
    second = number(2, 2);
    if (skip('.') || skip(',')) {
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
    return second >= 0 && nano >= 0;
  }

  private boolean maybeHalfOfDay() {
    int start = at;
    skipSpaces();
    boolean afternoon = skipWord("PM");
    if (!afternoon && !skipWord("AM")) {
      at = start;
      return true;
    }
    boolean valid = hour >= 1 && hour <= 12;
    hour = hour % 12 + (afternoon ? 12 : 0);
    return valid;
  }

  private boolean maybeZone() {
    int start = at;
    skipSpaces();
    hasOffset = true;
    if (skip('Z') || skip('z')) {
      return maybeZoneName();
    }
    boolean named = skipWord("UTC") || skipWord("GMT");
    boolean west = skip('-') || skip('−');
    if (west || skip('+')) {
      return offset(west ? -1 : 1) && maybeZoneName();
    }
    hasOffset = named;
    at = named ? at : start;
    return true;
  }

  private boolean offset(int sign) {
    int hours = number(2, 2);
    boolean colons = skip(':');
    int minutes = colons || atDigit() ? number(2, 2) : 0;
    int seconds = colons && skip(':') ? number(2, 2) : 0;
    offsetSeconds = sign * seconds(hours, minutes, seconds);
    // An OR of integers is negative if any of them is.
    return (hours | minutes | seconds) >= 0
        && hours <= MAX_OFFSET_HOURS
        && minutes < 60
        && seconds < 60;
  }

  /** JavaScript's (Central European Time) or Java's [Europe/Paris] adds nothing to an offset. */
  private boolean maybeZoneName() {
    if (text.startsWith(" (", at) ? text.endsWith(")") : peek() == '[' && text.endsWith("]")) {
      at = text.length();
    }
    return true;
  }

  /** The value of the next digits, or -1 if they are too few. */
  private int number(int minDigits, int maxDigits) {
    int start = at;
    int value = 0;
    while (at - start < maxDigits && atDigit()) {
      value = value * 10 + (text.charAt(at++) - '0');
    }
    return at - start >= minDigits ? value : -1;
  }

  private boolean skip(char expected) {
    boolean found = !atEnd() && peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** The word is in capitals, and the text in any case. The first letter clears most texts. */
  private boolean skipWord(String word) {
    boolean found =
        Character.toUpperCase(peek()) == word.charAt(0)
            && text.regionMatches(true, at, word, 0, word.length());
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

  private boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private boolean atEnd() {
    return at == text.length();
  }

  private char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }
}
