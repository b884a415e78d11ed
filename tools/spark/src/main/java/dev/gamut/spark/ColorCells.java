package dev.gamut.spark;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Reads the color column, spelling each value as {@code gamut build} spells Parquet's.
 *
 * @param type that of a cell, or of an element if the cells are lists
 */
record ColorCells(String name, DataType type, SqlKind kind, boolean isList, @Nullable String split)
    implements Serializable {
  private static final int MAX_NAME_BYTES = 65_535;
  private static final int SHOWN_CHARS = 40;
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int MAX_PLAIN_EXPONENT = 15;
  private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$");

  static ColorCells of(String name, DataType cell, @Nullable String split) {
    DataType type = cell instanceof ArrayType list ? list.elementType() : cell;
    if (SqlKind.of(type) == SqlKind.OTHER) {
      throw new IllegalArgumentException(
          "column '%s' is of type %s, but a color takes text, numbers, booleans, times or a list of them"
              .formatted(name, cell.simpleString()));
    }
    return new ColorCells(name, type, SqlKind.of(type), cell instanceof ArrayType, split);
  }

  /** The row's distinct colors, of which there is at least one. */
  List<String> read(InternalRow row, int at) {
    if (row.isNullAt(at) || (!isList && split == null)) {
      return List.of(checked(text(row, at)));
    }
    Set<String> names = new LinkedHashSet<>();
    if (split != null && !isList) {
      Arrays.stream(text(row, at).split(Pattern.quote(split), -1))
          .map(part -> PADDING.matcher(part).replaceAll(""))
          .filter(part -> !part.isEmpty())
          .forEach(part -> names.add(checked(part)));
    } else {
      ArrayData list = row.getArray(at);
      for (int i = 0; i < list.numElements(); i++) {
        names.add(checked(text(list, i)));
      }
    }
    return names.isEmpty() ? List.of("") : List.copyOf(names);
  }

  private String text(SpecializedGetters cells, int at) {
    if (cells.isNullAt(at)) {
      return "";
    }
    return switch (kind) {
      case STRING -> decoded(cells.getUTF8String(at));
      case BINARY -> decoded(UTF8String.fromBytes(cells.getBinary(at)));
      case BOOLEAN -> String.valueOf(cells.getBoolean(at));
      case FLOAT -> spelled(NumberOutput.toString(cells.getFloat(at), true));
      case DOUBLE -> spelled(NumberOutput.toString(cells.getDouble(at), true));
      case DATE -> LocalDate.ofEpochDay(cells.getInt(at)).toString();
      case TIMESTAMP ->
          spelled(
              Instant.EPOCH
                  .plus(cells.getLong(at), TimeUnit.MICROSECONDS.toChronoUnit())
                  .atOffset(ZoneOffset.UTC));
      default -> kind.number(cells, at, type).decimal().toPlainString();
    };
  }

  private String decoded(UTF8String bytes) {
    String text = bytes.toString();
    if (!bytes.isValid()) {
      throw bad(text, "is not UTF-8");
    }
    return text;
  }

  private String checked(String text) {
    // A char takes at most 3 bytes.
    if (text.length() > MAX_NAME_BYTES / 3
        && text.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      throw bad(text, "is longer than the 65,535 bytes that a color can have");
    }
    return text;
  }

  private BadCellException bad(String text, String complaint) {
    return new BadCellException(
        name,
        text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text,
        complaint);
  }

  private static String spelled(OffsetDateTime time) {
    return time.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time);
  }

  private static String spelled(String javaDigits) {
    if (javaDigits.indexOf('E') < 0) {
      return javaDigits.replace("NaN", "nan").replace("Infinity", "inf");
    }
    BigDecimal value = new BigDecimal(javaDigits).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT
        ? value.setScale(Math.max(1, value.scale())).toPlainString()
        : String.format(Locale.ROOT, "%se%+03d", value.scaleByPowerOfTen(-exponent), exponent);
  }
}
