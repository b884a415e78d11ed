package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.input.cell.NumberReader;
import dev.gamut.tools.input.cell.TimeReader;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.DoubleText;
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
 *
 * <p>A cell is first staged, and then kept once for each color of its row, if the row is good.
 */
final class NumberCells {
  /** In place of a scale: the digits outgrow a long, and index {@link #wide} instead. */
  private static final short WIDE = Short.MIN_VALUE;

  /** In place of a scale: the digits are the bits of a double, which stands for its decimal. */
  private static final short REAL = Short.MIN_VALUE + 1;

  private final LongFunction<String> place;
  private final NumberReader reader;
  private final WideNumbers wide;
  private final RowSet unsettledPoints;
  private final RowSet unsettledCommas;
  private final IntegerColumn digits;
  private final IntegerColumn scales;
  private long size;

  private long stagedDigits;
  private int stagedScale;

  /** In place of the two above. */
  private @Nullable BigDecimal stagedDecimal;

  private boolean stagedByReader;

  NumberCells(@Nullable DecimalMark mark, ColumnStore store, LongFunction<String> place) {
    this.place = place;
    reader = new NumberReader(mark);
    wide = new WideNumbers(store);
    unsettledPoints = new RowSet(store);
    unsettledCommas = new RowSet(store);
    digits = store.newColumn(Long.SIZE);
    scales = store.newColumn(Short.SIZE);
  }

  void stage(String text) {
    long integer = PlainCells.integer(text);
    if (integer == PlainCells.OTHER) {
      stage(reader.read(text));
      stagedByReader = true;
    } else {
      stage(integer);
    }
  }

  /** Stages a cell whose spelling is fixed by its format, and so says nothing of the others. */
  void stagePlain(String text) {
    BigDecimal value = Numbers.parsePlain(text);
    if (value == null) {
      throw new BadValueException("is not a number");
    }
    stage(value);
  }

  void stage(long integer) {
    stagedDigits = integer;
    stagedScale = 0;
    stagedDecimal = null;
    stagedByReader = false;
  }

  void stage(double real) {
    if (!Double.isFinite(real)) {
      throw new BadValueException("is not a finite number");
    }
    stage(Double.doubleToRawLongBits(real + 0.0)); // The sum turns -0.0 into 0.0, as text does.
    stagedScale = REAL;
  }

  void stage(BigDecimal decimal) {
    if (decimal.scale() <= REAL || decimal.scale() > Short.MAX_VALUE) {
      throw new BadValueException("has too large an exponent");
    }
    stagedDecimal = decimal;
    stagedByReader = false;
  }

  /** Whether the staged cell was text with more than digits, and so may show a decimal mark. */
  boolean stagedMayShowMark() {
    return stagedByReader;
  }

  boolean stagedIsYear() {
    if (stagedDecimal != null) {
      return stagedDecimal.scale() == 0
          && stagedDecimal.precision() <= Numbers.DIGITS_IN_LONG
          && !stagedByReader
          && TimeReader.isYear(stagedDecimal.longValue());
    }
    return stagedScale == 0 && TimeReader.isYear(stagedDigits);
  }

  /** Learns from the staged cell, whose row has no fault. */
  void accept() {
    if (stagedByReader) {
      reader.accept();
    }
  }

  void keep() {
    if (stagedDecimal == null) {
      digits.set(size, stagedDigits);
      if (stagedScale != 0) {
        scales.set(size, stagedScale);
      }
    } else {
      set(size, stagedDecimal);
      if (stagedByReader && reader.doubt() != null) {
        (reader.doubt() == DecimalMark.COMMA ? unsettledCommas : unsettledPoints).add(size);
      }
    }
    size++;
  }

  /** The decimal mark, if a flag or some value has settled it. */
  @Nullable DecimalMark mark() {
    return reader.mark();
  }

  /**
   * Gives the waiting values their scale, by the column's own mark or else the fallback.
   *
   * @param pointIsUsual whether 1.234 may be taken at face value when nothing else decides
   */
  void settle(@Nullable DecimalMark fallback, boolean pointIsUsual, Consumer<String> warnings) {
    DecimalMark chosen = mark() == null ? fallback : mark();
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
    return switch (scale) {
      case WIDE -> wide.get(digits.get(row));
      case REAL -> DoubleText.decimal(real(row));
      default -> BigDecimal.valueOf(digits.get(row), scale);
    };
  }

  /** Whether the cell came as a double, which {@link #real} then gives without a conversion. */
  boolean isReal(long row) {
    return scales.get(row) == REAL;
  }

  double real(long row) {
    return Double.longBitsToDouble(digits.get(row));
  }

  /** The value to some 15 digits, which is far quicker to find than the nearest double. */
  double estimate(long row) {
    int scale = (int) scales.get(row);
    if (scale >= 0 && scale <= Numbers.DIGITS_IN_LONG) {
      return (double) digits.get(row) / Numbers.powerOfTen(scale);
    }
    return scale == REAL ? real(row) : get(row).doubleValue();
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
