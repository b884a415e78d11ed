package dev.gamut.internal.wordram;

import dev.gamut.internal.storage.Section;

/** Search in a short ascending run of non-negative ints in a section. */
public final class SortedInts {
  private SortedInts() {}

  /**
   * The last index in {@code (first, last]} whose value is below the bound, or else {@code first},
   * whose value is never read. No branch depends on the values.
   */
  public static int lastBelow(Section section, int byteOffset, int first, int last, int bound) {
    int index = first;
    for (int size = last - first + 1; size > 1; size -= size >>> 1) {
      int value = section.getInt(byteOffset + (index + (size >>> 1)) * Integer.BYTES);
      index += (size >>> 1) & ((value - bound) >> 31);
    }
    return index;
  }
}
