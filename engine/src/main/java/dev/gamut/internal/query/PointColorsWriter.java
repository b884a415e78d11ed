package dev.gamut.internal.query;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;

/** Fills the section that {@link PointColors} reads. Threads may set different points at once. */
public final class PointColorsWriter {
  private final SectionBuffer out = new SectionBuffer();
  private final int rankBytes;
  private final int weightBytes;
  private final int weights;

  /** The two last arguments are at least as wide as any rank less the base, and any weight. */
  public PointColorsWriter(int size, int baseRank, int widestOffset, long widestWeight) {
    this.rankBytes = Bits.byteWidth(widestOffset);
    this.weightBytes = Bits.byteWidth(widestWeight);
    this.weights = PointColors.HEADER_BYTES + size * rankBytes;
    out.reserve(weights + (long) size * weightBytes);
    out.putInt(PointColors.SIZE, size);
    out.putInt(PointColors.BASE_RANK, baseRank);
    out.putInt(PointColors.RANK_BYTES, rankBytes);
    out.putInt(PointColors.WEIGHT_BYTES, weightBytes);
  }

  /** Encodes points whose ranks are all at least {@code baseRank}. */
  public static SectionBuffer encode(Points points, int baseRank) {
    int[] ranks = points.colors();
    int offsetBits = 0;
    for (int rank : ranks) {
      offsetBits |= rank - baseRank;
    }
    assert offsetBits >= 0 : "a rank is below the base";
    PointColorsWriter writer =
        new PointColorsWriter(ranks.length, baseRank, offsetBits, Bits.union(points.weights()));
    for (int i = 0; i < ranks.length; i++) {
      writer.set(i, ranks[i] - baseRank, points.hasWeights() ? points.weights()[i] : 0);
    }
    return writer.section();
  }

  public void set(int point, int rankOffset, long weight) {
    assert Bits.byteWidth(rankOffset) <= rankBytes && Bits.byteWidth(weight) <= weightBytes;
    out.putUnsigned(PointColors.HEADER_BYTES + point * rankBytes, rankOffset, rankBytes);
    out.putUnsigned(weights + point * weightBytes, weight, weightBytes);
  }

  public SectionBuffer section() {
    return out;
  }
}
