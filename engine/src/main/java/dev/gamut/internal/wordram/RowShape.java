package dev.gamut.internal.wordram;

/**
 * How a row of counters is packed: as many lanes of {@code laneBits} as fit each word. With 8 bits,
 * counter c is byte c. Else it is in word {@code c % words()}, lane {@code c / words()}, so one
 * lane of all the words is a run of consecutive counters.
 */
public record RowShape(int counterCount, int laneBits) {
  public int words() {
    return Bits.ceilDiv(counterCount, Long.SIZE / laneBits);
  }

  public int word(int counter) {
    return laneBits == Byte.SIZE ? counter / Long.BYTES : counter % words();
  }

  /** The counter's lowest bit in its word. */
  public int shift(int counter) {
    return laneBits * (laneBits == Byte.SIZE ? counter % Long.BYTES : counter / words());
  }
}
