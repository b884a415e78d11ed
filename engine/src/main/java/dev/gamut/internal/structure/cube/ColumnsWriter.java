package dev.gamut.internal.structure.cube;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.Bits;

/** Fills the sections of {@link Columns}. A cell's points stay in the order of the first axis. */
final class ColumnsWriter {
  final SectionBuffer section = new SectionBuffer();
  final PointColorsWriter colors;

  private final OrderedPoints points;
  private final Ruler ruler;

  ColumnsWriter(OrderedPoints points, Ruler ruler) {
    this.points = points;
    this.ruler = ruler;
    this.colors = points.newColors();
    section.reserve(
        Columns.blocksOffset(ruler)
            + (long) Bits.ceilDiv(points.size(), BitSlices.BLOCK) * Columns.BLOCK_BYTES);
    section.putInt(ruler.cellCount() * Integer.BYTES, points.size());
    Parallel.each(ruler.layerCount, ruler.layerPoints, this::writeLayer);
  }

  /** A layer's points are whole blocks, and few enough to be dealt to their cells in the cache. */
  private void writeLayer(int layer) {
    int from = layer * ruler.layerPoints;
    int to = Math.min(points.size(), from + ruler.layerPoints);
    int cellCount = ruler.layerCount * ruler.layerCount;
    int[] next = new int[cellCount + 1];
    for (int i = from; i < to; i++) {
      next[cellInLayer(i) + 1]++;
    }
    for (int cell = 0; cell < cellCount; cell++) {
      section.putInt((layer * cellCount + cell) * Integer.BYTES, from + next[cell]);
      next[cell + 1] += next[cell];
    }
    assert next[cellCount] == to - from;
    int[] units = new int[to - from];
    for (int unit = 0, i = from; i < to; unit++) {
      for (int end = Math.min(to, i + ruler.unitPoints); i < end; i++) {
        int place = next[cellInLayer(i)]++;
        points.copy(i, colors, from + place);
        units[place] =
            (((unit << Ruler.DIGIT_BITS) | ruler.unitOfCode(points.codes[0][i]))
                    << Ruler.DIGIT_BITS)
                | ruler.unitOfCode(points.codes[1][i]);
      }
    }
    int firstBlock = Columns.blocksOffset(ruler) + from / BitSlices.BLOCK * Columns.BLOCK_BYTES;
    BitSlices.writeAll(
        section, firstBlock, Columns.BLOCK_BYTES, CubeLayout.AXES * Ruler.DIGIT_BITS, units);
  }

  private int cellInLayer(int point) {
    return ruler.layerOfCode(points.codes[0][point]) * ruler.layerCount
        + ruler.layerOfCode(points.codes[1][point]);
  }
}
