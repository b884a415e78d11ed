package dev.gamut.internal.query;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;

/**
 * The color ranks and weights of a sequence of points, each in the fewest whole bytes, so that one
 * load and one mask fetch either. Threads may share one that is never pointed elsewhere.
 */
public final class PointColors {
  // The offsets of the header's fields. The ranks start a cache line in, and the weights follow.
  static final int SIZE = 0;
  static final int BASE_RANK = 4;
  static final int RANK_BYTES = 8;
  static final int WEIGHT_BYTES = 12;
  static final int HEADER_BYTES = 64;

  // The ranks that one word holds, at one byte each and at two.
  private static final int BYTE_LANES = Long.BYTES;
  private static final int SHORT_LANES = Long.BYTES / Short.BYTES;

  // A 1 in each lane, and the factor that gathers the lanes' top bits at the top of a word.
  private static final long BYTE_ONES = 0x0101_0101_0101_0101L;
  private static final long SHORT_ONES = 0x0001_0001_0001_0001L;
  private static final long GATHER_BYTES = 0x0002_0408_1020_4081L;
  private static final long GATHER_SHORTS = 0x0000_2000_4000_8001L;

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
    this.baseRank = section.getInt(byteOffset + BASE_RANK);
    this.rankBytes = section.getInt(byteOffset + RANK_BYTES);
    this.weightBytes = section.getInt(byteOffset + WEIGHT_BYTES);
    this.rankMask = (int) Bits.mask(Byte.SIZE * rankBytes);
    this.weightMask = Bits.mask(Byte.SIZE * weightBytes);
    this.ranks = byteOffset + HEADER_BYTES;
    this.weights = ranks + section.getInt(byteOffset + SIZE) * rankBytes;
  }

  public int rank(int point) {
    return baseRank + offset(point);
  }

  public int weightBits() {
    return Byte.SIZE * weightBytes;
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
    return section.getLong(ranks + Short.BYTES * point);
  }

  /** The same for 0 to 3 points, with 0 in the other lanes. */
  long shortOffsetsAt(int point, int count) {
    return fourShortOffsetsAt(point) & ~(-1L << (Short.SIZE * count));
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
    if (rankBytes == Byte.BYTES) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[base + section.getUnsignedByte(at + Long.numberOfTrailingZeros(rest))] += sign;
      }
    } else if (rankBytes == Short.BYTES) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int rankAt = at + Short.BYTES * Long.numberOfTrailingZeros(rest);
        counts[base + section.getUnsignedShort(rankAt)] += sign;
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
    if (rankBytes == Short.BYTES) {
      int base = baseRank;
      int at = ranks + Short.BYTES * firstPoint;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int rank =
            base + section.getUnsignedShort(at + Short.BYTES * Long.numberOfTrailingZeros(rest));
        size = RankLog.add(rank, sign, counts, log, size);
      }
      return size;
    }
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int rank = rank(firstPoint + Long.numberOfTrailingZeros(rest));
      size = RankLog.add(rank, sign, counts, log, size);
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
      // rest ^ (rest - 1) has the bits up to and including the lowest of rest.
      int upToStop = Long.bitCount(mask & (rest ^ (rest - 1)));
      int rank = rank(firstPoint + Long.numberOfTrailingZeros(rest));
      size = RankLog.add(rank, upToStop - before, counts, log, size);
      before = upToStop;
    }
    return size;
  }

  /** Adds {@code sign} to the counter of each of the points {@code [from, to)}. */
  void countAll(int from, int to, int sign, int[] counts) {
    switch (rankBytes) {
      case Byte.BYTES -> countBytes(from, to, sign, counts);
      case Short.BYTES -> countShorts(from, to, sign, counts);
      default -> {
        for (int point = from; point < to; point++) {
          counts[rank(point)] += sign;
        }
      }
    }
  }

  /** The same, and appends to {@code log} the ranks that had no count; returns its new size. */
  int countAll(int from, int to, int sign, int[] counts, int[] log, int logSize) {
    int size = logSize;
    int point = from;
    for (; rankBytes == Short.BYTES && point + SHORT_LANES <= to; point += SHORT_LANES) {
      long offsets = fourShortOffsetsAt(point);
      for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE) {
        size =
            RankLog.add(baseRank + ((int) (offsets >>> shift) & 0xFFFF), sign, counts, log, size);
      }
    }
    for (; point < to; point++) {
      size = RankLog.add(rank(point), sign, counts, log, size);
    }
    return size;
  }

  // In these two loops one checked load serves a word of points. In the last word the lanes past
  // the end are cleared, and what they add to the base rank is taken back, which spares a loop.

  private void countBytes(int from, int to, int sign, int[] counts) {
    int rest = (to - from) & (BYTE_LANES - 1);
    for (int point = from; point < to - rest; point += BYTE_LANES) {
      countEight(section.getLong(ranks + point), baseRank, sign, counts);
    }
    countEight(
        section.getLong(ranks + to - rest) & ~(-1L << (Byte.SIZE * rest)), baseRank, sign, counts);
    counts[baseRank] -= sign * (BYTE_LANES - rest);
  }

  private void countShorts(int from, int to, int sign, int[] counts) {
    int rest = (to - from) & (SHORT_LANES - 1);
    for (int point = from; point < to - rest; point += SHORT_LANES) {
      countFour(fourShortOffsetsAt(point), baseRank, sign, counts);
    }
    countFour(shortOffsetsAt(to - rest, rest), baseRank, sign, counts);
    counts[baseRank] -= sign * (SHORT_LANES - rest);
  }

  private static void countEight(long offsets, int base, int sign, int[] counts) {
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      counts[base + ((int) (offsets >>> shift) & 0xFF)] += sign;
    }
  }

  private static void countFour(long offsets, int base, int sign, int[] counts) {
    for (int shift = 0; shift < Long.SIZE; shift += Short.SIZE) {
      counts[base + ((int) (offsets >>> shift) & 0xFFFF)] += sign;
    }
  }

  /** Those of a mask's points that have a rank, which is one that this sequence can hold. */
  public long matching(int firstPoint, long mask, int rank) {
    long matches = 0;
    int end = Bits.width(mask);
    if (rankBytes == Byte.BYTES) {
      for (int i = Long.numberOfTrailingZeros(mask) & -BYTE_LANES; i < end; i += BYTE_LANES) {
        matches |=
            ((equalLanes(ranks + firstPoint + i, rank, BYTE_ONES, Byte.SIZE) * GATHER_BYTES)
                    >>> (Long.SIZE - BYTE_LANES))
                << i;
      }
    } else if (rankBytes == Short.BYTES) {
      for (int i = Long.numberOfTrailingZeros(mask) & -SHORT_LANES; i < end; i += SHORT_LANES) {
        matches |=
            ((equalLanes(ranks + Short.BYTES * (firstPoint + i), rank, SHORT_ONES, Short.SIZE)
                        * GATHER_SHORTS)
                    >>> (Long.SIZE - SHORT_LANES))
                << i;
      }
    } else {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        matches |=
            rank(firstPoint + Long.numberOfTrailingZeros(rest)) == rank
                ? Long.lowestOneBit(rest)
                : 0;
      }
    }
    return matches & mask;
  }

  /** How many of the points {@code [from, to)} have such a rank. */
  int countMatching(int from, int to, int rank) {
    int count = 0;
    if (rankBytes != Byte.BYTES) {
      for (int first = from; first < to; first += Long.SIZE) {
        count += Long.bitCount(matching(first, Bits.mask(Math.min(Long.SIZE, to - first)), rank));
      }
      return count;
    }
    int rest = (to - from) & (BYTE_LANES - 1);
    for (int point = from; point < to - rest; point += BYTE_LANES) {
      count += Long.bitCount(equalLanes(ranks + point, rank, BYTE_ONES, Byte.SIZE));
    }
    return count
        + Long.bitCount(
            equalLanes(ranks + to - rest, rank, BYTE_ONES, Byte.SIZE)
                & ~(-1L << (Byte.SIZE * rest)));
  }

  /**
   * The top bit of each lane of a word that holds a rank. The sum carries into it from any other
   * bit that differs.
   */
  private long equalLanes(int byteOffset, int rank, long ones, int laneBits) {
    long tops = ones << (laneBits - 1);
    long differs = section.getLong(byteOffset) ^ ((rank - baseRank) * ones);
    return ~(((differs & ~tops) + ~tops) | differs) & tops;
  }

  public long weight(int point) {
    return section.getLong(weights + point * weightBytes) & weightMask;
  }
}
