package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.layout.SectionKind;
import dev.gamut.internal.storage.SectionSource;
/**
 * A group's points by position on one axis. On the first three axes each also has its codes on the
 * next axis and the one before, its two <i>sides</i>, in {@link BitSlices}. The codes' layers, units
 * and places lie in three runs, since most tests end with the first or the second. Thread-safe.
 */
final class Order {
  static final int SIDES = 2;

  final PointColors colors;
  private final Section codes;
  private final int layerBits;
  private final int placeBits;
  private final int units;
  private final int places;

  Order(SectionSource sections, int group, int axis, Ruler ruler) {
    this.colors = new PointColors(sections.get(SectionKind.CUBE_COLORS, CubeLayout.colorsPart(group, axis, false)));
    this.codes = axis < CubeLayout.AXES ? sections.get(SectionKind.CUBE_ORDERS, CubeLayout.axisPart(group, axis)) : Section.EMPTY;
    this.layerBits = ruler.layerBits;
    this.placeBits = ruler.placeBits;
    this.units = runBytes(ruler, layerBits);
    this.places = units + runBytes(ruler, Ruler.UNIT_BITS);
  }

  /** The length of a run of both sides' fields. */
  static int runBytes(Ruler ruler, int bitWidth) {
    return offset(Bits.ceilDiv(ruler.pointCount, BitSlices.BLOCK), 0, bitWidth);
  }

  /** Where a block's side is in its run. */
  static int offset(int block, int side, int bitWidth) {
    return (SIDES * block + side) * bitWidth * Long.BYTES;
  }

  /** Queues the layers of some blocks, and their units too if asked. */
  void prefetchCodes(Prefetcher prefetcher, int firstBlock, int blockCount, boolean withUnits) {
    prefetcher.add(codes, offset(firstBlock, 0, layerBits), offset(blockCount, 0, layerBits));
    if (withUnits) {
      prefetcher.add(codes, units + offset(firstBlock, 0, Ruler.UNIT_BITS), offset(blockCount, 0, Ruler.UNIT_BITS));
    }
  }

  /** The points of a block whose layer on a side is in {@code [from, to)}. */
  long inLayers(int block, int side, int from, int to) {
    return BitSlices.withinNarrow(codes, offset(block, side, layerBits), layerBits, from, to);
  }

  /**
   * Those of a mask's points whose code on a side is from {@code first} to {@code last}. It goes
   * through all the bits of layer and unit, which costs less than a branch that cannot be foreseen.
   */
  long inCodes(int block, int side, long mask, int first, int last) {
    int topBits = layerBits + Ruler.UNIT_BITS;
    long firstBits = (long) first << -(topBits + placeBits);
    long lastBits = (long) last << -(topBits + placeBits);
    long outside = 0;
    long likeFirst = mask;
    long likeLast = mask;
    int layerAt = offset(block, side, layerBits);
    int unitAt = units + offset(block, side, Ruler.UNIT_BITS) - layerBits * Long.BYTES;
    for (int bit = 0; bit < topBits; bit++) {
      long slice = codes.getLong((bit < layerBits ? layerAt : unitAt) + bit * Long.BYTES);
      // The sign spreads a bound's top bit over a word. The first bit that differs decides.
      long offFirst = likeFirst & (slice ^ (firstBits >> 63));
      long offLast = likeLast & (slice ^ (lastBits >> 63));
      outside |= (offFirst & ~slice) | (offLast & slice);
      likeFirst ^= offFirst;
      likeLast ^= offLast;
      firstBits <<= 1;
      lastBits <<= 1;
    }
    if ((likeFirst | likeLast) != 0) {
      int at = places + offset(block, side, placeBits);
      int placeMask = (int) Bits.mask(placeBits);
      outside |= likeFirst & BitSlices.below(codes, at, placeBits, first & placeMask);
      outside |= likeLast & ~BitSlices.within(codes, at, placeBits, 0, (last & placeMask) + 1);
    }
    return mask & ~outside;
  }
}
