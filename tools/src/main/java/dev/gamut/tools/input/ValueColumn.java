package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** An axis or weight column while it is read. Its first value tells numbers from times. */
final class ValueColumn {
  private static final List<String> MISSING =
      List.of(
          "NA", "NULL", "NaN", "N/A", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!",
          "#NULL!", "#SPILL!", "#CALC!");

  private enum Kind {
    UNKNOWN,
    NUMBERS,
    TIMES
  }

  private final AxisSpec spec;
  private final NumberCells numbers;
  private final TimeCells times;
  private Kind kind;
  private long missingCount;

  private ValueColumn(AxisSpec spec, Kind kind, InputOptions options, ColumnStore store) {
    this.spec = spec;
    this.kind = kind;
    numbers = new NumberCells(options.decimalMark(), store);
    times = new TimeCells(options.dateOrder(), store);
  }

  static ValueColumn forAxis(AxisSpec spec, InputOptions options, ColumnStore store) {
    Kind fixed = spec.type() == Axis.Type.TIMESTAMP ? Kind.TIMES : Kind.NUMBERS;
    return new ValueColumn(spec, spec.type() == null ? Kind.UNKNOWN : fixed, options, store);
  }

  static ValueColumn forWeights(String column, InputOptions options, ColumnStore store) {
    return new ValueColumn(new AxisSpec(column, column, null), Kind.NUMBERS, options, store);
  }

  /** Whether a cell, already trimmed, stands for no value. */
  static boolean isMissing(String text) {
    // The first character clears nearly every cell without a comparison.
    return text.isEmpty()
        || ("Nn#".indexOf(text.charAt(0)) >= 0
            && MISSING.stream().anyMatch(text::equalsIgnoreCase));
  }

  /** Whether a trimmed cell is a number or a time in some spelling. */
  static boolean isValue(String text) {
    return kindOf(text) != Kind.UNKNOWN;
  }

  /** Whether a trimmed cell could be in no column of numbers or times. */
  static boolean isText(String text) {
    return !isMissing(text) && !isValue(text);
  }

  /**
   * Reads a trimmed cell. That of a skipped row is checked and counted, but not kept.
   *
   * @param plain whether it is known to have a decimal point and no thousands separator
   */
  void read(String text, boolean plain, boolean keep) {
    if (!keep && isMissing(text)) {
      missingCount++;
      return;
    }
    if (kind == Kind.UNKNOWN) {
      kind = kindOf(text);
    }
    if (kind == Kind.UNKNOWN) {
      throw new BadValueException("is not a number or " + TimeCells.EXPECTED);
    } else if (kind == Kind.TIMES) {
      times.read(text, keep);
    } else if (plain) {
      numbers.readPlain(text, keep);
    } else {
      numbers.read(text, keep);
    }
  }

  boolean holdsTimes() {
    return kind == Kind.TIMES;
  }

  String name() {
    return spec.name();
  }

  long missingCount() {
    return missingCount;
  }

  NumberCells numbers() {
    return numbers;
  }

  AxisValues toAxis(LongFunction<String> place, Consumer<String> warnings) {
    return kind == Kind.TIMES
        ? times.toAxis(name(), place)
        : NumberAxes.of(spec, numbers, place, warnings);
  }

  private static Kind kindOf(String text) {
    if (TimeCells.isTime(text)) {
      return Kind.TIMES;
    }
    for (DecimalMark mark : DecimalMark.values()) {
      if (Numbers.parse(Amount.of(text).number(), mark) != null) {
        return Kind.NUMBERS;
      }
    }
    return Kind.UNKNOWN;
  }
}
