package dev.gamut.internal.index;

import dev.gamut.internal.points.Points;
import dev.gamut.internal.query.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.agrona.collections.LongArrayList;

/** The rows of a build, on the heap. Colors are numbered as they arrive. Not thread-safe. */
public final class Rows {
  static final int MAX_COLORS = 1 << Result.ID_BITS;
  private static final int MAX_ROWS = Integer.MAX_VALUE - 16;

  // Not an open-addressing map, which names with equal hashes would make quadratic.
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final long[][] keys;
  private int[] colors = new int[0];
  private long[] weights = new long[0];
  private boolean weighted;
  private int size;

  /** At 2c the sum of color c's positive weights, at 2c + 1 of its negative: a range's extremes. */
  private final LongArrayList extremeSums = new LongArrayList();

  public Rows(int axisCount) {
    this.keys = new long[axisCount][0];
  }

  /** Adds a row, or throws and leaves the rows as they were. */
  public void add(long[] point, String color, long weight) {
    if (size == colors.length) {
      if (size == MAX_ROWS) {
        throw new IllegalStateException("a builder holds at most " + MAX_ROWS + " rows");
      }
      resize((int) Math.min(MAX_ROWS, Math.max(1024, 2L * size)));
    }
    int number = numbers.getOrDefault(color, -1);
    if (number < 0) {
      number = addColor(color);
    }
    if (weighted) {
      addToSums(number, weight);
      weights[size] = weight;
    }
    for (int axis = 0; axis < keys.length; axis++) {
      keys[axis][size] = point[axis];
    }
    colors[size++] = number;
  }

  /** As {@link #add}, and keeps weights from now on unless the row is refused. */
  public void addWeighted(long[] point, String color, long weight) {
    boolean wasWeighted = weighted;
    keepWeights();
    try {
      add(point, color, weight);
    } catch (IllegalArgumentException e) {
      if (!wasWeighted) {
        weighted = false;
        weights = new long[0];
        Collections.fill(extremeSums, 0L);
      }
      throw e;
    }
  }

  /** From now on weights are kept; the rows so far weigh 1. */
  public void keepWeights() {
    if (!weighted) {
      weighted = true;
      weights = new long[colors.length];
      for (int i = 0; i < size; i++) {
        weights[i] = 1;
        addToSums(colors[i], 1);
      }
    }
  }

  private int addColor(String color) {
    if (!ColorNames.isEncodable(color)) {
      throw new IllegalArgumentException(
          "the color of row "
              + (size + 1L)
              + " is not valid Unicode: it has an unpaired surrogate");
    }
    if (names.size() == MAX_COLORS) {
      throw new IllegalArgumentException("an index holds at most " + MAX_COLORS + " colors");
    }
    numbers.put(color, names.size());
    names.add(color);
    extremeSums.addLong(0);
    extremeSums.addLong(0);
    return names.size() - 1;
  }

  private void addToSums(int color, long weight) {
    int slot = 2 * color + (weight < 0 ? 1 : 0);
    try {
      extremeSums.setLong(slot, Math.addExact(extremeSums.getLong(slot), weight));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "the weights of color '"
              + names.get(color)
              + "' could overflow a 64-bit sum: "
              + extremeSums.getLong(slot)
              + " so far, and now "
              + weight,
          e);
    }
  }

  private void resize(int capacity) {
    if (capacity == colors.length) {
      return;
    }
    for (int axis = 0; axis < keys.length; axis++) {
      keys[axis] = Arrays.copyOf(keys[axis], capacity);
    }
    weights = Arrays.copyOf(weights, weighted ? capacity : 0);
    colors = Arrays.copyOf(colors, capacity);
  }

  /** The keys so far on one axis. */
  public LongStream keys(int axis) {
    return Arrays.stream(keys[axis], 0, size);
  }

  boolean isWeighted() {
    return weighted;
  }

  List<String> names() {
    return names;
  }

  /** The rows with their colors renumbered. Keys and weights are shared, so only read them. */
  Points toPoints(int[] idOfNumber) {
    resize(size);
    Points points = new Points(keys, colors.clone(), weights);
    points.recolor(idOfNumber);
    return points;
  }
}
