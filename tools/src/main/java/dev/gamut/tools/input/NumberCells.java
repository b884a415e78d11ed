package dev.gamut.tools.input;

import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of exact decimals, held as digits and scale until all its rows have been seen. A value
 * such as 1,234 has the same digits under either decimal mark, so only its scale has to wait for a
 * value that settles the mark.
 */
final class NumberCells {
  /** In place of a scale: the digits outgrow a long, and index {@link #wide} instead. */
  private static final short WIDE = Short.MIN_VALUE;

  private final List<BigDecimal> wide = new ArrayList<>();
  private final BitSet unsettledPoints = new BitSet();
  private final BitSet unsettledCommas = new BitSet();
  private long[] digits = new long[0];
  private short[] scales = new short[0];
  private int size;
  private @Nullable DecimalMark mark;
  private String evidence = "--decimal";

  NumberCells(@Nullable DecimalMark mark) {
    this.mark = mark;
  }

  /** Reads a cell. That of a skipped row is checked, but not kept. */
  void read(String text, boolean keep) {
    BigDecimal value = mark == null ? parseUnsettled(text, keep) : Numbers.parse(text, mark);
    if (value == null) {
      throw new BadValueException(
          mark != null && Numbers.parse(text, mark.other()) != null
              ? "does not fit the decimal %s set by %s".formatted(mark, evidence)
              : "is not a number");
    }
    if (keep) {
      add(value);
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
  void settle(
      @Nullable DecimalMark fallback,
      boolean pointIsUsual,
      IntFunction<String> place,
      Consumer<String> warnings) {
    DecimalMark chosen = mark == null ? fallback : mark;
    if (chosen == null) {
      if (!unsettledCommas.isEmpty()) {
        throw ambiguous(unsettledCommas.nextSetBit(0), ',', place);
      }
      if (!unsettledPoints.isEmpty() && !pointIsUsual) {
        throw ambiguous(unsettledPoints.nextSetBit(0), '.', place);
      }
      return;
    }
    if (chosen == DecimalMark.COMMA && !unsettledPoints.isEmpty()) {
      int row = unsettledPoints.nextSetBit(0);
      warnings.accept(
          "%sread '%s' as %s, since other values have a decimal comma or thousands points"
              .formatted(place.apply(row), get(row), digits[row]));
    }
    BitSet thousands = chosen == DecimalMark.POINT ? unsettledCommas : unsettledPoints;
    thousands.stream().forEach(row -> scales[row] = 0);
  }

  int size() {
    return size;
  }

  BigDecimal get(int row) {
    return scales[row] == WIDE
        ? wide.get((int) digits[row])
        : BigDecimal.valueOf(digits[row], scales[row]);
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
        (hasComma ? unsettledCommas : unsettledPoints).set(size);
      }
      return hasComma ? byComma : byPoint;
    }
    if (byPoint != null || byComma != null) {
      mark = byPoint != null ? DecimalMark.POINT : DecimalMark.COMMA;
      evidence = "the earlier " + Messages.quote(text);
    }
    return byPoint != null ? byPoint : byComma;
  }

  private void add(BigDecimal value) {
    if (size == digits.length) {
      digits = Arrays.copyOf(digits, Capacity.after(size));
      scales = Arrays.copyOf(scales, digits.length);
    }
    if (value.precision() <= 18 || value.unscaledValue().bitLength() < Long.SIZE) {
      digits[size] = value.scaleByPowerOfTen(value.scale()).longValue();
      // Numbers limits a value's length and exponent, which keeps its scale within a short.
      scales[size] = (short) value.scale();
    } else {
      digits[size] = wide.size();
      scales[size] = WIDE;
      wide.add(value);
    }
    size++;
  }

  private DataException ambiguous(int row, char symbol, IntFunction<String> place) {
    return new DataException(
        "%s'%s' could be %s or %s; add --decimal point or --decimal comma"
            .formatted(
                place.apply(row), get(row).toString().replace('.', symbol), digits[row], get(row)));
  }
}
