package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;

/** Sorts short runs of points by color, keeping the order of those with the same. */
public final class ColorOrder {
  private static final int DIGIT_BITS = 8;

  private final Points points;
  private final CountingSort byDigit;
  private final int[] order;
  private final int[] spareInts;
  private final long[] spareLongs;

  private ColorOrder(Points points, int unit) {
    this.points = points;
    this.byDigit = new CountingSort(unit, 1 << DIGIT_BITS);
    this.order = new int[unit];
    this.spareInts = new int[unit];
    this.spareLongs = new long[unit];
  }

  /** Sorts each aligned run of {@code unit} points, a power of two up to 65,536, in place. */
  public static void sortEach(Points points, int unit) {
    Parallel.ranges(
        points.size(),
        (from, to) -> {
          ColorOrder sorter = new ColorOrder(points, unit);
          for (int first = from; first < to; first += unit) {
            sorter.sort(first, Math.min(unit, to - first));
          }
        });
  }

  private void sort(int first, int size) {
    int colorBits = begin(first, size);
    for (int shift = 0; shift < colorBits; shift += DIGIT_BITS) {
      takeDigits(first, size, shift);
      byDigit.sort(size);
      permute(order, 0, size, byDigit.order);
    }
    permute(points.colors(), first, size, order);
    for (long[] keys : points.keys()) {
      permute(keys, first, size);
    }
    if (points.hasWeights()) {
      permute(points.weights(), first, size);
    }
  }

  /** Starts from the present order, and returns the bits in which the colors differ at most. */
  private int begin(int first, int size) {
    int differences = 0;
    for (int i = 0; i < size; i++) {
      order[i] = i;
      differences |= points.colors()[first + i] ^ points.colors()[first];
    }
    return Bits.width(differences);
  }

  private void takeDigits(int first, int size, int shift) {
    for (int i = 0; i < size; i++) {
      byDigit.keys[i] = (points.colors()[first + order[i]] >>> shift) & ((1 << DIGIT_BITS) - 1);
    }
  }

  private void permute(int[] column, int first, int size, int[] sources) {
    for (int i = 0; i < size; i++) {
      spareInts[i] = column[first + sources[i]];
    }
    System.arraycopy(spareInts, 0, column, first, size);
  }

  private void permute(long[] column, int first, int size) {
    for (int i = 0; i < size; i++) {
      spareLongs[i] = column[first + order[i]];
    }
    System.arraycopy(spareLongs, 0, column, first, size);
  }
}
