package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.halfspace.HalfspaceTuning;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;

/** The two counts that bound a query on a random color tree: its nodes, and the steps of each. */
abstract class WithColorTrees extends WithIndexes {
  /** A tree of fan-out 8 that parts k colors from each other has about 8k / ln 8 = 3.85k nodes. */
  static final double ORDERED_NODES_PER_COLOR = 5;

  /** A lone color is in a node's sample half the time, which about doubles the nodes. */
  static final double SAMPLED_NODES_PER_COLOR = 11;

  /** Scans of small nodes would cut the color tree short, and hide what its tests save. */
  private static final Tuning NO_NODE_SCANNED =
      scanningUpTo(1)
          .withHalfspace(
              new HalfspaceTuning(
                  0, HalfspaceTuning.DEFAULT.leafEdges(), HalfspaceTuning.DEFAULT.listSites()));

  /** For the nodes of the dominance structures and of {@code box}. */
  static Tuning scanningUpTo(int pointCount) {
    return Tuning.DEFAULT.withBox(new BoxTuning(pointCount, pointCount));
  }

  /**
   * The most nodes for each color of the answer, over few and many colors and three values of k. A
   * search that settled only empty nodes would open 8 on each of log₈(C / k) levels.
   */
  double worstNodesPerColor(RangeFamily family, Structure structure) throws IOException {
    DoubleSummaryStatistics nodesPerColor = new DoubleSummaryStatistics();
    for (int colorCount : new int[] {32, 1024}) {
      Scatter scatter = new Scatter(family, 1024, colorCount);
      ColorIndex index = open(scatter.builder(structure).catalog(NO_NODE_SCANNED.catalog()));
      for (int k : new int[] {1, 4, 16}) {
        nodesPerColor.accept(scatter.cost(index, structure, k).nodes() / k);
      }
    }
    assertThat(nodesPerColor.getMin()).as("the fewest nodes a color").isGreaterThanOrEqualTo(1);
    return nodesPerColor.getMax();
  }

  /** The most steps of a node over log₂ n, for few points and for many. */
  double worstStepsPerNodeAndLog(RangeFamily family, Structure structure) throws IOException {
    double worst = 0;
    for (int pointCount : new int[] {512, 8192}) {
      // With so few colors every node has many points.
      Scatter scatter = new Scatter(family, pointCount, 8);
      MeanCost cost =
          scatter.cost(
              open(scatter.builder(structure).catalog(NO_NODE_SCANNED.catalog())), structure, 2);
      worst = Math.max(worst, cost.steps() / cost.nodes() / (Math.log(pointCount) / Math.log(2)));
    }
    return worst;
  }
}
