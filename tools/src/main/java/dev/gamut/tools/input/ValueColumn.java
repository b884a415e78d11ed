package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.cell.MissingValues;
import dev.gamut.tools.input.cell.TimeReader;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.InputRows;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DoubleText;
import dev.gamut.tools.value.EpochUnit;
import dev.gamut.tools.value.PlainCells;
import dev.gamut.tools.value.TimeFormat;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An axis or weight column while it is read. Its first value tells numbers from times, except that
 * years may be followed by dates.
 *
 * <p>A cell is staged, and changes nothing until its whole row has been read and is accepted.
 */
final class ValueColumn {
  private final AxisChoice spec;
  private final MissingValues missing;
  private final @Nullable TimeFormat pattern;
  private final boolean seeksPattern;
  private final NumberCells numbers;
  private final TimeCells times;

  /** OTHER until a value has shown it. */
  private CellKind kind;

  /** Whether the column has no fixed type, and nothing so far but numbers that could be years. */
  private boolean mayTurnToTimes;

  /** OTHER for a missing value. */
  private CellKind stagedKind = CellKind.OTHER;

  private String stagedText = "";
  private long missingCount;
  private long acceptedCount;

  /** The numbers refused among times, or the times among numbers. */
  private long otherKindCount;

  /**
   * @param seeksPattern whether a number in the user's time pattern, such as 20240131, is a time
   * @param place gives the start of a message about a kept row's cell
   */
  ValueColumn(
      AxisChoice spec,
      InputOptions options,
      boolean seeksPattern,
      ColumnStore store,
      LongFunction<String> place) {
    this.spec = spec;
    CellKind fixed = spec.type() == Axis.Type.TIMESTAMP ? CellKind.TIME : CellKind.NUMBER;
    kind = spec.type() == null ? CellKind.OTHER : fixed;
    mayTurnToTimes = spec.type() == null && options.timeFormat() == null;
    missing = new MissingValues(options.missing(), options.decimalMark());
    pattern = options.timeFormat() instanceof EpochUnit ? null : options.timeFormat();
    this.seeksPattern = seeksPattern;
    numbers = new NumberCells(options.decimalMark(), store, place);
    times = new TimeCells(options.dateOrder(), options.timeFormat(), store, place);
  }

  /** Reads this column's cell of the row. False if it is missing. */
  boolean stage(InputRows rows, int column) {
    stagedKind = CellKind.OTHER;
    CellType type = rows.type(column);
    switch (type) {
      case TEXT, PLAIN_NUMBER -> stage(TypedText.trim(rows.cell(column)), type);
      case INTEGER -> stage(rows.integer(column));
      case REAL -> stage(rows.real(column));
      case DECIMAL -> stage(rows.decimal(column));
      case TIME -> stage(rows.time(column));
      case LIST -> throw new BadValueException("is a list, which only a color can be");
    }
    return stagedKind != CellKind.OTHER;
  }

  /** In place of a missing weight. */
  void stageZero() {
    numbers.stage(0L);
    stagedKind = CellKind.NUMBER;
  }

  /** Learns from the staged cell, whose row has no fault but may lack a value. */
  void accept() {
    if (stagedKind == CellKind.OTHER) {
      missingCount++;
      return;
    }
    if (stagedKind == CellKind.NUMBER) {
      numbers.accept();
      mayTurnToTimes = mayTurnToTimes && numbers.stagedIsYear();
    } else {
      times.accept();
      if (mayTurnToTimes) {
        times.keepYears(numbers);
        mayTurnToTimes = false;
      }
    }
    kind = stagedKind;
    acceptedCount++;
  }

  /** Keeps the accepted cell as the next row. */
  void keep() {
    if (kind == CellKind.TIME) {
      times.keep();
    } else {
      numbers.keep();
    }
  }

