package dev.gamut.internal.geometry.polygon;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads a POLYGON or MULTIPOLYGON in well-known text. Heights and measures are dropped. */
public final class Wkt {
  private static final int MAX_NUMBERS_A_VERTEX = 4;
  private static final Pattern HEAD =
      Pattern.compile(
          "\uFEFF?\\s*(?:SRID=\\d+;\\s*)?(MULTI)?POLYGON\\s*(ZM|Z|M)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern EMPTY = Pattern.compile("EMPTY", Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:(\\d++)|\\d++\\.\\d*+|\\.\\d++)([eE][-+]?\\d++)?(?=[\\s,)]|$)");

  private final String text;
  private final Matcher matcher;
  private final Rings rings = new Rings();
  private int at;

  /** 0 until the first vertex is read. */
  private int numbersAVertex;

  private Wkt(String text) {
    this.text = text;
    this.matcher = HEAD.matcher(text);
  }

  public static Rings read(String text) {
    return new Wkt(text).geometry();
  }

  private Rings geometry() {
    if (!take(HEAD)) {
      throw expected("POLYGON or MULTIPOLYGON");
    }
    if (matcher.group(1) == null) {
      member();
    } else if (!take(EMPTY)) {
      list(this::member);
    }
    skipSpaces();
    if (at < text.length()) {
      throw expected("the end");
    }
    return rings;
  }

  private void member() {
    if (!take(EMPTY)) {
      rings.startMember();
      list(() -> rings.add(ring()));
    }
  }

  private double[] ring() {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    if (!take(EMPTY)) {
      list(() -> vertex(coordinates));
    }
    return coordinates.build().toArray();
  }

  /** All vertices must be alike, or a missing comma would turn one into a height and a measure. */
  private void vertex(DoubleStream.Builder coordinates) {
    skipSpaces();
    int start = at;
    coordinates.add(number()).add(number());
    int count = 2;
    while (count < MAX_NUMBERS_A_VERTEX && take(NUMBER)) {
      count++;
    }
    if (numbersAVertex != 0 && count != numbersAVertex) {
      at = start;
      throw expected("a vertex of " + numbersAVertex + " numbers, like the first,");
    }
    numbersAVertex = count;
  }

  private double number() {
    if (!take(NUMBER)) {
      throw expected("a number");
    }
    String digits = matcher.group();
    double value = Double.parseDouble(digits);
    boolean isInteger = matcher.group(1) != null && matcher.group(2) == null;
    // Past 2^64 it can be no stored integer, so it is rounded as a decimal is.
    if (isInteger
        && digits.length() > 15
        && Math.abs(value) < 0x1p64
        && new BigDecimal(digits).compareTo(new BigDecimal(value)) != 0) {
      throw new IllegalArgumentException(
          "a polygon's vertices are doubles, and none equals " + digits);
    }
    return value;
  }

  private void list(Runnable item) {
    if (!take('(')) {
      throw expected("'('");
    }
    long count = 0;
    do {
      Rings.checkVertexCount(count++);
      item.run();
    } while (take(','));
    if (!take(')')) {
      throw expected("',' or ')'");
    }
  }

  private boolean take(char sign) {
    skipSpaces();
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(Pattern pattern) {
    skipSpaces();
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private IllegalArgumentException expected(String what) {
    String found =
        at == text.length()
            ? "the end"
            : "'" + text.substring(at, Math.min(text.length(), at + 20)) + "'";
    return new IllegalArgumentException(
        "the polygon is not valid WKT: expected "
            + what
            + " at character "
            + (at + 1)
            + ", found "
            + found);
  }
}
