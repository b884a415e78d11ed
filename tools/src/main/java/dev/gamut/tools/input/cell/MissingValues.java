package dev.gamut.tools.input.cell;

import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TimeParser;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells that stand for no value: the usual ones, and those of {@code --missing}. A number or a
 * time among these matches by value, so -9999 also finds -9999.0 and a typed cell.
 */
public final class MissingValues {
  private final List<String> texts = new ArrayList<>();
  private final List<BigDecimal> numbers = new ArrayList<>();
  private final List<Moment> times = new ArrayList<>();
  private final @Nullable DecimalMark mark;

  public MissingValues(List<String> spellings, @Nullable DecimalMark mark) {
    this.mark = mark;
    for (String spelling : spellings) {
      String text = TypedText.trim(spelling);
      texts.add(text);
      BigDecimal number = Numbers.parsePlain(text);
      Moment time = TimeParser.parse(text, DateOrder.DMY);
      if (number != null) {
        numbers.add(number);
      } else if (time != null && !time.ordered()) {
        times.add(time);
      }
    }
  }

  /** The text is trimmed. */
  public boolean has(String text) {
    return CellKind.isMissing(text) || (!texts.isEmpty() && isListed(text));
  }

  public boolean has(long integer) {
    return !numbers.isEmpty() && has(BigDecimal.valueOf(integer));
  }

  public boolean has(double real) {
    if (Double.isInfinite(real)) {
      String sign = real < 0 ? "-" : "";
      return isListed(sign + "inf") || isListed(sign + "Infinity");
    }
    for (int i = 0; i < numbers.size(); i++) {
      if (numbers.get(i).doubleValue() == real) {
        return true;
      }
    }
    return Double.isNaN(real);
  }

  public boolean has(BigDecimal decimal) {
    return !numbers.isEmpty() && numbers.stream().anyMatch(each -> each.compareTo(decimal) == 0);
  }

  public boolean has(Instant time) {
    return !times.isEmpty() && has(Moment.of(time));
  }

  private boolean has(Moment time) {
    return times.stream()
        .anyMatch(each -> each.epochSecond() == time.epochSecond() && each.nano() == time.nano());
  }

  private boolean isListed(String text) {
    if (texts.stream().anyMatch(text::equalsIgnoreCase)) {
      return true;
    }
    BigDecimal number = numbers.isEmpty() ? null : number(text);
    if (number != null) {
      return has(number);
    }
    Moment time = times.isEmpty() ? null : TimeParser.parse(text, DateOrder.DMY);
    return time != null && !time.ordered() && has(time);
  }

  private @Nullable BigDecimal number(String text) {
    return mark == null ? Numbers.parseEitherWay(text) : Numbers.parse(text, mark);
  }
}
