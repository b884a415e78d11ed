package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.layout.SectionKind;

/**
 * A group's points by position on one axis. On the first three axes each also has its codes on the
 * next axis and the one before, its two <i>sides</i>, in {@link BitSlices}. The codes' layers,
 * units and places lie in three runs, since most tests end with the first or the second.
 * Thread-safe.
 */
final class Order {
  static final int SIDES = 2;
  private static final int BLOCK_BYTES = SIDES * Ruler.DIGIT_BYTES;

  final PointColors colors;
  private final Section codes;

  private final int placeBits;
  private final int units;
  private final int places;

  Order(SectionSource sections, int group, int axis, Ruler ruler) {
    this.colors =
        new PointColors(
            sections.get(SectionKind.CUBE_COLORS, CubeLayout.colorsPart(group, axis, false)));
    this.codes =
        axis < CubeLayout.AXES
            ? sections.get(SectionKind.CUBE_ORDERS, CubeLayout.axisPart(group, axis))
            : Section.EMPTY;

    this.placeBits = ruler.placeBits;
    this.units = runBytes(ruler, Ruler.DIGIT_BITS);
    this.places = 2 * units;
  }

  /** The length of a run of both sides' fields. */
  static int runBytes(Ruler ruler, int bitWidth) {
    return offset(Bits.ceilDiv(ruler.pointCount, BitSlices.BLOCK), 0, bitWidth);
  }

  /** Where a block's side is in its run. */
  static int offset(int block, int side, int bitWidth) {
    return (SIDES * block + side) * bitWidth * Long.BYTES;
  }

  /** Queues the layers of the points {@code [from, to)}, and their units too if asked. */
  void prefetchCodes(Prefetcher prefetcher, int from, int to, boolean withUnits) {
    int start = from / BitSlices.BLOCK * BLOCK_BYTES;
    int byteLength = Bits.ceilDiv(to, BitSlices.BLOCK) * BLOCK_BYTES - start;
    prefetcher.add(codes, start, byteLength);
    if (withUnits) {
      prefetcher.add(codes, units + start, byteLength);
    }
  }

  /** Keeps the points whose layer on a side is in {@code [from, to)}. */
  void keepLayers(BlockMasks masks, int side, int from, int to) {
    masks.keepDigits(codes, side * Ruler.DIGIT_BYTES, BLOCK_BYTES, from, to);
  }

  /**
   * Those of a mask's points whose code on a side is from {@code first} to {@code last}. It goes
   * through all the bits of layer and unit, which costs less than a branch that cannot be foreseen.
   */
  long inCodes(int block, int side, long mask, int first, int last) {
    long firstDigits = (long) first >>> placeBits;
    long lastDigits = (long) last >>> placeBits;
    long outside = 0;
    long likeFirst = mask;
    long likeLast = mask;
    int layerAt = offset(block, side, Ruler.DIGIT_BITS);
    for (int digit = 0; digit < 2; digit++) {
      for (int bit = 0; bit < Ruler.DIGIT_BITS; bit++) {
        long slice = codes.getLong(layerAt + digit * units + bit * Long.BYTES);
        // The sign spreads a bound's bit over a word. The first bit that differs decides.
        int toSign = Long.SIZE - (2 - digit) * Ruler.DIGIT_BITS + bit;
        long offFirst = likeFirst & (slice ^ (firstDigits << toSign >> 63));
        long offLast = likeLast & (slice ^ (lastDigits << toSign >> 63));
        outside |= (offFirst & ~slice) | (offLast & slice);
        likeFirst ^= offFirst;
        likeLast ^= offLast;
      }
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
