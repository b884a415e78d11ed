package dev.gamut.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The values that stand for none: NaN, and the numbers and ISO times of the option {@code missing}.
 */
record MissingMarks(List<Numeric> numbers, List<Numeric> times) implements Serializable {
  /**
   * Text that is neither can match no typed cell, but is of use to a later {@code gamut append}.
   */
  static MissingMarks parse(List<String> texts) {
    List<Numeric> numbers = new ArrayList<>();
    List<Numeric> times = new ArrayList<>();
    for (String text : texts) {
      if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
        numbers.add(new Numeric.Fixed(new BigDecimal(text)));
      } else if (text.matches("(?i)-?inf(inity)?")) {
        numbers.add(
            new Numeric.Real(
                text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
      } else {
        time(text).ifPresent(times::add);
      }
    }
    return new MissingMarks(numbers, times);
  }

  private static Optional<Numeric> time(String text) {
    String iso = text.contains(":") ? text.replace(' ', 'T') : text + "T00:00";
    try {
      Instant time =
          DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC).parse(iso, Instant::from);
      BigDecimal seconds =
          BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
      return Optional.of(new Numeric.Fixed(seconds.movePointRight(9)));
    } catch (DateTimeParseException notATime) {
      return Optional.empty();
    }
  }

  boolean has(Numeric value, boolean isTime) {
    for (Numeric mark : isTime ? times : numbers) {
      if (mark.nearest() == value.nearest()
          && (value instanceof Numeric.Real || mark.decimal().compareTo(value.decimal()) == 0)) {
        return true;
      }
    }
    return value instanceof Numeric.Real real && Double.isNaN(real.value());
  }
}
