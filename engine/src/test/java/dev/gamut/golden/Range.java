package dev.gamut.golden;

import dev.gamut.QueryCursor;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** A range in the text of the answer files: conditions, separated by semicolons, that all hold. */
record Range(String text) {
  private static final double EARTH_METRES = 6_371_008.8;

  private record Condition(String name, List<Number> numbers) {
    static Condition parse(String text) {
      String[] words = text.split(" ", -1);
      return new Condition(words[0], Arrays.stream(words).skip(1).map(Range::number).toList());
    }

    long whole(int index) {
      return (Long) numbers.get(index);
    }

    double real(int index) {
      return numbers.get(index).doubleValue();
    }

    int axis() {
      return Math.toIntExact(whole(0));
    }

    BigDecimal exact(int index) {
      return Range.exact(numbers.get(index));
    }

    QueryCursor narrow(QueryCursor cursor) {
      return switch (name) {
        case "all" -> cursor;
        case "ge" ->
            numbers.get(1) instanceof Long
                ? cursor.atLeast(axis(), whole(1))
                : cursor.atLeast(axis(), real(1));
        case "le" ->
            numbers.get(1) instanceof Long
                ? cursor.atMost(axis(), whole(1))
                : cursor.atMost(axis(), real(1));
        case "circle" -> cursor.circle(whole(0), whole(1), whole(2));
        case "halfspace" -> cursor.halfspace(whole(0), whole(1), whole(2), whole(3));
        case "near" -> cursor.near(real(0), real(1), real(2));
        default -> throw new IllegalArgumentException("unknown condition " + name);
      };
    }

    boolean holds(List<BigDecimal> point) {
      return switch (name) {
        case "all" -> true;
        case "ge" -> point.get(axis()).compareTo(exact(1)) >= 0;
        case "le" -> point.get(axis()).compareTo(exact(1)) <= 0;
        case "circle" ->
            squaredOffset(point, 0).add(squaredOffset(point, 1)).compareTo(exact(2).pow(2)) <= 0;
        case "halfspace" ->
            term(point, 0).add(term(point, 1)).add(term(point, 2)).compareTo(exact(3)) <= 0;
        case "near" -> isNear(point.get(0).doubleValue(), point.get(1).doubleValue());
        default -> throw new IllegalArgumentException("unknown condition " + name);
      };
    }

    private BigDecimal squaredOffset(List<BigDecimal> point, int axis) {
      return point.get(axis).subtract(exact(axis)).pow(2);
    }

    private BigDecimal term(List<BigDecimal> point, int axis) {
      return point.get(axis).multiply(exact(axis));
    }

    private boolean isNear(double latitude, double longitude) {
      double haversine =
          haversine(latitude - real(0))
              + Math.cos(Math.toRadians(latitude))
                  * Math.cos(Math.toRadians(real(0)))
                  * haversine(longitude - real(1));
      double metres = 2 * EARTH_METRES * Math.asin(Math.sqrt(haversine));
      if (Math.abs(metres - real(2)) < 1) {
        throw new IllegalArgumentException("a point is within a metre of the rim of " + this);
      }
      return metres < real(2);
    }
  }

  private static double haversine(double degrees) {
    return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
  }

  private static Number number(String word) {
    if (word.matches("-?\\d+")) {
      return Long.valueOf(word);
    }
    return Double.valueOf(word);
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Long
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  private List<Condition> conditions() {
    return Arrays.stream(text.split("; ", -1)).map(Condition::parse).toList();
  }

  /** Makes this the cursor's range. */
  QueryCursor select(QueryCursor cursor) {
    cursor.reset();
    for (Condition condition : conditions()) {
      condition.narrow(cursor);
    }
    return cursor;
  }

  /** The rows in the range, by a plain scan that uses nothing of the engine. */
  List<Recipe.Row> scan(List<Recipe.Row> rows) {
    List<Condition> conditions = conditions();
    return rows.stream()
        .filter(
            row -> {
              List<BigDecimal> point = row.point().stream().map(Range::exact).toList();
              return conditions.stream().allMatch(condition -> condition.holds(point));
            })
        .toList();
  }
}
