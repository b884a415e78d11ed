package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.PlainCells;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of exact decimals, held as digits and scale until all its rows have been seen. A value
 * such as 1,234 has the same digits under either decimal mark, so only its scale has to wait for a
 * value that settles the mark.
 */
final class NumberCells {
  /** In place of a scale: the digits outgrow a long, and index {@link #wide} instead. */
  private static final short WIDE = Short.MIN_VALUE;

  private final LongFunction<String> place;
  private final WideNumbers wide;
  private final RowSet unsettledPoints;
  private final RowSet unsettledCommas;
  private final IntegerColumn digits;
  private final IntegerColumn scales;
  private long size;
  private @Nullable DecimalMark mark;
  private String evidence = "--decimal";
  private String currency = "";

  NumberCells(@Nullable DecimalMark mark, ColumnStore store, LongFunction<String> place) {
    this.place = place;
    this.mark = mark;
    wide = new WideNumbers(store);
    unsettledPoints = new RowSet(store);
    unsettledCommas = new RowSet(store);
    digits = store.newColumn(Long.SIZE);
    scales = store.newColumn(Short.SIZE);
  }

  /** Reads a cell. That of a skipped row is checked, but not kept. */
  void read(String text, boolean keep) {
    long integer = PlainCells.integer(text);
    if (keep && integer != PlainCells.OTHER) {
      digits.set(size++, integer);
      return;
    }
    BigDecimal value = parse(text, keep);
    if (value == null) {
      value = parseAmount(Amount.of(text), keep);
    }
    if (keep) {
      set(size++, value);
    }
  }

  /** Reads a cell whose spelling is fixed by its format, and so says nothing of the other cells. */
  void readPlain(String text, boolean keep) {
    BigDecimal value = Numbers.parsePlain(text);
    if (value == null) {
      throw new BadValueException("is not a number");
    }
    if (keep) {
      set(size++, value);
    }
  }

  /** The decimal mark, if a flag or some value has settled it. */
  @Nullable DecimalMark mark() {
    return mark;
  }

  /**
   * Gives the waiting values their scale, by the column's own mark or else the fallback.
   *
   * @param pointIsUsual whether 1.234 may be taken at face value when nothing else decides
   */
  void settle(@Nullable DecimalMark fallback, boolean pointIsUsual, Consumer<String> warnings) {
    DecimalMark chosen = mark == null ? fallback : mark;
    if (chosen == null) {
      if (!unsettledCommas.isEmpty()) {
        throw ambiguous(unsettledCommas.first(), ',');
      }
      if (!unsettledPoints.isEmpty() && !pointIsUsual) {
        throw ambiguous(unsettledPoints.first(), '.');
      }
      return;
    }
    if (chosen == DecimalMark.COMMA && !unsettledPoints.isEmpty()) {
      long row = unsettledPoints.first();
      warnings.accept(
          "%sread '%s' as %s, since other values have a decimal comma or thousands points"
              .formatted(place.apply(row), get(row), digits.get(row)));
    }
    RowSet thousands = chosen == DecimalMark.POINT ? unsettledCommas : unsettledPoints;
    thousands.forEach(row -> scales.set(row, 0));
  }

  long size() {
    return size;
  }

  BigDecimal get(long row) {
    int scale = (int) scales.get(row);
    return scale == WIDE ? wide.get(digits.get(row)) : BigDecimal.valueOf(digits.get(row), scale);
  }

  /** The start of a message about a row. */
  String place(long row) {
    return place.apply(row);
  }

  /** The same, and the row's value. */
  String describe(long row) {
    return place(row) + Messages.quote(get(row).toString());
  }

  void set(long row, BigDecimal value) {
    if (value.precision() <= Numbers.DIGITS_IN_LONG
        || value.unscaledValue().bitLength() < Long.SIZE) {
      digits.set(row, value.scaleByPowerOfTen(value.scale()).longValue());
      // Numbers limits a value's length and exponent, which keeps its scale within a short.
      scales.set(row, value.scale());
    } else {
      digits.set(row, wide.add(value));
      scales.set(row, WIDE);
    }
  }

  /** Whether {@link #storage} already holds every cell's value. */
  boolean arePlainIntegers() {
    return scales.isBlank();
  }

  /** Room for the cells' final form, which saves a copy. A row set here can no longer be got. */
  IntegerColumn storage() {
    return digits;
  }

  private @Nullable BigDecimal parse(String text, boolean keep) {
    return mark == null ? parseUnsettled(text, keep) : Numbers.parse(text, mark);
  }

  /** The last resort for a cell that is no number as it stands. */
  private BigDecimal parseAmount(Amount amount, boolean keep) {
    BigDecimal value = parse(amount.number(), keep);
    if (value == null) {
      throw new BadValueException(
          mark != null && Numbers.parse(amount.number(), mark.other()) != null
              ? "does not fit the decimal %s set by %s".formatted(mark, evidence)
              : "is not a number");
    }
    if (!currency.isEmpty() && !currency.equals(amount.currency())) {
      throw new BadValueException(
          "is not in %s as earlier values are; convert the column to one currency"
              .formatted(currency));
    }
    currency = amount.currency();
    return value;
  }

  private @Nullable BigDecimal parseUnsettled(String text, boolean keep) {
    BigDecimal byPoint = Numbers.parse(text, DecimalMark.POINT);
    boolean hasComma = text.indexOf(',') >= 0;
    if (byPoint != null && byPoint.scale() == 0 && !hasComma && text.indexOf('.') < 0) {
      return byPoint;
    }
    BigDecimal byComma = Numbers.parse(text, DecimalMark.COMMA);
    if (byPoint != null && byComma != null) {
      if (keep && byPoint.compareTo(byComma) != 0) {
        (hasComma ? unsettledCommas : unsettledPoints).add(size);
      }
      return hasComma ? byComma : byPoint;
    }
    if (byPoint != null || byComma != null) {
      mark = byPoint != null ? DecimalMark.POINT : DecimalMark.COMMA;
      evidence = "the earlier " + Messages.quote(text);
    }
    return byPoint != null ? byPoint : byComma;
  }

  private DataException ambiguous(long row, char symbol) {
    return new DataException(
        "%s'%s' could be %s or %s; add --decimal point or --decimal comma"
            .formatted(
                place.apply(row),
                get(row).toString().replace('.', symbol),
                digits.get(row),
                get(row)));
  }
}
