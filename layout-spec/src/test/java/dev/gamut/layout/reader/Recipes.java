package dev.gamut.layout.reader;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The rows that the golden files' README describes. */
final class Recipes {
  private Recipes() {}

  static List<Point> points(String name) {
    return switch (name) {
      case "empty", "metadata" -> List.of();
      case "line" -> scattered(1000, 1, false);
      case "totals" -> scattered(1000, 1, true);
      case "plane", "shapes" -> scattered(3000, 2, false);
      case "weighted-segments" -> scattered(2000, 2, true);
      case "space" -> scattered(1000, 4, false);
      case "strips" -> scattered(500, 3, true);
      case "capped" -> scattered(160, 2, true);
      case "clusters" ->
          rows(6000, i -> point("c" + i % 3, 1, i < 5000 ? i : 1L << (22 + 10 * (i % 5))));
      case "reporting" -> rows(400, i -> point("c" + i % 9, 1, i, 37 * i % 401, i + 37L * i % 401));
      case "halfspaces" -> shapes(3);
      case "circles", "globe" -> shapes(2);
      case "cube" -> cube(1500, 3, 11, false);
      case "cube-groups" -> cube(1000, 4, 9, true);
      case "cube-slabs" -> cube(1000, 3, 5, false);
      case "cube-many-groups" -> cube(768, 3, 71, false);
      case "cube-default" -> cube(2000, 3, 3, false);
      case "shapes-globe" ->
          rows(
              3000,
              i ->
                  new Point(
                      List.of(
                          Conditions.number("" + (37 * i % 1409 - 704) / 8.0),
                          Conditions.number("" + (i * i % 2879 - 1439) / 8.0),
                          BigDecimal.valueOf(i % 100)),
                      "c" + (i % 2 == 0 ? 0 : i % 61),
                      1));
      case "types" ->
          List.of(
              new Point(List.of(BigDecimal.valueOf(-1), Conditions.number("-2.5")), "", 150),
              new Point(
                  List.of(BigDecimal.valueOf(1_700_000_000_000L), Conditions.number("1e300")),
                  "b",
                  -1));
      default -> throw new IllegalArgumentException("no recipe for " + name);
    };
  }

  private static List<Point> scattered(int count, int axes, boolean weighted) {
    return scattered(count, axes, weighted, i -> "é" + (i % 3 == 0 ? i % 900 : i % 5));
  }

  private static List<Point> cube(int count, int axes, int colors, boolean weighted) {
    return scattered(count, axes, weighted, i -> "c" + (i % 2 == 0 ? 0 : i % colors));
  }

  private static List<Point> scattered(
      int count, int axes, boolean weighted, IntFunction<String> color) {
    return rows(
        count,
        i ->
            point(
                color.apply(i),
                weighted ? i % 11 - 3 : 1,
                LongStream.range(0, axes)
                    .map(a -> i * (i + 2 * a + 1) * (a + 7) % 1009 - 500)
                    .toArray()));
  }

  private static List<Point> shapes(int axes) {
    return rows(
        150,
        i ->
            point(
                "c" + i % 9,
                1,
                LongStream.of(i - 75L, 37L * i % 151 - 75, i * i % 149).limit(axes).toArray()));
  }

  private static List<Point> rows(int count, IntFunction<Point> row) {
    return IntStream.range(0, count).mapToObj(row).toList();
  }

  private static Point point(String color, long weight, long... coordinates) {
    return new Point(
        Arrays.stream(coordinates).mapToObj(BigDecimal::valueOf).toList(), color, weight);
  }
}
