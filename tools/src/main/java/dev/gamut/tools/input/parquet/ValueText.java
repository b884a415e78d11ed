package dev.gamut.tools.input.parquet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Spells floats and times for use as colors, in the notation of a CSV file from DuckDB. */
final class ValueText {
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int MAX_PLAIN_EXPONENT = 15;

  private ValueText() {}

  /** Java 17's own digits are not always the shortest, and later releases' differ. */
  static String of(double value) {
    return Double.isFinite(value) ? finite(NumberOutput.toString(value, true)) : notFinite(value);
  }

  static String of(float value) {
    return Float.isFinite(value) ? finite(NumberOutput.toString(value, true)) : notFinite(value);
  }

  static String of(Instant time) {
    return time.atOffset(ZoneOffset.UTC).toLocalDate() + " " + timeOfDay(time);
  }

  static String timeOfDay(Instant time) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(time.atOffset(ZoneOffset.UTC));
  }

  private static String finite(String digits) {
    if (digits.indexOf('E') < 0) {
      return digits;
    }
    BigDecimal value = new BigDecimal(digits).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT
        ? value.setScale(Math.max(1, value.scale())).toPlainString()
        : String.format(Locale.ROOT, "%se%+03d", value.scaleByPowerOfTen(-exponent), exponent);
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
  }
}
