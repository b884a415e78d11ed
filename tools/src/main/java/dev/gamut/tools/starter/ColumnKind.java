package dev.gamut.tools.starter;

import dev.gamut.tools.input.records.ColumnSample;
import dev.gamut.tools.input.records.PointCell;
import dev.gamut.tools.value.Amount;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** What a column's first values make it. The first three are the types of axes. */
enum ColumnKind {
  LONG,
  DOUBLE,
  TIMESTAMP,
  POINT,
  LIST,
  TEXT,
  EMPTY;

  /** The values are trimmed, and none is missing. */
  static ColumnKind of(ColumnSample column, List<String> values) {
    if (values.isEmpty()) {
      return EMPTY;
    }
    return switch (column.type()) {
      case INTEGER -> LONG;
      case REAL -> DOUBLE;
      case TIME -> TIMESTAMP;
      case LIST -> LIST;
      case TEXT, PLAIN_NUMBER, DECIMAL -> ofText(values);
    };
  }

  private static ColumnKind ofText(List<String> values) {
    List<CellKind> kinds = values.stream().map(CellKind::of).toList();
    if (kinds.stream().allMatch(CellKind.NUMBER::equals)) {
      return values.stream().allMatch(ColumnKind::isWhole) ? LONG : DOUBLE;
    }
    if (values.stream().allMatch(value -> CellKind.of(value) == CellKind.TIME || isYear(value))) {
      return TIMESTAMP;
    }
    return values.stream().allMatch(value -> PointCell.parse(value) != null) ? POINT : TEXT;
  }

  private static boolean isYear(String value) {
    return value.matches("[12]\\d{3}");
  }

  private static boolean isWhole(String value) {
    BigDecimal number = Numbers.parseEitherWay(Amount.of(value).number());
    return number != null
        && Math.abs(number.doubleValue()) < Long.MAX_VALUE
        && number.stripTrailingZeros().scale() <= 0;
  }

  boolean isNumber() {
    return this == LONG || this == DOUBLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
