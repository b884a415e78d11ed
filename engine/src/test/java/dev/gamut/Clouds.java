package dev.gamut;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded points in degenerate position, at the magnitudes where arithmetic fails. */
final class Clouds {
  /** An arrangement of integers of at most {@link #PATTERN_BITS} bits and a sign. */
  enum Pattern {
    UNIFORM,
    LATTICE,
    DUPLICATES,
    COLLINEAR,
    COPLANAR,
    CYLINDER,
    SPHERE,
    PARABOLOID
  }

  /** How a pattern's integers become coordinates. */
  enum Placement {
    AS_THEY_ARE,
    NEAR_2_TO_53,
    AT_THE_ENDS_OF_LONG,
    OVER_ALL_OF_LONG,
    MIXED_TYPES,
    POWER_OF_TWO,
    TENTHS,
    ULPS,
    ALL_MAGNITUDES
  }

  private static final int PATTERN_BITS = 20;

  /** 5 · 13 · 17, so that 108 integer points lie on the circle. */
  private static final int CIRCLE_RADIUS = 1105;

  private static final int SPHERE_RADIUS = 45;

  private Clouds() {}

  /** The first two or three axes follow the pattern, and the others are any integers. */
  static Cloud of(
      SplittableRandom random, int size, int axisCount, Pattern pattern, Placement placement) {
    DataSet data = DataSet.random(random, size, axisCount);
    int[][] frame = new int[3][];
    Arrays.setAll(frame, i -> random.ints(3, -2, 3).toArray());
    int[][] points = new int[size][];
    for (int row = 0; row < size; row++) {
      boolean repeats = pattern == Pattern.DUPLICATES && row > frame[0][0] + 2;
      points[row] = repeats ? points[random.nextInt(row)] : point(random, pattern, frame);
    }
    boolean[] holdsDoubles = new boolean[axisCount];
    int doubleAxis = random.nextInt(2);
    int exponent = random.nextInt(4) == 0 ? -1074 : random.nextInt(-1074, 1023 - PATTERN_BITS);
    for (int axis = 0; axis < Math.min(3, axisCount); axis++) {
      holdsDoubles[axis] =
          placement == Placement.MIXED_TYPES
              ? axis % 2 == doubleAxis
              : placement.compareTo(Placement.POWER_OF_TWO) >= 0;
      int[] column = column(points, axis);
      long[] keys =
          holdsDoubles[axis]
              ? placeDoubles(random, column, placement, exponent)
              : placeLongs(random, column, placement);
      for (int row = 0; row < size; row++) {
        data.points[row][axis] = keys[row];
      }
    }
    return new Cloud(data, holdsDoubles);
  }

  private static int[] column(int[][] points, int axis) {
    return Arrays.stream(points).mapToInt(point -> point[axis]).toArray();
  }

  private static int[] point(SplittableRandom random, Pattern pattern, int[][] frame) {
    int s = random.nextInt(-20, 21);
    int t = random.nextInt(-20, 21);
    return switch (pattern) {
      case UNIFORM -> random.ints(3, 1 - (1 << PATTERN_BITS), 1 << PATTERN_BITS).toArray();
      case LATTICE, DUPLICATES -> random.ints(3, -4, 5).toArray();
      case COLLINEAR -> along(frame, 41 * s + t, 0);
      case COPLANAR -> along(frame, s, t);
      case CYLINDER -> onCylinder(random, frame[0][0] * s);
      case SPHERE -> onSphere(random);
      case PARABOLOID -> new int[] {s, t, frame[0][0] * (s * s + t * t)};
    };
  }

  private static int[] along(int[][] frame, int s, int t) {
    int[] point = new int[3];
    Arrays.setAll(point, axis -> frame[0][axis] + s * frame[1][axis] + t * frame[2][axis]);
    return point;
  }

  private static int[] onCylinder(SplittableRandom random, int z) {
    while (true) {
      int x = random.nextInt(-CIRCLE_RADIUS, CIRCLE_RADIUS + 1);
      double y = Math.sqrt(CIRCLE_RADIUS * CIRCLE_RADIUS - x * x);
      if (y == Math.rint(y)) {
        return new int[] {x, (int) (random.nextBoolean() ? y : -y), z};
      }
    }
  }

  private static int[] onSphere(SplittableRandom random) {
    while (true) {
      int x = random.nextInt(-SPHERE_RADIUS, SPHERE_RADIUS + 1);
      int y = random.nextInt(-SPHERE_RADIUS, SPHERE_RADIUS + 1);
      double z = Math.sqrt(SPHERE_RADIUS * SPHERE_RADIUS - x * x - y * y);
      if (z == Math.rint(z)) {
        return new int[] {x, y, (int) (random.nextBoolean() ? z : -z)};
      }
    }
  }

  private static long[] placeLongs(SplittableRandom random, int[] column, Placement placement) {
    long least = Arrays.stream(column).min().orElseThrow();
    long greatest = Arrays.stream(column).max().orElseThrow();
    boolean low = random.nextBoolean();
    long offset =
        switch (placement) {
          case NEAR_2_TO_53 -> low ? -(1L << 53) : 1L << 53;
          case AT_THE_ENDS_OF_LONG -> low ? Long.MIN_VALUE - least : Long.MAX_VALUE - greatest;
          case MIXED_TYPES -> low ? 0 : 1L << 60;
          default -> 0;
        };
    long step =
        placement == Placement.OVER_ALL_OF_LONG
            ? Long.MAX_VALUE / Math.max(1, Math.max(-least, greatest))
            : 1;
    return Arrays.stream(column).mapToLong(value -> offset + step * value).toArray();
  }

  private static long[] placeDoubles(
      SplittableRandom random, int[] column, Placement placement, int exponent) {
    return Arrays.stream(column)
        .mapToDouble(
            value ->
                switch (placement) {
                  case POWER_OF_TWO -> Math.scalb((double) value, exponent);
                  case TENTHS -> value * 0.1;
                  case ULPS -> 0.7 + value * Math.ulp(0.7);
                  case ALL_MAGNITUDES -> value * Math.pow(10, random.nextInt(-300, 301));
                  default -> value;
                })
        .mapToLong(Cloud::key)
        .toArray();
  }
}
