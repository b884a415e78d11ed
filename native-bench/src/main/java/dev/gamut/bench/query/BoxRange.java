package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A closed range on some or all axes. Immutable. */
public final class BoxRange implements QueryRange, Serializable {
  private static final long serialVersionUID = 1L;

  /** A low side that bounds nothing. */
  public static final int NO_LOW = Integer.MIN_VALUE;

  /** A high side that bounds nothing. */
  public static final int NO_HIGH = Integer.MAX_VALUE;

  /** Low and high side by side, so that a query's bounds cost the timed engine one cache line. */
  private final int[] bounds;

  public BoxRange(int[] lows, int[] highs) {
    bounds = new int[2 * lows.length];
    for (int axis = 0; axis < lows.length; axis++) {
      bounds[2 * axis] = lows[axis];
      bounds[2 * axis + 1] = highs[axis];
    }
  }

  /** The box with no low sides. */
  public static BoxRange under(int[] corner) {
    int[] lows = new int[corner.length];
    Arrays.fill(lows, NO_LOW);
    return new BoxRange(lows, corner);
  }

  public int low(int axis) {
    return bounds[2 * axis];
  }

  public int high(int axis) {
    return bounds[2 * axis + 1];
  }

  public boolean isBounded(int axis) {
    return low(axis) != NO_LOW || high(axis) != NO_HIGH;
  }

  @Override
  public IntPredicate rowTest(Dataset data) {
    int[][] coordinates = data.coordinates();
    return row -> {
      for (int axis = 0; axis < coordinates.length; axis++) {
        if (coordinates[axis][row] < low(axis) || coordinates[axis][row] > high(axis)) {
          return false;
        }
      }
      return true;
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BoxRange box && Arrays.equals(bounds, box.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  @Override
  public String toString() {
    return IntStream.range(0, bounds.length / 2)
        .mapToObj(axis -> low(axis) + ".." + high(axis))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
