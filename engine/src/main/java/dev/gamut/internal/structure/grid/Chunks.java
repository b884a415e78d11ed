package dev.gamut.internal.structure.grid;

import dev.gamut.internal.query.Counters;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.Steps;

/**
 * A group's points in <i>chunks</i> of 192 consecutive positions of one axis. A chunk is in the
 * order of the other axis's slabs, so its points in a run of those slabs lie together and need no
 * test. Thread-safe.
 */
final class Chunks {
  /** Whole slice blocks, and few enough for a byte to say where in a chunk a slab starts. */
  static final int POINTS = 3 * BitSlices.BLOCK;

  /** The bits of a position measured from the start of its chunk. */
  static final int OFFSET_BITS = 8;

  static final int BLOCK_BYTES = OFFSET_BITS * Long.BYTES;

  private final Section section;
  final PointColors colors;
  private final int chunkCount;

  /** With one slab on the other axis the points keep their order, and the section is empty. */
  private final boolean inOrder;

  Chunks(Section section, PointColors colors, Lines other) {
    this.section = section;
    this.colors = colors;
    this.chunkCount = Bits.ceilDiv(other.pointCount(), POINTS);
    this.inOrder = other.slabCount() == 1;
  }

  /** The offset of the byte that counts a chunk's points before a slab line of the other axis. */
  static int startOffset(int chunkCount, int slabLine, int chunk) {
    return chunkCount * (POINTS / BitSlices.BLOCK * BLOCK_BYTES + slabLine) + chunk;
  }

  /** Where the chunk's points from a slab line on start in the colors. */
  private int start(int slabLine, int chunk) {
    return chunk * POINTS + section.getUnsignedByte(startOffset(chunkCount, slabLine, chunk));
  }

  /** Queues what {@link #prefetchPoints} reads. */
  void prefetchStarts(Prefetcher prefetcher, Span.Piece strip, Span other) {
    if (!inOrder) {
      int first = strip.from / POINTS;
      int count = (strip.to - 1) / POINTS + 1 - first;
      prefetcher.add(section, startOffset(chunkCount, other.fromSlab, first), count);
      prefetcher.add(section, startOffset(chunkCount, other.toSlab, first), count);
    }
  }

  /** Queues what {@link #count} reads, and returns about how many points that will add. */
  int prefetchPoints(Prefetcher prefetcher, Span.Piece strip, Span other) {
    if (inOrder) {
      colors.prefetch(prefetcher, strip.from, strip.to);
      return strip.length();
    }
    int points = 0;
    for (int chunk = strip.from / POINTS; chunk * POINTS < strip.to; chunk++) {
      int from = start(other.fromSlab, chunk);
      int to = start(other.toSlab, chunk);
      colors.prefetch(prefetcher, from, to);
      points += (to - from) * overlap(strip, chunk) / POINTS;
      prefetchOffsets(prefetcher, strip, other, chunk);
    }
    return points;
  }

  /** How many of a chunk's positions are in a strip. */
  private static int overlap(Span.Piece strip, int chunk) {
    return Math.min(strip.to, (chunk + 1) * POINTS) - Math.max(strip.from, chunk * POINTS);
  }

  private static boolean isPartial(Span.Piece strip, int chunk) {
    return chunk * POINTS < strip.from || (chunk + 1) * POINTS > strip.to;
  }

  /** Counts the points of a strip, which is not empty, in the other axis's whole slabs. */
  void count(Span.Piece strip, Span other, Counters counters, Steps steps) {
    if (inOrder) {
      counters.addAll(colors, strip.from, strip.to, strip.sign);
      return;
    }
    for (int chunk = strip.from / POINTS; chunk * POINTS < strip.to; chunk++) {
      int from = start(other.fromSlab, chunk);
      int to = start(other.toSlab, chunk);
      steps.add(1);
      if (isPartial(strip, chunk)) {
        countPart(strip, chunk * POINTS, from, to, counters, steps);
      } else {
        counters.addAll(colors, from, to, strip.sign);
      }
    }
  }

  /** Queues what {@link #total} reads after the starts. */
  void prefetchEnds(Prefetcher prefetcher, Span.Piece strip, Span other) {
    if (!inOrder) {
      prefetchOffsets(prefetcher, strip, other, strip.from / POINTS);
      prefetchOffsets(prefetcher, strip, other, (strip.to - 1) / POINTS);
    }
  }

  private void prefetchOffsets(Prefetcher prefetcher, Span.Piece strip, Span other, int chunk) {
    if (isPartial(strip, chunk)) {
      int firstByte = start(other.fromSlab, chunk) / BitSlices.BLOCK * BLOCK_BYTES;
      prefetcher.add(
          section,
          firstByte,
          Bits.ceilDiv(start(other.toSlab, chunk), BitSlices.BLOCK) * BLOCK_BYTES - firstByte);
    }
  }

  /** As {@link #count} for all colors, where a whole chunk needs only its starts. */
  void total(Span.Piece strip, Span other, Total total, Steps steps) {
    if (inOrder) {
      total.add((long) strip.sign * strip.length(), 0);
      return;
    }
    int first = strip.from / POINTS;
    int end = (strip.to - 1) / POINTS + 1;
    if (isPartial(strip, first)) {
      countPart(
          strip,
          first * POINTS,
          start(other.fromSlab, first),
          start(other.toSlab, first),
          total,
          steps);
      first++;
    }
    if (first < end && isPartial(strip, end - 1)) {
      end--;
      countPart(
          strip, end * POINTS, start(other.fromSlab, end), start(other.toSlab, end), total, steps);
    }
    int lower = startOffset(chunkCount, other.fromSlab, 0);
    int upper = startOffset(chunkCount, other.toSlab, 0);
    long points = 0;
    steps.add((end - first) / Long.BYTES);
    // No start is below that of an earlier line, so eight subtract without a borrow.
    for (; first + Long.BYTES <= end; first += Long.BYTES) {
      points += Bits.sumBytes(section.getLong(upper + first) - section.getLong(lower + first));
    }
    for (; first < end; first++) {
      points += section.getUnsignedByte(upper + first) - section.getUnsignedByte(lower + first);
    }
    total.add(strip.sign * points, 0);
  }

  private void countPart(
      Span.Piece strip, int chunkStart, int from, int to, Counters counters, Steps steps) {
    int fromOffset = Math.max(0, strip.from - chunkStart);
    int toOffset = Math.min(POINTS, strip.to - chunkStart);
    for (int block = from / BitSlices.BLOCK; block * BitSlices.BLOCK < to; block++) {
      long lanes = BitSlices.lanes(block, from, to);
      long mask =
          lanes
              & BitSlices.withinNarrow(
                  section, block * BLOCK_BYTES, OFFSET_BITS, fromOffset, toOffset);
      steps.add(Long.bitCount(lanes ^ mask));
      counters.addPoints(colors, block * BitSlices.BLOCK, mask, strip.sign);
    }
  }
}
