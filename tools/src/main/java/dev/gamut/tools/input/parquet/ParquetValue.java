package dev.gamut.tools.input.parquet;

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
import java.util.Objects;
import java.util.UUID;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** Takes a column's stored values from the decoder, one at a time, and gives their meaning. */
final class ParquetValue extends PrimitiveConverter {
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;
  private static final long SECONDS_PER_DAY = 86_400;
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final long NANOS_PER_MICRO = 1000;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final Kind kind;
  private final int scale;
  private final long unitsPerSecond;
  private final boolean isStoredAsBytes;

  private long integer;
  private double real;

  /** What a value stored as bytes stands for: a String, BigDecimal, Instant or Double. */
  private Object decoded = "";

  private @Nullable Dictionary dictionary;
  private @Nullable Object[] decodedEntries = new Object[0];

  ParquetValue(ParquetLeaf leaf) {
    kind = leaf.type().kind();
    scale = leaf.type().scale();
    unitsPerSecond = (long) Math.pow(10, scale);
    isStoredAsBytes =
        switch (leaf.element().getType()) {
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
    return kind == Kind.HALF ? (Double) decoded : real;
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
      case DOUBLE -> ValueText.of(real);
      case DECIMAL -> decimal().toPlainString();
      case DATE -> LocalDate.ofEpochDay(integer).toString();
      case TIMESTAMP, INT96 -> ValueText.of(time());
      case TIME_OF_DAY -> ValueText.timeOfDay(time());
    };
  }

  @Override
  public void addBoolean(boolean value) {
    integer = value ? 1 : 0;
  }

  @Override
  public void addInt(int value) {
    integer = kind == Kind.UNSIGNED ? Integer.toUnsignedLong(value) : value;
  }

  @Override
  public void addLong(long value) {
    integer = value;
  }

  @Override
  public void addFloat(float value) {
    real = value;
  }

  @Override
  public void addDouble(double value) {
    real = value;
  }

  @Override
  public void addBinary(Binary value) {
    decoded = decode(value);
  }

  @Override
  public boolean hasDictionarySupport() {
    return isStoredAsBytes;
  }

  @Override
  public void setDictionary(Dictionary entries) {
    dictionary = entries;
    decodedEntries = new Object[entries.getMaxId() + 1];
  }

  /** Each entry is decoded once, so a repeated color is the same String, with its hash known. */
  @Override
  public void addValueFromDictionary(int id) {
    Object entry = decodedEntries[id];
    if (entry == null) {
      entry = decode(Objects.requireNonNull(dictionary).decodeToBinary(id));
      decodedEntries[id] = entry;
    }
    decoded = entry;
  }

  private Object decode(Binary value) {
    ByteBuffer bytes = value.toByteBuffer(); // Checks the length before anything is copied.
    return switch (kind) {
      case HALF -> half(bytes.order(LITTLE_ENDIAN).getShort());
      case DECIMAL -> new BigDecimal(new BigInteger(value.getBytes()), scale);
      case INT96 -> int96(bytes.order(LITTLE_ENDIAN).getLong(), bytes.getInt());
      case UUID -> new UUID(bytes.getLong(), bytes.getLong()).toString();
      default -> string(value.getBytes());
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
