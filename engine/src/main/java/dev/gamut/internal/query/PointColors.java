package dev.gamut.internal.query;

import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;

/**
 * The color ranks and weights of a sequence of points, each in the fewest whole bytes, so that one
 * load and one mask fetch either. Threads may share one that is never pointed elsewhere.
 */
public final class PointColors {
  private static final int HEADER_BYTES = 64;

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

  /** Encodes points whose ranks are all at least {@code baseRank}. */
  public static SectionBuffer encode(Points points, int baseRank) {
    int[] ranks = points.colors();
    long[] weights = points.weights();
    int rankBits = 0;
    for (int rank : ranks) {
      rankBits |= rank - baseRank;
    }
    long weightBits = 0;
    for (long weight : weights) {
      weightBits |= weight;
    }
    int rankBytes = Bits.byteWidth(rankBits);
    int weightBytes = Bits.byteWidth(weightBits);
    SectionBuffer out = new SectionBuffer();
    out.reserve(HEADER_BYTES + (long) ranks.length * (rankBytes + weightBytes));
    out.putInt(0, ranks.length);
    out.putInt(4, baseRank);
    out.putInt(8, rankBytes);
    out.putInt(12, weightBytes);
    for (int i = 0; i < ranks.length; i++) {
      out.putUnsigned(HEADER_BYTES + i * rankBytes, ranks[i] - baseRank, rankBytes);
    }
    for (int i = 0; i < weights.length; i++) {
      out.putUnsigned(
          HEADER_BYTES + ranks.length * rankBytes + i * weightBytes, weights[i], weightBytes);
    }
    return out;
  }

  public int rank(int point) {
    return baseRank + (section.getInt(ranks + point * rankBytes) & rankMask);
  }

  int baseRank() {
    return baseRank;
  }

  int rankBytes() {
    return rankBytes;
  }

  /** A point's rank less the base rank, where that takes one byte. */
  int byteOffsetAt(int point) {
    return section.getUnsignedByte(ranks + point);
  }

  /** The same where it takes two. */
  int shortOffsetAt(int point) {
    return section.getUnsignedShort(ranks + 2 * point);
  }

  /** The same for four points, in the lanes of a word. */
  long fourShortOffsetsAt(int point) {
    return section.getLong(ranks + 2 * point);
  }

  /** Loads the lines that hold the ranks of {@code [from, to)}. */
  public long touch(int from, int to) {
    int end = ranks + to * rankBytes;
    long loaded = section.getUnsignedByte(end);
    for (int at = ranks + from * rankBytes; at < end; at += 64) {
      loaded += section.getUnsignedByte(at);
    }
    return loaded;
  }

  public long weight(int point) {
    return section.getLong(weights + point * weightBytes) & weightMask;
  }
}
