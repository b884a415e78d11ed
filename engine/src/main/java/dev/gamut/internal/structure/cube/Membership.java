package dev.gamut.internal.structure.cube;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;

/**
 * The group of each of a segment's points in one axis's order, which turns a position in the
 * segment into one in any group. So a bound is searched for once, however many groups there are.
 *
 * <p>A <i>stretch</i> of positions has each group's points before it, then its own points' groups
 * in {@link BitSlices}. Thread-safe.
 */
final class Membership {
  /**
   * A stretch has a block more for this many groups, which keeps their counts under a byte a point.
   */
  private static final int GROUPS_PER_BLOCK = 16;

  private final Section section;

  /** Even, so that up to four groups take one turn of the loop that compares them. */
  private final int groupBits;

  private final int stretchBlocks;
  private final int countBytes;
  private final int stretchBytes;

  Membership(Section section, int groupCount) {
    this.section = section;
    this.groupBits = 2 * Bits.ceilDiv(Bits.width(groupCount - 1), 2);
    this.stretchBlocks = 1 + groupCount / GROUPS_PER_BLOCK;
    this.countBytes = groupCount * Integer.BYTES;
    this.stretchBytes = countBytes + stretchBlocks * groupBits * Long.BYTES;
  }

  /** {@code groups} has the group at each position. A last stretch may be empty. */
  static SectionBuffer encode(int[] groups, int groupCount) {
    Membership shape = new Membership(Section.EMPTY, groupCount);
    int stretchPoints = shape.stretchBlocks * BitSlices.BLOCK;
    SectionBuffer out = new SectionBuffer();
    out.reserve((groups.length / stretchPoints + 1L) * shape.stretchBytes);
    int[] before = new int[groupCount];
    for (int first = 0; first <= groups.length; first += BitSlices.BLOCK) {
      int stretch = first / stretchPoints * shape.stretchBytes;
      int blockInStretch = first % stretchPoints / BitSlices.BLOCK;
      for (int group = 0; group < groupCount && blockInStretch == 0; group++) {
        out.putInt(stretch + group * Integer.BYTES, before[group]);
      }
      int end = Math.min(groups.length, first + BitSlices.BLOCK);
      for (int bit = 0; bit < shape.groupBits; bit++) {
        long slice = 0;
        for (int i = first; i < end; i++) {
          slice |= ((groups[i] >>> (shape.groupBits - 1 - bit)) & 1L) << i;
        }
        out.putLong(shape.slices(stretch, blockInStretch) + bit * Long.BYTES, slice);
      }
      for (int i = first; i < end; i++) {
        before[groups[i]]++;
      }
    }
    return out;
  }

  private int slices(int stretch, int blockInStretch) {
    return stretch + countBytes + blockInStretch * groupBits * Long.BYTES;
  }

  private int stretchOf(int position) {
    int block = position / BitSlices.BLOCK;
    return stretchBlocks == 1 ? block : block / stretchBlocks;
  }

  void prefetch(Prefetcher prefetcher, int position) {
    prefetcher.addShort(section, stretchOf(position) * stretchBytes, stretchBytes, 1);
  }

  /** A group's points before a position in the segment. */
  int pointsBefore(int position, int group) {
    int stretch = stretchOf(position);
    int at = stretch * stretchBytes;
    int points = section.getInt(at + group * Integer.BYTES);
    int rest = position - stretch * stretchBlocks * BitSlices.BLOCK;
    int slice = slices(at, 0);
    do {
      long members = rest >= BitSlices.BLOCK ? -1 : ~(-1L << rest);
      int bit = groupBits;
      do {
        // Less one, a set bit is zeros and a clear one is all ones, which complement the slice.
        members &= section.getLong(slice) ^ (((group >>> --bit) & 1) - 1L);
        members &= section.getLong(slice + Long.BYTES) ^ (((group >>> --bit) & 1) - 1L);
        slice += 2 * Long.BYTES;
      } while (bit != 0);
      points += Long.bitCount(members);
      rest -= BitSlices.BLOCK;
    } while (rest > 0);
    return points;
  }
}
