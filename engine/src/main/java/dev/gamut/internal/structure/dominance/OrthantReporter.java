package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Reporter;
import dev.gamut.internal.wordram.Predecessor;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a box that is an orthant of the index's orientation into its corner, and reports that. */
final class OrthantReporter extends Reporter {
  private final DominanceSearch search;
  private final int orientation;
  private final String wrongSides;

  OrthantReporter(List<LinkedStructure> structures, Workspace work, int orientation) {
    super(structures, work, DominanceFormat.ALLOWANCE);
    this.search = new DominanceSearch(work.colorSet, work.steps);
    this.orientation = orientation;
    this.wrongSides =
        "it takes one bound on each of the first three axes, as oriented at build: "
            + IntStream.range(0, Dominance.AXES)
                .mapToObj(axis -> isAtMost(axis) ? "le" : "ge")
                .collect(Collectors.joining(","));
  }

  private boolean isAtMost(int axis) {
    return ((orientation >> axis) & 1) == 0;
  }

  @Override
  protected @Nullable String obstacleInRange() {
    Box box = work.box;
    boolean fits = box.boundsOnlyFirst(Dominance.AXES);
    for (int axis = 0; axis < Dominance.AXES; axis++) {
      fits &= isAtMost(axis) ? box.low(axis) == Long.MIN_VALUE : box.high(axis) == Long.MAX_VALUE;
    }
    return fits || work.region.shape() != null ? work.obstacleToBoxes(Dominance.AXES) : wrongSides;
  }

  @Override
  protected void report(LinkedStructure structure) {
    for (int axis = 0; axis < Dominance.AXES; axis++) {
      long key = isAtMost(axis) ? work.box.high(axis) : ~work.box.low(axis);
      search.bound(axis, Predecessor.rankAfter(structure.keys(axis), 0, key, work.steps));
    }
    search.report(structure.pages(), structure.root());
  }
}
