package dev.gamut.internal.index;

import java.util.function.IntFunction;
import org.agrona.collections.LongArrayList;

/** Makes sure that no range can give a color a weight past 64 bits. Not thread-safe. */
public final class WeightSums {
  /** At 2c the sum of color c's positive weights, at 2c + 1 of its negative: a range's extremes. */
  private final LongArrayList extremes = new LongArrayList();

  private final IntFunction<String> nameOfColor;

  public WeightSums(IntFunction<String> nameOfColor) {
    this.nameOfColor = nameOfColor;
  }

  /** Adds a weight, or throws and leaves the sums as they were. */
  public void add(int color, long weight) {
    int slot = 2 * color + (weight < 0 ? 1 : 0);
    while (extremes.size() <= slot) {
      extremes.addLong(0);
    }
    try {
      extremes.setLong(slot, Math.addExact(extremes.getLong(slot), weight));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "the weights of color '"
              + nameOfColor.apply(color)
              + "' could overflow a 64-bit sum: "
              + extremes.getLong(slot)
              + " so far, and now "
              + weight,
          e);
    }
  }
}
