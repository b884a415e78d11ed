package dev.gamut.internal.structure.box;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Reporter;
import dev.gamut.internal.structure.dominance.Dominance;
import dev.gamut.internal.structure.dominance.DominanceFormat;
import dev.gamut.internal.structure.dominance.DominanceSearch;
import dev.gamut.internal.structure.location.ScannedRows;
import dev.gamut.internal.wordram.Predecessor;
import dev.gamut.internal.wordram.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports the colors in a box from the nested range trees. Not thread-safe. */
final class BoxSearch extends Reporter {
  private final Box box;
  private final ColorSet colors;
  private final Steps steps;
  private final DominanceSearch dominance;
  private final int[] from;
  private final int[] to;
  private int universe;

  BoxSearch(List<LinkedStructure> structures, Workspace work) {
    super(structures, work, allowance(work.box.axisCount()));
    this.box = work.box;
    this.colors = work.colorSet;
    this.steps = work.steps;
    this.dominance = new DominanceSearch(colors, steps);
    this.from = new int[box.axisCount()];
    this.to = new int[box.axisCount()];
  }

  /**
   * Each axis past the third multiplies what a query may have to scan by 16, so on many axes the
   * others are in effect left to finish.
   */
  private static Allowance allowance(int axisCount) {
    Allowance orthant = DominanceFormat.ALLOWANCE;
    return new Allowance(
        orthant.fixedSteps() << (4 * (axisCount - Dominance.AXES)), orthant.stepsPerColor());
  }

  @Override
  protected @Nullable String obstacleInRange() {
    return work.obstacleToBoxes(box.axisCount());
  }

  @Override
  protected void report(LinkedStructure structure) {
    for (int axis = 0; axis < from.length; axis++) {
      from[axis] = Predecessor.rank(structure.keys(axis), 0, box.low(axis), steps);
      to[axis] = Predecessor.rankAfter(structure.keys(axis), 0, box.high(axis), steps);
      if (from[axis] >= to[axis]) {
        return;
      }
    }
    universe = structure.universe();
    visit(structure.pages(), structure.root(), from.length - 1);
  }

  private void visit(Pages pages, long link, int axis) {
    Section section = pages.section(link);
    int node = Pages.offset(link);
    int childCount = section.getInt(node);
    int first = node + RangeTreeWriter.CHILDREN;
    steps.add(1);
    if (childCount == 0) {
      ScannedRows.report(section, first, from, to, colors, steps);
      return;
    }
    // On the first three axes the query stops at the node where it meets both children.
    boolean splits =
        axis < Dominance.AXES
            && meets(section, first, axis)
            && meets(section, first + RangeTreeWriter.CHILD_BYTES, axis);
    for (int i = 0; i < childCount && !colors.isComplete(); i++) {
      int child = first + i * RangeTreeWriter.CHILD_BYTES;
      if (!meets(section, child, axis)) {
        continue;
      }
      if (splits) {
        dominance.bound(axis, i == 0 ? universe - from[axis] : to[axis]);
      } else if (axis < Dominance.AXES || !covers(section, child, axis)) {
        visit(pages, Pages.earlier(section.getLong(child + RangeTreeWriter.NODE_LINK), link), axis);
        continue;
      }
      long next = Pages.earlier(section.getLong(child + RangeTreeWriter.NEXT_LINK), link);
      if (axis == 0) {
        dominance.report(pages, next);
      } else {
        visit(pages, next, axis - 1);
      }
    }
  }

  private boolean meets(Section section, int child, int axis) {
    return section.getInt(child) < to[axis]
        && section.getInt(child + RangeTreeWriter.GREATEST) >= from[axis];
  }

  private boolean covers(Section section, int child, int axis) {
    return section.getInt(child) >= from[axis]
        && section.getInt(child + RangeTreeWriter.GREATEST) < to[axis];
  }
}
