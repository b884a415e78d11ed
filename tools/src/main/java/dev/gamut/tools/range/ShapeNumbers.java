package dev.gamut.tools.range;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The comma-separated numbers of a shape. The last may be infinite. No integer is ever rounded. */
record ShapeNumbers(List<String> texts, List<BigDecimal> values) {

  static ShapeNumbers parse(String text, String form, int leastCount, int mostCount) {
    List<String> texts = Stream.of(text.split(",", -1)).map(TypedText::trim).toList();
    if (texts.size() < leastCount || texts.size() > mostCount) {
      throw new UsageException(
          "expected " + form + " but found " + Messages.count(texts.size(), "value"));
    }
    List<BigDecimal> values = new ArrayList<>();
    for (String number : texts) {
      BigDecimal infinite = values.size() == texts.size() - 1 ? Bound.infinity(number) : null;
      BigDecimal value = infinite == null ? Numbers.parsePlain(number) : infinite;
      if (value == null) {
        throw new UsageException(
            Messages.quote(number)
                + " is not a finite number such as 12, -0.5 or 1e6; expected "
                + form);
      }
      values.add(value);
    }
    return new ShapeNumbers(texts, values);
  }

  int size() {
    return values.size();
  }

  /** Whether the first numbers are all 64-bit integers. */
  boolean areLongs(int count) {
    return values.stream().limit(count).allMatch(ShapeNumbers::isLong);
  }

  /**
   * All multiplied by the power of ten that makes them 64-bit integers; if none does, as before.
   */
  ShapeNumbers withoutFractions() {
    int places = 0;
    for (BigDecimal value : values) {
      places = Math.max(places, value.stripTrailingZeros().scale());
    }
    BigDecimal factor = BigDecimal.ONE.scaleByPowerOfTen(places);
    ShapeNumbers scaled = new ShapeNumbers(texts, values.stream().map(factor::multiply).toList());
    return scaled.areLongs(size()) ? scaled : this;
  }

  long[] asLongs() {
    return IntStream.range(0, size()).mapToLong(this::asLong).toArray();
  }

  double[] asDoubles() {
    return IntStream.range(0, size()).mapToDouble(this::asDouble).toArray();
  }

  long asLong(int at) {
    return values.get(at).longValueExact();
  }

  /** A fraction rounds as a cell does, so that a shape through 0.1 meets a stored 0.1. */
  double asDouble(int at) {
    BigDecimal value = values.get(at);
    double nearest = value.doubleValue();
    String quoted = Messages.quote(texts.get(at));
    if (Double.isInfinite(nearest)) {
      if (Bound.infinity(texts.get(at)) == null) {
        throw new UsageException(quoted + " is too large for a double");
      }
    } else if (isLong(value)) {
      if (new BigDecimal(nearest).compareTo(value) != 0) {
        throw new UsageException(
            quoted + " would be rounded, since the other numbers are not all 64-bit integers");
      }
    } else if (Numbers.isWhole(value) && Numbers.losesDigits(value, nearest)) {
      throw new UsageException(quoted + " would be rounded: it fits neither 64 bits nor a double");
    }
    return nearest;
  }

  private static boolean isLong(BigDecimal value) {
    return value.compareTo(Bound.MIN_LONG) >= 0
        && value.compareTo(Bound.MAX_LONG) <= 0
        && Numbers.isWhole(value);
  }
}
