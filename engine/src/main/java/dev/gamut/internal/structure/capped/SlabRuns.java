package dev.gamut.internal.structure.capped;

import dev.gamut.internal.wordram.Bits;

/**
 * The runs of slabs on one axis that have lists, which make up any other run in two.
 *
 * <p>They are the prefixes, the suffixes, and for each node of a binary range tree on the slabs the
 * suffixes of its left child and the prefixes of its right. A run is named by a level and its free
 * end: level 0 has the prefixes, 1 the suffixes, and 2 + h the children of 2^h slabs.
 */
final class SlabRuns {
  static final int NONE = -1;

  private SlabRuns() {}

  /** The number of names; some name the same run. */
  static int nameCount(int slabCount) {
    return (2 + Bits.width(slabCount - 1)) * slabCount;
  }

  /** The first of the runs that make up the slabs {@code first} to {@code last}. */
  static int lowerPart(int first, int last, int slabCount) {
    if (first == 0) {
      return last;
    }
    return (last == slabCount - 1 ? 1 : level(first, last)) * slabCount + first;
  }

  /** The second, or {@link #NONE} if one run is enough. */
  static int upperPart(int first, int last, int slabCount) {
    return first == 0 || last == slabCount - 1 || first == last
        ? NONE
        : level(first, last) * slabCount + last;
  }

  /** The level of the children of the two slabs' lowest common ancestor. */
  private static int level(int first, int last) {
    return 1 + Math.max(1, Bits.width(first ^ last));
  }

  /** The slab at the run's fixed end; the free end is {@code name % slabCount}. */
  static int anchor(int name, int slabCount) {
    int level = name / slabCount;
    int end = name % slabCount;
    if (level < 2) {
      return level * (slabCount - 1);
    }
    int childSlabs = 1 << (level - 2);
    return (end & childSlabs) == 0
        ? Math.min(slabCount - 1, end | (childSlabs - 1))
        : end & -childSlabs;
  }
}
