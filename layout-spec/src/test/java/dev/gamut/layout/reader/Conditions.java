package dev.gamut.layout.reader;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The {@code range} lines of an answer file. All but {@code near} are evaluated exactly. */
final class Conditions {
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;

  private Conditions() {}

  static Predicate<List<BigDecimal>> parse(String line) {
    return Arrays.stream(line.substring("range ".length()).split("; ", -1))
        .map(Conditions::condition)
        .reduce(Predicate::and)
        .orElseThrow();
  }

  static BigDecimal number(String text) {
    return text.contains(".") || text.contains("e")
        ? new BigDecimal(Double.parseDouble(text))
        : BigDecimal.valueOf(Long.parseLong(text));
  }

  private static Predicate<List<BigDecimal>> condition(String text) {
    String[] words = text.split(" ", -1);
    List<BigDecimal> terms = Arrays.stream(words).skip(1).map(Conditions::number).toList();
    return switch (words[0]) {
      case "all" -> point -> true;
      case "ge" -> point -> point.get(terms.get(0).intValueExact()).compareTo(terms.get(1)) >= 0;
      case "le" -> point -> point.get(terms.get(0).intValueExact()).compareTo(terms.get(1)) <= 0;
      case "circle" -> point -> squaredDistance(point, terms).compareTo(terms.get(2).pow(2)) <= 0;
      case "halfspace" -> point -> dot(point, terms).compareTo(terms.get(3)) <= 0;
      case "near" -> point -> metres(point, terms) <= terms.get(2).doubleValue();
      default -> throw new IllegalArgumentException("unknown condition " + text);
    };
  }

  private static BigDecimal squaredDistance(List<BigDecimal> from, List<BigDecimal> to) {
    return from.get(0).subtract(to.get(0)).pow(2).add(from.get(1).subtract(to.get(1)).pow(2));
  }

  private static BigDecimal dot(List<BigDecimal> point, List<BigDecimal> normal) {
    return IntStream.range(0, 3)
        .mapToObj(a -> point.get(a).multiply(normal.get(a)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The haversine formula. Doubles suffice, as no point is within a metre of a rim. */
  private static double metres(List<BigDecimal> from, List<BigDecimal> to) {
    double fromLatitude = Math.toRadians(from.get(0).doubleValue());
    double toLatitude = Math.toRadians(to.get(0).doubleValue());
    double longitudeGap = Math.toRadians(from.get(1).subtract(to.get(1)).doubleValue());
    double haversine =
        Math.pow(Math.sin((fromLatitude - toLatitude) / 2), 2)
            + Math.cos(fromLatitude)
                * Math.cos(toLatitude)
                * Math.pow(Math.sin(longitudeGap / 2), 2);
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
