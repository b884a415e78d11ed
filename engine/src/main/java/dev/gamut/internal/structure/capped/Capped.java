package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;

/** One segment's {@code capped}: the range tree on colors and its grids. Thread-safe. */
final class Capped {
  /** It knows this many axes. */
  static final int AXES = 2;

  /** The tree's section opens with the page count, the grids' depth and the most slab colors. */
  static final int PAGE_COUNT = 0;

  static final int DEPTH = 4;
  static final int SLAB_COLOR_COUNT = 8;
  static final int NODES = 12;

  /** A node is its ranks, its children's numbers, and a link to its grid. */
  static final int NODE_BYTES = 24;

  static final int TO_RANK = 4;
  static final int FIRST_CHILD = 8;
  static final int CHILD_COUNT = 12;
  static final int GRID_LINK = 16;

  private static final int MAX_DEPTH = 64;

  final Section colorTree;
  final Section[] ranks = new Section[AXES];
  final Pages pages;
  final int depth;
  final int slabColorCount;

  Capped(SectionSource sections, int colorCount) {
    this.colorTree = sections.get(SectionKind.CAPPED_COLORS, 0);
    Arrays.setAll(ranks, axis -> sections.get(SectionKind.CAPPED_RANKS, axis));
    this.pages = new Pages(sections, SectionKind.CAPPED_GRIDS, colorTree.getInt(PAGE_COUNT));
    this.depth = colorTree.getInt(DEPTH);
    this.slabColorCount = colorTree.getInt(SLAB_COLOR_COUNT);
    if (depth < 0 || depth > MAX_DEPTH || slabColorCount < 0 || slabColorCount > colorCount) {
      throw LayoutException.corrupt(
          "section capped.colors",
          "sizes within the segment's",
          "depth " + depth + " and " + slabColorCount + " colors");
    }
  }
}
