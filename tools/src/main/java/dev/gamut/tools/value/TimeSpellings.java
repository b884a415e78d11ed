package dev.gamut.tools.value;

import static dev.gamut.tools.value.TimeSpellings.Part.CLOCK;
import static dev.gamut.tools.value.TimeSpellings.Part.COLON;
import static dev.gamut.tools.value.TimeSpellings.Part.DASH;
import static dev.gamut.tools.value.TimeSpellings.Part.DAY;
import static dev.gamut.tools.value.TimeSpellings.Part.DAY_AND_MONTH;
import static dev.gamut.tools.value.TimeSpellings.Part.LETTER_T;
import static dev.gamut.tools.value.TimeSpellings.Part.MARK;
import static dev.gamut.tools.value.TimeSpellings.Part.MARK_OR_SPACE;
import static dev.gamut.tools.value.TimeSpellings.Part.MAYBE_COMMA;
import static dev.gamut.tools.value.TimeSpellings.Part.MAYBE_TIME;
import static dev.gamut.tools.value.TimeSpellings.Part.MAYBE_WEEKDAY;
import static dev.gamut.tools.value.TimeSpellings.Part.MAYBE_ZONE;
import static dev.gamut.tools.value.TimeSpellings.Part.MONTH;
import static dev.gamut.tools.value.TimeSpellings.Part.MONTH_NAME;
import static dev.gamut.tools.value.TimeSpellings.Part.PACKED_CLOCK;
import static dev.gamut.tools.value.TimeSpellings.Part.PADDED_DAY;
import static dev.gamut.tools.value.TimeSpellings.Part.PADDED_MONTH;
import static dev.gamut.tools.value.TimeSpellings.Part.SPACES;
import static dev.gamut.tools.value.TimeSpellings.Part.YEAR;

/** Every spelling of a time that is read without a flag. No text has two of them. */
final class TimeSpellings {
  /** What a spelling is made of. {@link TimeParser} scans each. */
  enum Part {
    /** Four digits. */
    YEAR,
    /** One or two digits, as is {@link #DAY}. */
    MONTH,
    DAY,
    /** Two digits, as is {@link #PADDED_DAY}. */
    PADDED_MONTH,
    PADDED_DAY,
    /** In English, whole or cut to three letters or more. */
    MONTH_NAME,
    /** Two numbers around a {@link #MARK}, in the given {@link DateOrder}. */
    DAY_AND_MONTH,
    /** A dash, slash or point: the same one throughout a date. */
    MARK,
    MARK_OR_SPACE,
    DASH,
    COLON,
    SPACES,
    LETTER_T,
    MAYBE_COMMA,
    /** A name that agrees with the date, an optional comma, and spaces. */
    MAYBE_WEEKDAY,
    /** 9:30, 09:30:15.25 or 9:30 PM. */
    CLOCK,
    /** 0930 or 093015.25. */
    PACKED_CLOCK,
    /** Z, UTC, GMT, +02, +0200, GMT+02:00 or +00:19:32. An offset may have its zone's name. */
    MAYBE_ZONE,
    /** A T, spaces or an @, then {@link #CLOCK} and {@link #MAYBE_ZONE}. */
    MAYBE_TIME
  }

  /** Tried in this order, so the usual ones come first. */
  static final Part[][] ALL = {
    // 2024-01-31, 2024/1/31 09:30, 2024-01-31T09:30:15.25+01:00
    {YEAR, MARK, MONTH, MARK, DAY, MAYBE_TIME},
    // 31.01.2024, 1/31/2024 9:30 PM
    {DAY_AND_MONTH, MARK, YEAR, MAYBE_TIME},
    // 31-JAN-2024, and mail's Tue, 10 Oct 2023 13:55:36 GMT
    {MAYBE_WEEKDAY, DAY, MARK_OR_SPACE, MONTH_NAME, MARK_OR_SPACE, YEAR, MAYBE_TIME},
    // Kibana's Oct 10, 2023 @ 13:55:36.000, JavaScript's Tue Oct 10 2023 13:55:36 GMT+0200 (CEST)
    {MAYBE_WEEKDAY, MONTH_NAME, SPACES, DAY, MAYBE_COMMA, SPACES, YEAR, MAYBE_TIME},
    // A web server's 10/Oct/2023:13:55:36 +0200
    {DAY, MARK, MONTH_NAME, MARK, YEAR, COLON, CLOCK, MAYBE_ZONE},
    // 20231010T135536Z
    {YEAR, PADDED_MONTH, PADDED_DAY, LETTER_T, PACKED_CLOCK, MAYBE_ZONE},
    // 2024-Jan-31
    {YEAR, MARK_OR_SPACE, MONTH_NAME, MARK_OR_SPACE, DAY, MAYBE_TIME},
    // Unix's Tue Oct 10 13:55:36 UTC 2023
    {MAYBE_WEEKDAY, MONTH_NAME, SPACES, DAY, SPACES, CLOCK, MAYBE_ZONE, SPACES, YEAR},
    // 2019-01
    {YEAR, DASH, PADDED_MONTH},
    // 2019
    {YEAR}
  };

  private TimeSpellings() {}
}
