package dev.gamut.internal.query;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;

/**
 * The color ranks and weights of a sequence of points, each in the fewest whole bytes, so that one
 * load and one mask fetch either. Threads may share one that is never pointed elsewhere.
 */
public final class PointColors {
  static final int HEADER_BYTES = 64;

  private Section section = Section.EMPTY;
  private int ranks;
  private int baseRank;
  private int rankBytes;
  private int rankMask;
  private int weightBytes;
  private long weightMask;
  private int weights;

  /** A view of nothing, for {@link #pointAt}. */
  public PointColors() {}

  public PointColors(Section section) {
    pointAt(section, 0);
  }

  /** Turns this view to the sequence at an offset. */
  public void pointAt(Section section, int byteOffset) {
    this.section = section;
    this.baseRank = section.getInt(byteOffset + 4);
    this.rankBytes = section.getInt(byteOffset + 8);
    this.weightBytes = section.getInt(byteOffset + 12);
    this.rankMask = (int) Bits.mask(8 * rankBytes);
    this.weightMask = Bits.mask(8 * weightBytes);
    this.ranks = byteOffset + HEADER_BYTES;
    this.weights = ranks + section.getInt(byteOffset) * rankBytes;
  }

  public int rank(int point) {
    return baseRank + offset(point);
  }

  int baseRank() {
    return baseRank;
  }

  int rankBytes() {
    return rankBytes;
  }

  /** A point's rank less the base rank. */
  int offset(int point) {
    return section.getInt(ranks + point * rankBytes) & rankMask;
  }

  /** Four points' ranks less the base rank, in the lanes of a word, where each takes two bytes. */
  long fourShortOffsetsAt(int point) {
    return section.getLong(ranks + 2 * point);
  }

  /** The same for 0 to 3 points, with 0 in the other lanes. */
  long shortOffsetsAt(int point, int count) {
    return fourShortOffsetsAt(point) & ~(-1L << (16 * count));
  }

  /** Queues the ranks of the points {@code [from, to)}. */
  public void prefetch(Prefetcher prefetcher, int from, int to) {
    prefetcher.add(section, ranks + from * rankBytes, (to - from) * rankBytes);
  }

  // These loops take most of a query's instructions, so each common width has its own.

  /**
   * Adds {@code sign} to the counter of point {@code firstPoint + i} for each bit i of the mask.
   */
  void count(int firstPoint, long mask, int sign, int[] counts) {
    int base = baseRank;
    int at = ranks + firstPoint * rankBytes;
    if (rankBytes == 1) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[base + section.getUnsignedByte(at + Long.numberOfTrailingZeros(rest))] += sign;
      }
    } else if (rankBytes == 2) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[base + section.getUnsignedShort(at + 2 * Long.numberOfTrailingZeros(rest))] += sign;
      }
    } else {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[rank(firstPoint + Long.numberOfTrailingZeros(rest))] += sign;
      }
    }
  }

  /** The same, and appends the ranks to {@code log} from {@code logSize}; returns its new size. */
  int count(int firstPoint, long mask, int sign, int[] counts, int[] log, int logSize) {
    int size = logSize;
    if (rankBytes == 2) {
      int base = baseRank;
      int at = ranks + 2 * firstPoint;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int rank = base + section.getUnsignedShort(at + 2 * Long.numberOfTrailingZeros(rest));
        counts[rank] += sign;
        log[size++] = rank;
      }
      return size;
    }
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int rank = rank(firstPoint + Long.numberOfTrailingZeros(rest));
      counts[rank] += sign;
      log[size++] = rank;
    }
    return size;
  }

  /**
   * The same for points in runs of one color. {@code stops} has the last point of each run that the
   * mask meets, so the mask's points since the stop before are all of that run.
   */
  int countRuns(int firstPoint, long mask, long stops, int[] counts, int[] log, int logSize) {
    int size = logSize;
    int before = 0;
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      int upToStop = Long.bitCount(mask & (rest ^ (rest - 1)));
      int rank = rank(firstPoint + Long.numberOfTrailingZeros(rest));
      counts[rank] += upToStop - before;
      before = upToStop;
      log[size++] = rank;
    }
    return size;
  }

  /** Adds {@code sign} to the counter of each of the points {@code [from, to)}. */
  void countAll(int from, int to, int sign, int[] counts) {
    switch (rankBytes) {
      case 1 -> countBytes(from, to, sign, counts);
      case 2 -> countShorts(from, to, sign, counts);
      default -> {
        for (int point = from; point < to; point++) {
          counts[rank(point)] += sign;
        }
      }
    }
  }

  // In these two loops one checked load serves a word of points. In the last word the lanes past
  // the end are cleared, and what they add to the base rank is taken back, which spares a loop.

  private void countBytes(int from, int to, int sign, int[] counts) {
    int rest = (to - from) & 7;
    for (int point = from; point < to - rest; point += 8) {
      countEight(section.getLong(ranks + point), baseRank, sign, counts);
    }
    countEight(section.getLong(ranks + to - rest) & ~(-1L << (8 * rest)), baseRank, sign, counts);
    counts[baseRank] -= sign * (8 - rest);
  }

  private void countShorts(int from, int to, int sign, int[] counts) {
    int rest = (to - from) & 3;
    for (int point = from; point < to - rest; point += 4) {
      countFour(fourShortOffsetsAt(point), baseRank, sign, counts);
    }
    countFour(shortOffsetsAt(to - rest, rest), baseRank, sign, counts);
    counts[baseRank] -= sign * (4 - rest);
  }

  private static void countEight(long offsets, int base, int sign, int[] counts) {
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      counts[base + ((int) (offsets >>> shift) & 0xFF)] += sign;
    }
  }

  private static void countFour(long offsets, int base, int sign, int[] counts) {
    for (int shift = 0; shift < Long.SIZE; shift += 16) {
      counts[base + ((int) (offsets >>> shift) & 0xFFFF)] += sign;
    }
  }

  public long weight(int point) {
    return section.getLong(weights + point * weightBytes) & weightMask;
  }
}
