package dev.gamut.tools.input.records;

import dev.gamut.tools.value.DoubleText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates in one cell, as written.
 *
 * @param numbers none for an empty point
 * @param startsWithX whether the spelling fixes their order, as WKT and WKB do
 */
public record PointCell(List<String> numbers, boolean startsWithX) {
  private static final String NUMBER = "[-+−]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?";
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=\\d++;\\s*+)?POINT\\s*+(?:ZM|Z|M)?\\s*+(?:EMPTY|\\(\\s*+(N)\\s++(N)(?:\\s++(N)(?:\\s++(N))?)?\\s*+\\))"
              .replace("(N)", "(" + NUMBER + ")"));

  /** At most three numbers with one kind of separator, since 40,79 -73,95 has decimal commas. */
  private static final Pattern BARE =
      Pattern.compile(
          "[(\\[]?\\s*+(N)(?:\\s*+[,;]\\s*+(N)(?:\\s*+,\\s*+(N))?|\\s++(N)(?:\\s++(N))?)\\s*+[)\\]]?"
              .replace("(N)", "(" + NUMBER + ")"));

  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[(\\[]?([-+]?\\d++,\\d++)(?:;\\s*+|,?\\s++)([-+]?\\d++,\\d++)[)\\]]?");

  /** A flat point in hexadecimal, little- or big-endian, with PostGIS's SRID or without. */
  private static final Pattern WKB =
      Pattern.compile(
          "(?:\\\\x|0x)?(?:(01)(?:01000000|01000020\\p{XDigit}{8})|00(?:00000001|20000001\\p{XDigit}{8}))(\\p{XDigit}{32})");

  /** Null if the trimmed text is no point. */
  public static @Nullable PointCell parse(String text) {
    Matcher point = WKT.matcher(text);
    if (point.matches()) {
      return new PointCell(groups(point).toList(), true);
    }
    if (point.usePattern(BARE).matches()) {
      List<String> numbers = groups(point).toList();
      // 40,79, -73 could be two numbers or three.
      boolean isClear = numbers.size() == 2 || text.contains(".") || !text.contains(",");
      return isClear ? new PointCell(numbers, false) : null;
    }
    if (point.usePattern(DECIMAL_COMMAS).matches()) {
      return new PointCell(groups(point).map(number -> number.replace(',', '.')).toList(), false);
    }
    return point.usePattern(WKB).matches() ? binary(point) : null;
  }

  private static Stream<String> groups(Matcher point) {
    return IntStream.rangeClosed(1, point.groupCount())
        .mapToObj(point::group)
        .filter(Objects::nonNull)
        .map(number -> number.replace('−', '-'));
  }

  private static PointCell binary(Matcher point) {
    ByteBuffer bytes =
        ByteBuffer.wrap(HexFormat.of().parseHex(point.group(2)))
            .order(point.group(1) == null ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double x = bytes.getDouble();
    double y = bytes.getDouble();
    boolean isEmpty = !Double.isFinite(x) || !Double.isFinite(y);
    return new PointCell(isEmpty ? List.of() : List.of(DoubleText.of(x), DoubleText.of(y)), true);
  }
}