  /** Shows the staged cell to the one that it concerns, if it could have two readings. */
  void showTo(BorrowedReading marks, BorrowedReading orders) {
    if (kind == CellKind.TIME && times.stagedIsOrdered()) {
      orders.see(stagedText);
    } else if (kind == CellKind.NUMBER
        && numbers.stagedMayShowMark()
        && (stagedText.indexOf('.') >= 0 || stagedText.indexOf(',') >= 0)) {
      marks.see(stagedText);
    }
  }

  /** Refuses a column whose first value, by setting its kind, had most of the others skipped. */
  void checkKind() {
    if (otherKindCount > acceptedCount) {
      throw new DataException(
          "column %1$s has both numbers and times; write %2$s:timestamp or %2$s:double in --axes"
              .formatted(name(), spec.untyped()));
    }
  }

  void rejectMisfits(BadRows badRows) {
    if (kind == CellKind.NUMBER) {
      NumberAxes.rejectMisfits(spec, numbers, badRows);
    }
  }

  /** Gives a dropped row a value that has no say in the column's type, unit or scale. */
  void blank(long row) {
    if (kind == CellKind.TIME) {
      times.blank(row);
    } else {
      numbers.set(row, BigDecimal.ZERO);
    }
  }

  boolean holdsTimes() {
    return kind == CellKind.TIME;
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

  AxisValues toAxis(Consumer<String> warnings) {
    return holdsTimes() ? times.toAxis(name(), warnings) : NumberAxes.of(spec, numbers, warnings);
  }

  private void stage(String text, CellType type) {
    if (missing.has(text)) {
      return;
    }
    stagedText = text;
    stagedKind = kindOf(text);
    try {
      if (stagedKind == CellKind.TIME) {
        times.stage(text);
      } else if (type == CellType.PLAIN_NUMBER) {
        numbers.stagePlain(text);
      } else {
        numbers.stage(text);
      }
    } catch (BadValueException e) {
      CellKind found = CellKind.of(text);
      otherKindCount += spec.type() == null && found != CellKind.OTHER && found != kind ? 1 : 0;
      throw e;
    }
  }

  private CellKind kindOf(String text) {
    if (kind != CellKind.OTHER) {
      boolean turns =
          mayTurnToTimes
              && PlainCells.integer(text) == PlainCells.OTHER
              && CellKind.of(text) == CellKind.TIME;
      return turns ? CellKind.TIME : kind;
    }
    CellKind found = CellKind.of(text);
    if (pattern != null
        && (found == CellKind.OTHER || (seeksPattern && pattern.parse(text) != null))) {
      return CellKind.TIME;
    }
    if (found == CellKind.OTHER) {
      throw new BadValueException(
          "is not a number or " + TimeReader.EXPECTED + TimeReader.formatAdvice(text));
    }
    return found;
  }

  private void stage(long integer) {
    if (missing.has(integer)) {
      return;
    }
    if (kind == CellKind.NUMBER) {
      numbers.stage(integer);
      stagedKind = kind;
    } else if (kind == CellKind.TIME && spec.type() != null) {
      times.stage(integer);
      stagedKind = kind;
    } else {
      stage(Long.toString(integer), CellType.PLAIN_NUMBER);
    }
  }

  private void stage(double real) {
    if (missing.has(real)) {
      return;
    }
    if (kind == CellKind.TIME && Double.isFinite(real)) {
      stage(DoubleText.decimal(real));
    } else {
      numbers.stage(real);
      stagedKind = CellKind.NUMBER;
    }
  }

  private void stage(BigDecimal decimal) {
    if (missing.has(decimal)) {
      return;
    }
    if (kind == CellKind.TIME) {
      stage(decimal.stripTrailingZeros().toPlainString(), CellType.PLAIN_NUMBER);
    } else {
      numbers.stage(decimal);
      stagedKind = CellKind.NUMBER;
    }
  }

  private void stage(Instant time) {
    if (missing.has(time)) {
      return;
    }
    if (kind == CellKind.NUMBER && !mayTurnToTimes) {
      otherKindCount += spec.type() == null ? 1 : 0;
      throw new BadValueException("is not a number");
    }
    times.stage(time);
    stagedKind = CellKind.TIME;
  }
}
