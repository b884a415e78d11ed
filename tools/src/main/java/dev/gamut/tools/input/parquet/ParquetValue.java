package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.parquet.ValueType.Kind;
import dev.gamut.tools.input.records.CellType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.Type;

/** Takes a column's stored values, one at a time, and gives their meaning. */
final class ParquetValue {
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
  private static final long SECONDS_PER_DAY = 86_400;
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final long NANOS_PER_MICRO = 1000;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final int INT96_BYTES = 12;

  private final Type stored;
  private final int fixedLength;
  private final Kind kind;
  private final int scale;
  private final long unitsPerSecond;
  private final boolean isStoredAsBytes;

  /** Or the bits of a float or double. */
  private long integer;

  /** What a value stored as bytes stands for: a String, BigDecimal, Instant or Double. */
  private Object decoded = "";

  /** The dictionary is in one of these. */
  private long[] integerEntries = new long[0];

  private Object[] decodedEntries = new Object[0];

  ParquetValue(ParquetLeaf leaf) {
    stored = leaf.element().getType();
    fixedLength = stored == Type.INT96 ? INT96_BYTES : leaf.element().getType_length();
    kind = leaf.type().kind();
    scale = leaf.type().scale();
    unitsPerSecond = (long) Math.pow(10, scale);
    isStoredAsBytes =
        switch (stored) {
          case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY, INT96 -> true;
          default -> false;
        };
  }

  CellType type() {
    if (kind == Kind.UNSIGNED && integer < 0) {
      return CellType.DECIMAL;
    }
    return isEndOfTime() ? CellType.TEXT : kind.cellType;
  }

  /** DuckDB and Postgres write a date or time of infinity as the greatest integer. */
  private boolean isEndOfTime() {
    return kind == Kind.DATE
        ? Math.abs(integer) == Integer.MAX_VALUE
        : kind == Kind.TIMESTAMP && Math.abs(integer) == Long.MAX_VALUE;
  }

  long integer() {
    return integer;
  }

  double real() {
    return switch (kind) {
      case HALF -> (Double) decoded;
      case FLOAT -> Float.intBitsToFloat((int) integer);
      default -> Double.longBitsToDouble(integer);
    };
  }

  BigDecimal decimal() {
    if (kind == Kind.UNSIGNED) {
      return new BigDecimal(BigInteger.valueOf(integer & Long.MAX_VALUE).setBit(Long.SIZE - 1));
    }
    return isStoredAsBytes ? (BigDecimal) decoded : BigDecimal.valueOf(integer, scale);
  }

  Instant time() {
    return switch (kind) {
      case INT96 -> (Instant) decoded;
      case DATE -> Instant.ofEpochSecond(integer * SECONDS_PER_DAY);
      default ->
          Instant.ofEpochSecond(
              integer / unitsPerSecond,
              integer % unitsPerSecond * (NANOS_PER_SECOND / unitsPerSecond));
    };
  }

  String text() {
    if (isEndOfTime()) {
      return integer < 0 ? "-infinity" : "infinity";
    }
    return switch (kind) {
      case STRING, UUID, UNREADABLE -> (String) decoded;
      case BOOLEAN -> String.valueOf(integer != 0);
      case SIGNED -> Long.toString(integer);
      case UNSIGNED -> Long.toUnsignedString(integer);
      case HALF, FLOAT -> ValueText.of((float) real());
      case DOUBLE -> ValueText.of(real());
      case DECIMAL -> decimal().toPlainString();
      case DATE -> LocalDate.ofEpochDay(integer).toString();
      case TIMESTAMP, INT96 -> ValueText.of(time());
      case TIME_OF_DAY -> ValueText.timeOfDay(time());
    };
  }

  /** Takes a value of any type but boolean from the front of a little-endian page. */
  void readPlain(ByteBuffer page) {
    switch (stored) {
      case INT32, FLOAT -> setInt(page.getInt());
      case INT64, DOUBLE -> integer = page.getLong();
      case BYTE_ARRAY -> decode(page, page.getInt());
      case FIXED_LEN_BYTE_ARRAY, INT96 -> decode(page, fixedLength);
      case BOOLEAN -> require(false, "a dictionary holds booleans");
    }
  }

  void read(ValuesReader decoder) {
    switch (stored) {
      case BOOLEAN -> integer = decoder.readBoolean() ? 1 : 0;
      case INT32 -> setInt(decoder.readInteger());
      case INT64 -> integer = decoder.readLong();
      case FLOAT -> setInt(Float.floatToRawIntBits(decoder.readFloat()));
      case DOUBLE -> integer = Double.doubleToRawLongBits(decoder.readDouble());
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY, INT96 -> {
        ByteBuffer bytes = decoder.readBytes().toByteBuffer();
        decode(bytes, bytes.remaining());
      }
    }
  }

  /** A repeated color is the same String in every row group, which makes it quick to look up. */
  void readDictionary(ByteBuffer page, int count) {
    integerEntries = new long[isStoredAsBytes ? 0 : count];
    decodedEntries = new Object[isStoredAsBytes ? count : 0];
    for (int id = 0; id < count; id++) {
      readPlain(page);
      if (isStoredAsBytes) {
        decodedEntries[id] = decoded instanceof String text ? text.intern() : decoded;
      } else {
        integerEntries[id] = integer;
      }
    }
  }

  void takeEntry(int id) {
    if (isStoredAsBytes) {
      decoded = decodedEntries[id];
    } else {
      integer = integerEntries[id];
    }
  }

  private void setInt(int value) {
    integer = kind == Kind.UNSIGNED ? Integer.toUnsignedLong(value) : value;
  }

  private void decode(ByteBuffer page, int length) {
    require(length >= 0 && length <= page.remaining(), "a value does not fit its page");
    byte[] value = new byte[length];
    page.get(value);
    ByteBuffer bytes = ByteBuffer.wrap(value);
    decoded =
        switch (kind) {
          case HALF -> half(bytes.order(LITTLE_ENDIAN).getShort());
          case DECIMAL -> new BigDecimal(new BigInteger(value), scale);
          case INT96 -> int96(bytes.order(LITTLE_ENDIAN).getLong(), bytes.getInt());
          case UUID -> new UUID(bytes.getLong(), bytes.getLong()).toString();
          default -> string(value);
        };
  }

  /** Bytes that are not UTF-8 are marked, as in a text file, and refused if they are used. */
  private static String string(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : TextInput.decode(bytes, StandardCharsets.UTF_8);
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent with a bias of 15, and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (0x400 | fraction), exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }

  /** Spark's microseconds overflow on their way into its latest times, and so on their way back. */
  private static Instant int96(long nanoOfDay, int julianDay) {
    long micros =
        (julianDay - JULIAN_DAY_OF_EPOCH) * SECONDS_PER_DAY * MICROS_PER_SECOND
            + nanoOfDay / NANOS_PER_MICRO;
    return Instant.ofEpochSecond(
        micros / MICROS_PER_SECOND,
        micros % MICROS_PER_SECOND * NANOS_PER_MICRO + nanoOfDay % NANOS_PER_MICRO);
  }
}
