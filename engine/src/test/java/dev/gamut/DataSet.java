package dev.gamut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded rows of many awkward kinds, and the plain scan that every structure must equal. */
final class DataSet {
  enum Spread {
    UNIFORM,
    TIES,
    FULL_RANGE,
    CLUSTERS,
    MAGNITUDES,
    DIAGONAL,
    ANTI_DIAGONAL,
    CONSTANT,
    SORTED
  }

  enum Coloring {
    ONE,
    FEW,
    ZIPF,
    MANY,
    DISTINCT,
    REGIONAL
  }

  enum Weighting {
    NONE,
    SMALL,
    SIGNED,
    HUGE,
    EQUAL
  }

  record Sums(long count, long weight) {}

  final long[][] points;
  final String[] colors;
  final long[] weights;
  final boolean weighted;
  final int axisCount;

  DataSet(long[][] points, int axisCount, String[] colors, long[] weights) {
    this.points = points;
    this.axisCount = axisCount;
    this.colors = colors;
    this.weights = weights;
    this.weighted = weights != null;
  }

  static DataSet random(SplittableRandom random, int size, int axisCount) {
    Spread[] spreads = spreads(random, axisCount);
    return of(random, size, spreads, pick(random, Coloring.values()), weighting(random));
  }

  static DataSet random(SplittableRandom random, int size, int axisCount, Coloring coloring) {
    return of(random, size, spreads(random, axisCount), coloring, weighting(random));
  }

  private static Spread[] spreads(SplittableRandom random, int axisCount) {
    Spread[] spreads = new Spread[axisCount];
    Spread first = pick(random, Spread.values());
    Arrays.setAll(spreads, axis -> random.nextBoolean() ? first : pick(random, Spread.values()));
    return spreads;
  }

  private static Weighting weighting(SplittableRandom random) {
    return random.nextBoolean() ? Weighting.NONE : pick(random, Weighting.values());
  }

  static DataSet uniform(
      long seed, int size, int axisCount, Coloring coloring, Weighting weighting) {
    Spread[] spreads = new Spread[axisCount];
    Arrays.fill(spreads, Spread.UNIFORM);
    return of(new SplittableRandom(seed), size, spreads, coloring, weighting);
  }

  static DataSet of(
      SplittableRandom random, int size, Spread[] spreads, Coloring coloring, Weighting weighting) {
    long[][] points = new long[size][spreads.length];
    String[] colors = new String[size];
    long[] weights = new long[size];
    for (int i = 0; i < size; i++) {
      long along = random.nextInt(1 << 20);
      for (int axis = 0; axis < spreads.length; axis++) {
        points[i][axis] = coordinate(random, spreads[axis], axis, along, i);
      }
      colors[i] = "c" + color(random, coloring, points[i][0], i, size);
      weights[i] =
          switch (weighting) {
            case NONE -> 1;
            case SMALL -> random.nextInt(100);
            case SIGNED -> random.nextInt(-2, 3);
            case HUGE -> random.nextLong() / (size + 1);
            case EQUAL -> -7;
          };
    }
    return new DataSet(
        points, spreads.length, colors, weighting == Weighting.NONE ? null : weights);
  }

  private static long coordinate(
      SplittableRandom random, Spread spread, int axis, long along, int row) {
    return switch (spread) {
      case UNIFORM -> random.nextInt(1 << 20);
      case TIES -> random.nextInt(-3, 4);
      case FULL_RANGE ->
          random.nextInt(20) > 0
              ? random.nextLong()
              : random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
      case CLUSTERS -> random.nextLong(-2, 3) * (1L << 58) + random.nextInt(500);
      case MAGNITUDES -> random.nextLong() >> random.nextInt(64);
      case DIAGONAL -> along + random.nextInt(3);
      case ANTI_DIAGONAL -> axis % 2 == 0 ? along : -along;
      case CONSTANT -> 42;
      case SORTED -> row;
    };
  }

