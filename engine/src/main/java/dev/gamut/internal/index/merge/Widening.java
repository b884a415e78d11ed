package dev.gamut.internal.index.merge;

import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.structure.AxisSpec;
import dev.gamut.internal.structure.Settings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Restates an input's rows in the merged file's types, exactly or not at all. Not thread-safe. */
final class Widening {
  private final MergeInput input;
  private final List<AxisSpec> axes;
  private final long weightFactor;
  private final long[] widened;

  Widening(MergeInput input, Settings merged) {
    this.input = input;
    this.axes = merged.axes();
    this.weightFactor =
        BigInteger.TEN.pow(merged.weightScale() - input.settings().weightScale()).longValueExact();
    this.widened = new long[axes.size()];
  }

  long weightFactor() {
    return weightFactor;
  }

  /** The array is reused. */
  long[] keys(long[] keys) {
    for (int axis = 0; axis < keys.length; axis++) {
      widened[axis] = key(keys[axis], input.settings().axes().get(axis), axes.get(axis));
    }
    return widened;
  }

  private long key(long key, AxisSpec from, AxisSpec to) {
    if (from.holdsDoubles() != to.holdsDoubles()) {
      if (Keys.compare(key, (double) key) != 0) {
        throw cannotHold("axis '" + to.name() + "' has the integer " + key, "doubles");
      }
      return Keys.ofDouble((double) key);
    }
    if (from.nanosPerTick() == to.nanosPerTick()) {
      return key;
    }
    try {
      return Math.multiplyExact(key, from.nanosPerTick() / to.nanosPerTick());
    } catch (ArithmeticException e) {
      throw cannotHold("axis '" + to.name() + "' has a time too far from 1970", "finer unit");
    }
  }

  long weight(long weight) {
    try {
      return Math.multiplyExact(weight, weightFactor);
    } catch (ArithmeticException e) {
      throw cannotHold(
          "a row has the weight "
              + BigDecimal.valueOf(weight, input.settings().weightScale()).toPlainString(),
          "decimal places");
    }
  }

  private IllegalArgumentException cannotHold(String value, String type) {
    return new IllegalArgumentException(
        input.source() + ": " + value + ", which the " + type + " of another input cannot hold");
  }
}
