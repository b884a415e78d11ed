package dev.gamut;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A {@link DataSet} in which some axes hold doubles, and the scan for shapes. On such an axis the
 * data set has integers in the doubles' order, so its windows and its scan still apply.
 */
final class Cloud {
  private static final long INFINITE_KEY = key(Double.POSITIVE_INFINITY);

  final DataSet data;
  private final boolean[] holdsDoubles;

  Cloud(DataSet data, boolean[] holdsDoubles) {
    this.data = data;
    this.holdsDoubles = holdsDoubles;
  }

  /** Points on two double axes, then on integer ones, with random colors and weights. */
  static Cloud ofPairs(SplittableRandom random, double[][] pairs, int axisCount) {
    DataSet data = DataSet.random(random, pairs.length, axisCount);
    for (int row = 0; row < pairs.length; row++) {
      data.points[row][0] = key(pairs[row][0]);
      data.points[row][1] = key(pairs[row][1]);
    }
    return new Cloud(data, Arrays.copyOf(new boolean[] {true, true}, axisCount));
  }

  /** The same points, each with its row number as its color, so that no error can hide. */
  Cloud numbered() {
    String[] rows = IntStream.range(0, size()).mapToObj(Integer::toString).toArray(String[]::new);
    return new Cloud(new DataSet(data.points, data.axisCount, rows, null), holdsDoubles);
  }

  static long key(double value) {
    return (value < 0 ? -1 : 1) * Double.doubleToLongBits(Math.abs(value));
  }

  private static double value(long key) {
    long clamped = Math.max(-INFINITE_KEY, Math.min(INFINITE_KEY, key));
    return Math.copySign(Double.longBitsToDouble(Math.abs(clamped)), (double) clamped);
  }

  int size() {
    return data.points.length;
  }

  /** The first coordinates of every point, exactly. */
  BigDecimal[][] exact(int dimensions) {
    BigDecimal[][] exact = new BigDecimal[size()][dimensions];
    for (int row = 0; row < size(); row++) {
      for (int axis = 0; axis < dimensions; axis++) {
        long key = data.points[row][axis];
        exact[row][axis] =
            holdsDoubles[axis] ? new BigDecimal(value(key)) : BigDecimal.valueOf(key);
      }
    }
    return exact;
  }

  IndexBuilder builder(boolean geo) {
    IndexBuilder builder =
        ColorIndex.builder(
            IntStream.range(0, data.axisCount)
                .mapToObj(i -> holdsDoubles[i] ? Axis.ofDouble("a" + i) : Axis.ofLong("a" + i))
                .toArray(Axis[]::new));
    builder.with(Structure.SHAPES);
    if (geo) {
      builder.geo();
    }
    for (int row = 0; row < size(); row++) {
      for (int axis = 0; axis < data.axisCount; axis++) {
        if (holdsDoubles[axis]) {
          builder.set(axis, value(data.points[row][axis]));
        } else {
          builder.set(axis, data.points[row][axis]);
        }
      }
      if (data.weighted) {
        builder.add(data.colors[row], data.weights[row]);
      } else {
        builder.add(data.colors[row]);
      }
    }
    return builder;
  }

  /** The whole space, or a window on the last axis alone, or one on all axes. */
  long[][] window(SplittableRandom random) {
    long[][] box = data.window(random, 0);
    long[][] bounded = data.window(random, data.axisCount);
    int last = data.axisCount - 1;
    int kind = random.nextInt(4);
    if (kind == 0) {
      box[last] = bounded[last];
    }
    return kind == 1 ? bounded : box;
  }

  /** Adds a window's bounds to the cursor's range, as plain numbers that never wrap. */
  QueryCursor bound(QueryCursor cursor, long[][] box) {
    for (int axis = 0; axis < box.length; axis++) {
      if (holdsDoubles[axis]) {
        cursor.atLeast(axis, value(box[axis][0])).atMost(axis, value(box[axis][1]));
      } else {
        cursor.between(axis, box[axis][0], box[axis][1]);
      }
    }
    return cursor;
  }

  Map<String, DataSet.Sums> scan(IntPredicate inShape) {
    long[][] everywhere = new long[data.axisCount][];
    Arrays.fill(everywhere, new long[] {Long.MIN_VALUE, Long.MAX_VALUE});
    return scan(inShape, everywhere);
  }

  Map<String, DataSet.Sums> scan(IntPredicate inShape, long[][] box) {
    int[] rows = IntStream.range(0, size()).filter(inShape).toArray();
    return new DataSet(
            Arrays.stream(rows).mapToObj(row -> data.points[row]).toArray(long[][]::new),
            data.axisCount,
            Arrays.stream(rows).mapToObj(row -> data.colors[row]).toArray(String[]::new),
            data.weighted
                ? Arrays.stream(rows).mapToLong(row -> data.weights[row]).toArray()
                : null)
        .scan(box);
  }
}
