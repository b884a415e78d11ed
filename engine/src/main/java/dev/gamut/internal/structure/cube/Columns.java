package dev.gamut.internal.structure.cube;

import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.layout.SectionKind;
import java.util.Objects;

/**
 * A group's points by cell: by layer on one axis, then on the next, then on the last. So the cells
 * of a <i>column</i> along the last are one run. Each point has its unit in its layer on those
 * three axes in {@link BitSlices}. Thread-safe.
 */
final class Columns {
  static final int BLOCK_BYTES = CubeLayout.AXES * Ruler.DIGIT_BYTES;

  final PointColors colors;
  private final Section section;
  private final int blocks;
  private final int pointCount;

  Columns(SectionSource sections, int group, int axis, Ruler ruler) {
    this.colors =
        new PointColors(
            sections.get(SectionKind.CUBE_COLORS, CubeLayout.colorsPart(group, axis, true)));
    this.section = sections.get(SectionKind.CUBE_COLUMNS, CubeLayout.axisPart(group, axis));
    this.pointCount = ruler.pointCount;
    this.blocks = blocksOffset(ruler);
  }

  /** The blocks follow the cells' starts, on a whole word. */
  static int blocksOffset(Ruler ruler) {
    return (ruler.cellCount() / 2 + 1) * Long.BYTES;
  }

  /** The points before a cell. */
  int start(int cell) {
    // A damaged start could else have a run of one color counted for seconds.
    return Objects.checkIndex(section.getInt(cell * Integer.BYTES), pointCount + 1);
  }

  void prefetchStart(Prefetcher prefetcher, int cell) {
    prefetcher.add(section, cell * Integer.BYTES);
  }

  /** Queues the units of the points {@code [from, to)}. */
  void prefetchUnits(Prefetcher prefetcher, int from, int to) {
    if (from < to) {
      int first = from / BitSlices.BLOCK;
      prefetcher.add(
          section,
          blocks + first * BLOCK_BYTES,
          ((to - 1) / BitSlices.BLOCK + 1 - first) * BLOCK_BYTES);
    }
  }

  /** Keeps the points whose unit on the first or the second axis is in {@code [from, to)}. */
  void keepUnits(BlockMasks masks, int which, int from, int to) {
    masks.keepDigits(section, blocks + which * Ruler.DIGIT_BYTES, BLOCK_BYTES, from, to);
  }

  /**
   * Of the points {@code [from, to)}, drops those below a unit on the last axis, or else the
   * others.
   */
  void dropUnits(BlockMasks masks, int from, int to, int unit, boolean below) {
    masks.dropDigits(section, blocks + 2 * Ruler.DIGIT_BYTES, BLOCK_BYTES, from, to, unit, below);
  }
}
