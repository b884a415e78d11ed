package dev.gamut.internal.structure.grid;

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
    int[] slabs = new int[Chunks.POINTS];
    int[] next = new int[other.slabCount() + 1];
    int[] offsets = new int[Chunks.POINTS];
    long[] block = new long[BitSlices.BLOCK];
    for (int chunk = from; chunk < to; chunk++) {
      sortChunk(chunk, slabs, next, offsets);
      for (int first = 0; first < Chunks.POINTS; first += BitSlices.BLOCK) {
        int at = (chunk * Chunks.POINTS + first) / BitSlices.BLOCK * Chunks.BLOCK_BYTES;
        BitSlices.write(section, at, Chunks.OFFSET_BITS, offsets, first, block);
      }
    }
  }

  /** Writes the starts and colors, and leaves in {@code offsets} where each point came from. */
  private void sortChunk(int chunk, int[] slabs, int[] next, int[] offsets) {
    int first = chunk * Chunks.POINTS;
    int size = Math.min(Chunks.POINTS, points.size() - first);
    Arrays.fill(next, 0);
    Arrays.fill(offsets, size, Chunks.POINTS, 0);
    for (int i = 0; i < size; i++) {
      slabs[i] = points.otherPositions[first + i] / other.slabPoints();
      next[slabs[i] + 1]++;
    }
    for (int line = 1; line < next.length; line++) {
      next[line] += next[line - 1];
      section.putUnsigned(Chunks.startOffset(chunkCount, line, chunk), next[line], 1);
    }
    for (int i = 0; i < size; i++) {
      int at = next[slabs[i]]++;
      offsets[at] = i;
      points.copy(first + i, colors, first + at);
    }
  }
}
