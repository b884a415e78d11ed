package dev.gamut.internal.wordram;

/**
 * How a row of counters is packed: as many lanes of {@code laneBits} as fit each word. Counter c is
 * in word {@code c % words()}, lane {@code c / words()}, so one lane of all the words is a run of
 * consecutive counters.
 */
public record RowShape(int counterCount, int laneBits) {
  public int words() {
    return Bits.ceilDiv(counterCount, Long.SIZE / laneBits);
  }

  /** The shape for counters that reach an unsigned maximum. */
  public static RowShape holding(int counterCount, long maxCounter) {
    return new RowShape(counterCount, Math.max(1, Bits.width(maxCounter)));
  }
}
