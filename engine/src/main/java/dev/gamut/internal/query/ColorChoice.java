package dev.gamut.internal.query;

import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The color ids that a range is limited to, if it is. Not thread-safe. */
public final class ColorChoice {
  /** Up to this many are listed, so that they can be taken one at a time. */
  public static final int FEW = 64;

  private final long[] bits;
  private final int[] listed = new int[FEW];
  private int size;
  private boolean limits;

  public ColorChoice(int colorCount) {
    this.bits = new long[Bits.ceilDiv(colorCount, Long.SIZE)];
  }

  /** Allows every color again. */
  public void clear() {
    if (size > FEW) {
      Arrays.fill(bits, 0);
    } else {
      for (int i = 0; i < size; i++) {
        bits[listed[i] >>> 6] = 0;
      }
    }
    size = 0;
    limits = false;
  }

  /** A negative id adds no color, but limits the range all the same. */
  public void add(int id) {
    limits = true;
    if (id >= 0 && !contains(id)) {
      bits[id >>> 6] |= 1L << id;
      if (size < FEW) {
        listed[size] = id;
      }
      size++;
    }
  }

  public boolean limits() {
    return limits;
  }

  public boolean contains(int id) {
    return ((bits[id >>> 6] >>> id) & 1) != 0;
  }

  public int size() {
    return size;
  }

  /** One of the first {@link #FEW}. */
  public int get(int index) {
    return listed[index];
  }

  /** All the ids. It allocates. */
  public IntStream ids() {
    return BitSet.valueOf(bits).stream();
  }
}
