package dev.gamut.internal.structure.halfspace;

import dev.gamut.internal.geometry.hull.EnvelopeCells;
import dev.gamut.internal.geometry.hull.History;
import dev.gamut.internal.geometry.hull.Lowest;
import dev.gamut.internal.geometry.shape.Embedding;
import dev.gamut.internal.geometry.shape.SiteFormat;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.NodeTest;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import dev.gamut.internal.structure.colortree.Reporter;
import dev.gamut.internal.wordram.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports the colors in a halfspace, from a structure of either method. Not thread-safe. */
final class HalfspaceSearch extends Reporter implements RandomColorTree.Test {
  /** A tree's steps take longer for a shape than for a box, so it gets fewer for each color. */
  private static final Allowance ALLOWANCE = new Allowance(1500, 150);

  private final Embedding embedding;
  private final ColorSet colors;
  private final Steps steps;
  private final Lowest lowest;

  /** {@code plane} is where each query's halfspace will be. */
  HalfspaceSearch(List<LinkedStructure> structures, Workspace work, SiteFormat format) {
    super(structures, work, ALLOWANCE);
    this.embedding = format.embedding();
    this.colors = work.colorSet;
    this.steps = work.steps;
    this.lowest = new Lowest(format, work.region.plane(), steps);
  }

  @Override
  protected @Nullable String obstacleInRange() {
    if (work.region.isHalfspaceIn(embedding)) {
      return null;
    }
    return switch (embedding) {
      case SPACE -> "it takes a halfspace or halfplane, with no other bound";
      case PARABOLOID -> "it takes a circle or halfplane, with no other bound";
      case GLOBE -> "on a geo index it takes a radius in metres, with no other bound";
    };
  }

  @Override
  protected void report(LinkedStructure structure) {
    work.region.fillPlane();
    int octant = lowest.aim(structure.keys(0));
    long root = structure.root();
    long tree =
        structure.pages().section(root).getLong(Pages.offset(root) + octant * Piece.LINK_BYTES);
    RandomColorTree.report(structure.pages(), tree, this, colors, steps);
  }

  @Override
  public boolean settle(Pages pages, long link) {
    Section section = pages.section(link);
    int test = Pages.offset(link);
    switch (section.getInt(test)) {
      case NodeTest.SCAN -> scan(section, test + Integer.BYTES);
      case NodeTest.ONE_COLOR -> reportLowest(pages, section.getLong(test + NodeTest.FIRST_LINK));
      default -> {
        // Most nodes visited are empty, and one search of the envelope shows that.
        return !reportLowest(pages, section.getLong(test + NodeTest.FIRST_LINK))
            || colors.isComplete()
            || (section.getInt(test) == NodeTest.ORDERED
                ? settleOrdered(pages, section, test)
                : settleSampled(pages, section, test));
      }
    }
    return true;
  }

  private void scan(Section section, int leaf) {
    for (int i = 1, size = section.getInt(leaf); i <= size; i++) {
      lowest.lead(section.getInt(leaf + i * Integer.BYTES));
      reportLeader();
    }
  }

  /** The emptiness test: false if an envelope has no site in the halfspace. */
  private boolean reportLowest(Pages pages, long envelope) {
    lowest.find(pages.section(envelope), Pages.offset(envelope));
    return reportLeader();
  }

  private boolean reportLeader() {
    boolean inside = lowest.leaderIsInside();
    if (inside) {
      colors.add(lowest.leaderColor());
    }
    return inside;
  }

  /**
   * The leader's color is alone exactly if no earlier and no later one has a site in the halfspace.
   */
  private boolean settleOrdered(Pages pages, Section section, int test) {
    int color = lowest.leaderColor();
    return color == firstColor(pages, section.getLong(test + NodeTest.SECOND_LINK))
        && color == firstColor(pages, section.getLong(test + NodeTest.THIRD_LINK));
  }

  private int firstColor(Pages pages, long history) {
    return History.firstColor(pages.section(history), Pages.offset(history), lowest);
  }

  /** Under the sample's envelope, a good cell lists every color that the halfspace can hold. */
  private boolean settleSampled(Pages pages, Section section, int test) {
    int sample = section.getInt(test + NodeTest.SAMPLE);
    if (sample == 0) {
      return false;
    }
    int tag = lowest.find(section, test + sample);
    if (lowest.leaderIsInside()) {
      return false;
    }
    int cell = lowest.descend(section, test + section.getInt(tag));
    int size = section.getInt(cell);
    long table = section.getLong(test + NodeTest.SECOND_LINK);
    for (int i = 1; i <= size; i++) {
      int color = section.getInt(cell + i * Integer.BYTES);
      if (!colors.contains(color)) {
        reportLowest(
            pages, pages.section(table).getLong(Pages.offset(table) + color * Piece.LINK_BYTES));
      }
    }
    return size != EnvelopeCells.BAD;
  }
}
