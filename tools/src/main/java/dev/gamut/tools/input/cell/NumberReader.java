package dev.gamut.tools.input.cell;

import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column, and learns its decimal mark and its currency from them. What a
 * cell shows counts only once its row is accepted, so a bad row teaches nothing.
 */
public final class NumberReader {
  private @Nullable DecimalMark mark;
  private String currency = "";

  /** The cell that settled the mark, unless a flag did. */
  private @Nullable String evidence;

  private String text = "";
  private @Nullable DecimalMark shownMark;
  private String shownCurrency = "";
  private @Nullable DecimalMark doubt;

  public NumberReader(@Nullable DecimalMark mark) {
    this.mark = mark;
  }

  /** The value of a trimmed cell. If it has two, the one with a fraction. */
  public BigDecimal read(String cell) {
    text = cell;
    shownMark = null;
    shownCurrency = currency;
    doubt = null;
    BigDecimal value = parse(cell);
    return value == null ? parseAmount(Amount.of(cell)) : value;
  }

  /** The mark in the last cell, if it may as well separate thousands, as in 1,234. */
  public @Nullable DecimalMark doubt() {
    return doubt;
  }

  /** Learns from the last cell. */
  public void accept() {
    currency = shownCurrency;
    if (shownMark != null) {
      mark = shownMark;
      evidence = text;
    }
  }

  /** The decimal mark, if a flag or some value has settled it. */
  public @Nullable DecimalMark mark() {
    return mark;
  }

  private @Nullable BigDecimal parse(String number) {
    return mark == null ? parseUnsettled(number) : Numbers.parse(number, mark);
  }

  /** The last resort for a cell that is no number as it stands. */
  private BigDecimal parseAmount(Amount amount) {
    BigDecimal value = parse(amount.number());
    if (value == null) {
      throw refusal(amount.number());
    }
    if (!currency.isEmpty() && !currency.equals(amount.currency())) {
      throw new ReadingConflict(
          "is not in %s as earlier values are; convert the column to one currency"
              .formatted(currency));
    }
    shownCurrency = amount.currency();
    return value;
  }

  private RuntimeException refusal(String number) {
    if (mark == null || Numbers.parse(number, mark.other()) == null) {
      return new BadValueException("is not a number");
    }
    return evidence == null
        ? new BadValueException("does not fit the decimal %s set by --decimal".formatted(mark))
        : new ReadingConflict(
            "does not fit the decimal %s set by the earlier %s; to skip the rows of one kind, add --decimal and --skip-bad"
                .formatted(mark, Messages.quote(evidence)));
  }

  private @Nullable BigDecimal parseUnsettled(String number) {
    BigDecimal byPoint = Numbers.parse(number, DecimalMark.POINT);
    boolean hasComma = number.indexOf(',') >= 0;
    if (byPoint != null && byPoint.scale() == 0 && !hasComma && number.indexOf('.') < 0) {
      return byPoint;
    }
    BigDecimal byComma = Numbers.parse(number, DecimalMark.COMMA);
    if (byPoint != null && byComma != null) {
      if (byPoint.compareTo(byComma) != 0) {
        doubt = hasComma ? DecimalMark.COMMA : DecimalMark.POINT;
      }
      return hasComma ? byComma : byPoint;
    }
    if (byPoint != null || byComma != null) {
      shownMark = byPoint != null ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return byPoint != null ? byPoint : byComma;
  }
}
