package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.colortree.NodeTest;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import dev.gamut.internal.structure.location.PlanarTable;
import dev.gamut.internal.structure.location.ScannedRows;
import dev.gamut.internal.structure.location.SpatialTable;
import dev.gamut.internal.wordram.Steps;

/** Reports the colors at or below a corner, from a color tree of either method. Not thread-safe. */
public final class DominanceSearch implements RandomColorTree.Test {
  private final ColorSet colors;
  private final Steps steps;
  private final int[] origin = new int[3];
  private final int[] end = new int[3];

  public DominanceSearch(ColorSet colors, Steps steps) {
    this.colors = colors;
    this.steps = steps;
  }

  /** Takes the coordinates below {@code bound}, at most the universe, on one axis. */
  public void bound(int axis, int bound) {
    end[axis] = bound;
  }

  /** Adds to the set the colors in the tree at a link that lie within the three bounds. */
  public void report(Pages pages, long link) {
    if (end[0] > 0 && end[1] > 0 && end[2] > 0) {
      RandomColorTree.report(pages, link, this, colors, steps);
    }
  }

  @Override
  public boolean settle(Pages pages, long link) {
    Section section = pages.section(link);
    int test = Pages.offset(link);
    steps.add(1);
    switch (section.getInt(test)) {
      case NodeTest.SCAN ->
          ScannedRows.report(section, test + Integer.BYTES, origin, end, colors, steps);
      case NodeTest.ONE_COLOR -> reportIfPresent(pages, section, test + NodeTest.FIRST_LINK);
      case NodeTest.ORDERED -> {
        return settleOrdered(pages, section, test);
      }
      default -> {
        return settleSampled(pages, section, test);
      }
    }
    return true;
  }

  /** There is one color exactly if the first whose orthant holds the corner is also the last. */
  private boolean settleOrdered(Pages pages, Section section, int test) {
    // Most nodes visited are empty, which one planar search shows sooner than a table does.
    if (!holdsPoint(pages, section.getLong(test + NodeTest.FIRST_LINK))) {
      return true;
    }
    long first = locate(pages, section.getLong(test + NodeTest.SECOND_LINK));
    colors.add((int) first);
    return colors.isComplete()
        || first == locate(pages, section.getLong(test + NodeTest.THIRD_LINK));
  }

  private long locate(Pages pages, long link) {
    return SpatialTable.find(
        pages.section(link), Pages.offset(link), end[0] - 1, end[1] - 1, end[2] - 1, steps);
  }

  /** Under the sample's staircase, a good cell lists every color that the range can hold. */
  private boolean settleSampled(Pages pages, Section section, int test) {
    if (!holdsPoint(pages, section.getLong(test + NodeTest.FIRST_LINK))) {
      return true;
    }
    long found =
        PlanarTable.find(
            section, test + section.getInt(test + NodeTest.SAMPLE), end[0] - 1, end[1] - 1, steps);
    int cell = test + (int) found;
    if (found == ScannedRows.NONE || section.getInt(cell) < end[2]) {
      return false;
    }
    long classes = section.getLong(test + NodeTest.SECOND_LINK);
    for (int i = 0, count = section.getUnsignedByte(cell + Integer.BYTES); i < count; i++) {
      int member = section.getInt(cell + Integer.BYTES + 1 + i * Integer.BYTES);
      reportIfPresent(
          pages,
          pages.section(classes),
          Pages.offset(classes) + member * DominanceNodes.CLASS_BYTES);
    }
    return true;
  }

  /** {@code entry} is a link to a color's emptiness test, followed by the color. */
  private void reportIfPresent(Pages pages, Section section, int entry) {
    if (holdsPoint(pages, section.getLong(entry))) {
      colors.add(section.getInt(entry + Piece.LINK_BYTES));
    }
  }

  private boolean holdsPoint(Pages pages, long link) {
    long z =
        PlanarTable.find(pages.section(link), Pages.offset(link), end[0] - 1, end[1] - 1, steps);
    return z != ScannedRows.NONE && z < end[2];
  }
}
