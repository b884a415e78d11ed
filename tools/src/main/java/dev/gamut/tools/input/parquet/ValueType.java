package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import dev.gamut.tools.input.records.CellType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/**
 * What a column's stored values mean.
 *
 * @param scale the decimal places of a decimal, or those of a second in a time's unit
 */
record ValueType(Kind kind, int scale) {
  private static final int MILLIS = 3;
  private static final int MICROS = 6;
  private static final int NANOS = 9;

  /** Far more than any writer allows. Spelling out a damaged scale could fill the heap. */
  private static final int MAX_SCALE = 1000;

  enum Kind {
    BOOLEAN(CellType.TEXT),
    SIGNED(CellType.INTEGER),
    UNSIGNED(CellType.INTEGER),
    HALF(CellType.REAL),
    FLOAT(CellType.REAL),
    DOUBLE(CellType.REAL),
    DECIMAL(CellType.DECIMAL),
    DATE(CellType.TIME),
    TIMESTAMP(CellType.TIME),
    INT96(CellType.TIME),
    TIME_OF_DAY(CellType.TEXT),
    STRING(CellType.TEXT),
    UUID(CellType.TEXT),
    UNREADABLE(CellType.TEXT);

    final CellType cellType;

    Kind(CellType cellType) {
      this.cellType = cellType;
    }
  }

  static ValueType of(SchemaElement element) {
    String annotation = annotation(element);
    Kind kind = kind(annotation, element);
    require(canStore(element.getType(), kind), "a column's two types do not agree");
    require(
        element.getType() != Type.FIXED_LEN_BYTE_ARRAY || element.getType_length() > 0,
        "a column's values have no length");
    int scale = scale(annotation, element);
    require(scale >= 0 && scale <= MAX_SCALE, "a decimal's scale is out of range");
    return new ValueType(kind, scale);
  }

  /** The name of the logical type, or of the older converted type, or else of the stored one. */
  static String annotation(SchemaElement element) {
    if (element.isSetLogicalType() && element.getLogicalType().isSet()) {
      return element.getLogicalType().getSetField().name();
    }
    return String.valueOf(
        element.isSetConverted_type() ? element.getConverted_type() : element.getType());
  }

  private static Kind kind(String annotation, SchemaElement element) {
    return switch (annotation) {
      case "BOOLEAN" -> Kind.BOOLEAN;
      case "INT32", "INT64", "INT_8", "INT_16", "INT_32", "INT_64" -> Kind.SIGNED;
      case "UINT_8", "UINT_16", "UINT_32", "UINT_64" -> Kind.UNSIGNED;
      case "INTEGER" ->
          element.getLogicalType().getINTEGER().isIsSigned() ? Kind.SIGNED : Kind.UNSIGNED;
      case "FLOAT16" -> Kind.HALF;
      case "FLOAT" -> Kind.FLOAT;
      case "DOUBLE" -> Kind.DOUBLE;
      case "DECIMAL" -> Kind.DECIMAL;
      case "DATE" -> Kind.DATE;
      case "TIMESTAMP", "TIMESTAMP_MILLIS", "TIMESTAMP_MICROS" -> Kind.TIMESTAMP;
      case "INT96" -> Kind.INT96;
      case "TIME", "TIME_MILLIS", "TIME_MICROS" -> Kind.TIME_OF_DAY;
      // Impala and old Spark do not mark their strings.
      case "STRING", "UTF8", "ENUM", "JSON", "BYTE_ARRAY", "FIXED_LEN_BYTE_ARRAY" -> Kind.STRING;
      case "UUID" -> Kind.UUID;
      case "UNKNOWN" -> kind(element.getType().name(), element); // Every value is null.
      default -> Kind.UNREADABLE;
    };
  }

  private static boolean canStore(Type stored, Kind kind) {
    boolean isInteger = stored == Type.INT32 || stored == Type.INT64;
    boolean isBytes = stored == Type.BYTE_ARRAY || stored == Type.FIXED_LEN_BYTE_ARRAY;
    return switch (kind) {
      case SIGNED, UNSIGNED, DATE, TIMESTAMP, TIME_OF_DAY -> isInteger;
      case HALF, STRING, UUID -> isBytes;
      case DECIMAL -> isInteger || isBytes;
      case BOOLEAN, FLOAT, DOUBLE, INT96, UNREADABLE -> true;
    };
  }

  private static int scale(String annotation, SchemaElement element) {
    LogicalType logical = element.getLogicalType();
    return switch (annotation) {
      case "DECIMAL" ->
          logical != null && logical.isSetDECIMAL()
              ? logical.getDECIMAL().getScale()
              : element.getScale();
      case "TIMESTAMP" -> scale(logical.getTIMESTAMP().getUnit());
      case "TIME" -> scale(logical.getTIME().getUnit());
      case "TIMESTAMP_MILLIS", "TIME_MILLIS" -> MILLIS;
      case "TIMESTAMP_MICROS", "TIME_MICROS" -> MICROS;
      default -> 0;
    };
  }

  private static int scale(TimeUnit unit) {
    require(unit.isSet(), "a time has no unit");
    return unit.isSetMILLIS() ? MILLIS : unit.isSetMICROS() ? MICROS : NANOS;
  }
}
