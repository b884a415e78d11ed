package dev.gamut.spark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;

/** Spark's types, grouped by how their cells are read. */
enum SqlKind {
  BYTE,
  SHORT,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  DECIMAL,
  DATE,
  TIMESTAMP,
  BOOLEAN,
  STRING,
  BINARY,
  NULL,
  OTHER;

  private static final Map<String, SqlKind> BY_NAME =
      Map.ofEntries(
          Map.entry("byte", BYTE),
          Map.entry("short", SHORT),
          Map.entry("integer", INT),
          Map.entry("long", LONG),
          Map.entry("float", FLOAT),
          Map.entry("double", DOUBLE),
          Map.entry("date", DATE),
          Map.entry("timestamp", TIMESTAMP),
          Map.entry("timestamp_ntz", TIMESTAMP),
          Map.entry("boolean", BOOLEAN),
          Map.entry("binary", BINARY),
          Map.entry("void", NULL));

  static SqlKind of(DataType type) {
    if (type instanceof DecimalType) {
      return DECIMAL;
    }
    return type instanceof StringType ? STRING : BY_NAME.getOrDefault(type.typeName(), OTHER);
  }

  boolean isNumber() {
    return switch (this) {
      case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, DECIMAL, NULL -> true;
      default -> false;
    };
  }

  boolean isTime() {
    return this == DATE || this == TIMESTAMP;
  }

  /** A cell that is not null, of a type of this kind. A time is in nanoseconds since 1970. */
  Numeric number(SpecializedGetters cells, int at, DataType type) {
    return switch (this) {
      case BYTE -> new Numeric.Whole(cells.getByte(at));
      case SHORT -> new Numeric.Whole(cells.getShort(at));
      case INT -> new Numeric.Whole(cells.getInt(at));
      case LONG -> new Numeric.Whole(cells.getLong(at));
      case FLOAT -> new Numeric.Real(cells.getFloat(at));
      case DOUBLE -> new Numeric.Real(cells.getDouble(at));
      case DECIMAL -> {
        DecimalType decimal = (DecimalType) type;
        yield new Numeric.Fixed(
            cells.getDecimal(at, decimal.precision(), decimal.scale()).toJavaBigDecimal());
      }
      case DATE -> new Numeric.Whole(cells.getInt(at)).times(TimeUnit.DAYS.toNanos(1));
      case TIMESTAMP ->
          new Numeric.Whole(cells.getLong(at)).times(TimeUnit.MICROSECONDS.toNanos(1));
      default -> throw new IllegalStateException(type + " is not a number");
    };
  }
}