  private static long color(SplittableRandom random, Coloring coloring, long x, int row, int size) {
    return switch (coloring) {
      case ONE -> 0;
      case FEW -> random.nextInt(7);
      case ZIPF -> (long) Math.pow(size + 1, random.nextDouble());
      case MANY -> random.nextInt(300);
      case DISTINCT -> row;
      case REGIONAL -> (x >> 15) % 1000 + random.nextInt(2);
    };
  }

  static <T> T pick(SplittableRandom random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  IndexBuilder builder() {
    IndexBuilder builder =
        ColorIndex.builder(
            IntStream.range(0, axisCount)
                .mapToObj(axis -> Axis.ofLong("a" + axis))
                .toArray(Axis[]::new));
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < axisCount; axis++) {
        builder.set(axis, points[i][axis]);
      }
      if (weighted) {
        builder.add(colors[i], weights[i]);
      } else {
        builder.add(colors[i]);
      }
    }
    return builder;
  }

  /** A box whose sides are open, on a point or next to one; only the first axes are bounded. */
  long[][] window(SplittableRandom random, int boundedAxes) {
    long[][] box = new long[axisCount][];
    for (int axis = 0; axis < axisCount; axis++) {
      long a = points.length == 0 ? 0 : pick(random, points)[axis] + random.nextInt(-1, 2);
      long b = points.length == 0 ? 0 : pick(random, points)[axis] + random.nextInt(-1, 2);
      if (random.nextInt(4) == 0) {
        b = a + ((b - a) >> random.nextInt(2, 12));
      }
      boolean open = axis >= boundedAxes || random.nextInt(Math.max(1, 12 / axisCount)) == 0;
      box[axis] =
          new long[] {
            open || random.nextInt(5) == 0 ? Long.MIN_VALUE : Math.min(a, b),
            open || random.nextInt(5) == 0 ? Long.MAX_VALUE : Math.max(a, b)
          };
    }
    return box;
  }

  Map<String, Sums> scan(long[][] box) {
    Map<String, Sums> sums = new HashMap<>();
    for (int i = 0; i < points.length; i++) {
      boolean inside = true;
      for (int axis = 0; axis < axisCount; axis++) {
        inside &= box[axis][0] <= points[i][axis] && points[i][axis] <= box[axis][1];
      }
      if (inside) {
        sums.merge(
            colors[i],
            new Sums(1, weighted ? weights[i] : 1),
            (a, b) -> new Sums(a.count + b.count, a.weight + b.weight));
      }
    }
    return sums;
  }

  /** The first n rows of a histogram by count descending, ties by name. */
  static List<Map.Entry<String, Sums>> top(Map<String, Sums> rows, int n) {
    return rows.entrySet().stream()
        .sorted(
            Comparator.<Map.Entry<String, Sums>>comparingLong(row -> -row.getValue().count())
                .thenComparing(Map.Entry::getKey))
        .limit(n)
        .toList();
  }

  static QueryCursor select(QueryCursor cursor, long[][] box) {
    cursor.reset();
    for (int axis = 0; axis < box.length; axis++) {
      cursor.between(axis, box[axis][0], box[axis][1]);
    }
    return cursor;
  }

  /** The rows of the cursor's last counting query, in their order; no color may come twice. */
  static Map<String, Sums> rows(ColorIndex index, QueryCursor cursor) {
    Map<String, Sums> rows = new LinkedHashMap<>();
    while (cursor.next()) {
      String color = index.colorName(cursor.colorId());
      if (rows.put(color, new Sums(cursor.count(), cursor.weight())) != null) {
        throw new AssertionError(color + " is listed twice");
      }
    }
    return rows;
  }

  /** The steps of the cursor's last query. */
  static long steps(QueryCursor cursor) {
    return Long.parseLong(cursor.explain().replaceAll(".*, (\\d+) steps.*", "$1"));
  }

  /** The nodes of random color trees that the cursor's last query visited. */
  static long colorNodes(QueryCursor cursor) {
    return Long.parseLong("0" + cursor.explain().replaceAll(".* steps(?: in (\\d+))?.*", "$1"));
  }
}
