package dev.gamut.internal.structure.grid;

import dev.gamut.internal.build.points.CountingSort;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;

/** Writes what {@link Chunks} reads. */
final class ChunksWriter {
  private static final int CHUNKS_PER_TASK = 512;

  final SectionBuffer section = new SectionBuffer();
  final PointColorsWriter colors;
  private final AxisOrder points;
  private final Lines other;
  private final int chunkCount;

  ChunksWriter(AxisOrder points, Lines other) {
    this.points = points;
    this.other = other;
    this.chunkCount = Bits.ceilDiv(points.size(), Chunks.POINTS);
    this.colors = points.newColors();
    if (other.slabCount() == 1) {
      for (int i = 0; i < points.size(); i++) {
        points.copy(i, colors, i);
      }
    } else {
      section.reserve(Chunks.startOffset(chunkCount, other.slabCount() + 1, 0));
      Parallel.ranges(chunkCount, CHUNKS_PER_TASK, this::writeChunks);
    }
  }

  private void writeChunks(int from, int to) {
    CountingSort bySlab = new CountingSort(Chunks.POINTS, other.slabCount());
    long[] block = new long[BitSlices.BLOCK];
    for (int chunk = from; chunk < to; chunk++) {
      int first = chunk * Chunks.POINTS;
      int size = Math.min(Chunks.POINTS, points.size() - first);
      points.otherSlabs(other, first, first + size, bySlab.keys);
      bySlab.sort(size);
      points.copy(first, bySlab.order, size, colors);
      writeStarts(chunk, bySlab);
      Arrays.fill(bySlab.order, size, Chunks.POINTS, 0);
      writeOffsets(first, bySlab.order, block);
    }
  }

  private void writeStarts(int chunk, CountingSort bySlab) {
    for (int slab = 0; slab < other.slabCount(); slab++) {
      section.putUnsigned(Chunks.startOffset(chunkCount, slab + 1, chunk), bySlab.end(slab), 1);
    }
  }

  /** Where in its chunk each point came from. */
  private void writeOffsets(int firstPoint, int[] offsets, long[] block) {
    for (int first = 0; first < Chunks.POINTS; first += BitSlices.BLOCK) {
      int at = (firstPoint + first) / BitSlices.BLOCK * Chunks.BLOCK_BYTES;
      BitSlices.write(section, at, Chunks.OFFSET_BITS, offsets, first, block);
    }
  }
}
