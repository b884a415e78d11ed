package dev.gamut.internal.structure.tree;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Where a segment's rare colors are: for each, the ascending positions of its points in the tree.
 * Thread-safe.
 */
final class Postings {
  /**
   * The colors that a byte can tell apart are counted quickly without, as are those of more points.
   */
  static final int FREQUENT_COLORS = 256;

  private static final int MAX_POINTS = 4096;

  // The section has the first rank that is listed, where each rank's list starts, and the lists.
  private static final int FIRST_RANK = 0;
  private static final int COLOR_COUNT = 4;
  private static final int STARTS = 8;

  private final Section section;
  private final int firstRank;
  private final int positions;
  private final int positionBytes;
  private final int positionMask;

  Postings(Section section, int pointCount) {
    this.section = section;
    this.firstRank = section.getInt(FIRST_RANK);
    this.positions = STARTS + (section.getInt(COLOR_COUNT) - firstRank + 1) * Integer.BYTES;
    this.positionBytes = Bits.byteWidth(pointCount - 1);
    this.positionMask = (int) Bits.mask(Byte.SIZE * positionBytes);
  }

  /** For points in the tree's order; null if no color is rare. */
  static @Nullable SectionBuffer encode(int[] ranks, int[] frequencies) {
    int firstRank = FREQUENT_COLORS;
    while (firstRank < frequencies.length && frequencies[firstRank] > MAX_POINTS) {
      firstRank++;
    }
    if (firstRank >= frequencies.length) {
      return null;
    }
    SectionBuffer out =
        new SectionBuffer().appendInt(firstRank).appendInt(frequencies.length).appendInt(0);
    int[] next = new int[frequencies.length];
    int size = 0;
    for (int rank = firstRank; rank < frequencies.length; rank++) {
      next[rank] = size;
      size += frequencies[rank];
      out.appendInt(size);
    }
    int positionBytes = Bits.byteWidth(ranks.length - 1);
    // Each position is read as an int.
    int positions = out.reserve((long) size * positionBytes + Integer.BYTES);
    for (int point = 0; point < ranks.length; point++) {
      if (ranks[point] >= firstRank) {
        out.putUnsigned(positions + next[ranks[point]]++ * positionBytes, point, positionBytes);
      }
    }
    return out;
  }

  boolean lists(int rank) {
    return rank >= firstRank;
  }

  /** The first entry of a rank that it {@link #lists}, which is the end of the rank before. */
  int start(int rank) {
    return section.getInt(STARTS + (rank - firstRank) * Integer.BYTES);
  }

  int position(int entry) {
    return section.getInt(positions + entry * positionBytes) & positionMask;
  }

  /**
   * The first of one rank's entries {@code [from, to)} that is not before a position, or else
   * {@code to}.
   */
  int seek(int from, int to, int position) {
    int before = from - 1;
    for (int size = to - from + 1; size > 1; size -= size >>> 1) {
      before += (size >>> 1) & ((position(before + (size >>> 1)) - position) >> 31);
    }
    return before + 1;
  }

  void prefetch(Prefetcher prefetcher, int from, int to) {
    prefetcher.add(section, positions + from * positionBytes, (to - from) * positionBytes);
  }
}
