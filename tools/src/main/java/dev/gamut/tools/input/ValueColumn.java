package dev.gamut.tools.input;

import dev.gamut.Axis;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** An axis or weight column while it is read. Its first value tells numbers from times. */
final class ValueColumn {
  private final AxisChoice spec;
  private final NumberCells numbers;
  private final TimeCells times;

  /** OTHER until a value has shown it. */
  private CellKind kind;

  private long missingCount;

  /**
   * @param place gives the start of a message about a kept row's cell
   */
  ValueColumn(
      AxisChoice spec,
      @Nullable DecimalMark mark,
      @Nullable DateOrder order,
      ColumnStore store,
      LongFunction<String> place) {
    this.spec = spec;
    CellKind fixed = spec.type() == Axis.Type.TIMESTAMP ? CellKind.TIME : CellKind.NUMBER;
    kind = spec.type() == null ? CellKind.OTHER : fixed;
    numbers = new NumberCells(mark, store, place);
    times = new TimeCells(order, store, place);
  }

  /**
   * Reads a trimmed cell. That of a skipped row is checked and counted, but not kept.
   *
   * @param plain whether it is known to have a decimal point and no thousands separator
   */
  void read(String text, boolean plain, boolean keep) {
    if (!keep && CellKind.isMissing(text)) {
      missingCount++;
      return;
    }
    if (kind == CellKind.OTHER) {
      kind = CellKind.of(text);
    }
    if (kind == CellKind.OTHER) {
      throw new BadValueException("is not a number or " + TimeCells.EXPECTED);
    } else if (kind == CellKind.TIME) {
      times.read(text, keep);
    } else if (plain) {
      numbers.readPlain(text, keep);
    } else {
      numbers.read(text, keep);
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
    return kind == CellKind.TIME ? times.toAxis(name()) : NumberAxes.of(spec, numbers, warnings);
  }
}
