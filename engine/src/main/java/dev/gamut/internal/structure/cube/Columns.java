package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.layout.SectionKind;
import dev.gamut.internal.storage.SectionSource;
/**
 * A group's points by cell: by layer on one axis, then on the next, then on the last. So the cells
 * of a <i>column</i> along the last are one run. Each point has its unit in its layer on those three
 * axes in {@link BitSlices}. Thread-safe.
 */
final class Columns {
  static final int BLOCK_BYTES = CubeLayout.AXES * Ruler.UNIT_BITS * Long.BYTES;

  final PointColors colors;
  private final Section section;
  private final int blocks;

  Columns(SectionSource sections, int group, int axis, Ruler ruler) {
    this.colors = new PointColors(sections.get(SectionKind.CUBE_COLORS, CubeLayout.colorsPart(group, axis, true)));
    this.section = sections.get(SectionKind.CUBE_COLUMNS, CubeLayout.axisPart(group, axis));
    this.blocks = blocksOffset(ruler);
  }

  /** The blocks follow the cells' starts, on a whole word. */
  static int blocksOffset(Ruler ruler) {
    return (ruler.cellCount() / 2 + 1) * Long.BYTES;
  }

  /** The points before a cell. */
  int start(int cell) {
    return section.getInt(cell * Integer.BYTES);
  }

  void prefetchStart(Prefetcher prefetcher, int cell) {
    prefetcher.add(section, cell * Integer.BYTES);
  }

  /** Queues the units of the points {@code [from, to)}. */
  void prefetchUnits(Prefetcher prefetcher, int from, int to) {
    if (from < to) {
      int first = from / BitSlices.BLOCK;
      prefetcher.add(section, blocks + first * BLOCK_BYTES, ((to - 1) / BitSlices.BLOCK + 1 - first) * BLOCK_BYTES);
    }
  }

  /** The points of a block whose unit, on the first, second or third of the axes, is below 0 to 63. */
  long below(int block, int which, int unit) {
    int at = blocks + block * BLOCK_BYTES + which * Ruler.UNIT_BITS * Long.BYTES;
    long below = 0;
    // From the lowest bit up, where a higher bit that differs overrules all before it.
    for (int bit = 0; bit < Ruler.UNIT_BITS; bit++) {
      long zeros = ~section.getLong(at + (Ruler.UNIT_BITS - 1 - bit) * Long.BYTES);
      below = (zeros & below) | ((zeros | below) & -((unit >>> bit) & 1L));
    }
    return below;
  }
}
