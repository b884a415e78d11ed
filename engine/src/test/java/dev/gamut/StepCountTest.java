package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.internal.structure.grid.GridTuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the tree, the grid and the planner promise, in steps. */
class StepCountTest extends WithIndexes {
  private static final int SPAN = 1 << 20;

  private static double meanSteps(
      QueryCursor cursor, double xShare, double yShare, Consumer<QueryCursor> query) {
    SplittableRandom random = new SplittableRandom(1);
    long steps = 0;
    for (int i = 0; i < 200; i++) {
      double x = random.nextDouble(1 - xShare) * SPAN;
      double y = random.nextDouble(1 - yShare) * SPAN;
      query.accept(
          cursor.reset().between(0, x, x + xShare * SPAN).between(1, y, y + yShare * SPAN));
      steps += DataSet.steps(cursor);
    }
    return steps / 200.0;
  }

  private ColorIndex plane() throws IOException {
    return open(
        DataSet.uniform(1, 500_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE).builder());
  }

  @Test
  void gridStepsAreBoundedByItsStripsWhateverTheHits() throws IOException {
    DataSet data = DataSet.uniform(1, 500_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    QueryCursor grid =
        open(data.builder().catalog(Tuning.DEFAULT.withGrid(new GridTuning(256, 40, 10)).catalog()))
            .newCursor()
            .using(Structure.GRID);
    int halfStrips = 4 * 500_000 / (40 * 10) / 2;
    int cells = 4 * 500_000 / (40 * 40);
    int rowsAndSweep = 6 * 300;

    assertThat(meanSteps(grid, 0.9, 0.9, QueryCursor::histogram))
        .as("for 405,000 hits")
        .isLessThan(halfStrips + cells + rowsAndSweep);
  }

  @Test
  void topSkipsTheGroupsThatCannotReachItsLastRow() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
    for (int i = 0; i < 500_000; i++) {
      int zipf = (int) Math.pow(50_000, random.nextDouble());
      builder.set(0, random.nextInt(SPAN)).set(1, random.nextInt(SPAN)).add("c" + zipf);
    }
    QueryCursor cursor = open(builder).newCursor();

    assertThat(meanSteps(cursor, 0.5, 0.5, query -> query.top(10)))
        .isLessThan(meanSteps(cursor, 0.5, 0.5, QueryCursor::histogram) / 10);
  }

  @Test
  void reportingSkipsSubtreesWithNoNewColor() throws IOException {
    // One color outside the window keeps the search from ending early for having seen them all.
    IndexBuilder builder =
        DataSet.uniform(1, 200_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.NONE).builder();
    QueryCursor tree =
        open(builder.set(0, -1).set(1, -1).add("outside")).newCursor().using(Structure.TREE);
    assertThat(meanSteps(tree, 0.5, 0.5, QueryCursor::colors))
        .isLessThan(meanSteps(tree, 0.5, 0.5, QueryCursor::histogram) / 20);
  }

  @Test
  void thePlannerTakesTheTreeForTinyWindowsAndTheGridForWideAndThin() throws IOException {
    QueryCursor cursor = plane().newCursor();
    assertThat(cursor.reset().between(0, 5000, 7000).between(1, 5000, 7000).histogram().explain())
        .startsWith("tree");
    assertThat(
            cursor
                .reset()
                .between(0, 5000, 600_000)
                .between(1, 5000, 600_000)
                .histogram()
                .explain())
        .startsWith("grid");
    assertThat(
            cursor.reset().between(0, 5000, 5100).between(1, 5000, 900_000).histogram().explain())
        .startsWith("grid");
  }

  @Test
  void reportingTriesTheTreeFirstOnlyIfNoColorIsRare() throws IOException {
    DataSet data = DataSet.uniform(1, 500_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    QueryCursor even = open(data.builder()).newCursor();
    assertThat(meanSteps(even, 0.5, 0.5, QueryCursor::colors))
        .isLessThan(meanSteps(even, 0.5, 0.5, QueryCursor::histogram) / 5);

    data.colors[0] = "rare";
    QueryCursor skewed = open(data.builder()).newCursor();
    for (double share : new double[] {0.01, 0.5}) {
      assertThat(meanSteps(skewed, share, share, QueryCursor::colors))
          .isEqualTo(meanSteps(skewed, share, share, QueryCursor::histogram));
    }
  }

  @Test
  void aMillionIdenticalPointsAreOneNode() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"));
    for (int i = 0; i < 1_000_000; i++) {
      builder.set(0, 7).set(1, 7).add("a");
    }
    ColorIndex index = open(builder);
    assertThat(histogram(index, c -> c.between(0, 7, 7)))
        .isEqualTo(Map.of("a", new DataSet.Sums(1_000_000, 1_000_000)));
    assertThat(DataSet.steps(index.newCursor().between(0, 7, 7).histogram())).isLessThan(10);
  }

  @Test
  void thePlannerSeesThatOneTiedValueIsAThinWindow() throws IOException {
    DataSet data = DataSet.uniform(1, 500_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
    Arrays.stream(data.points).forEach(point -> point[0] %= 300);
    QueryCursor cursor = open(data.builder()).newCursor();
    assertThat(
            IntStream.range(1, 299)
                .filter(
                    x -> cursor.reset().between(0, x, x).histogram().explain().startsWith("grid"))
                .count())
        .isEqualTo(298);
  }

  @Test
  void aGroupOfRareColorsScansASmallWindowInsteadOfReadingRows() throws IOException {
    QueryCursor grid =
        open(DataSet.uniform(1, 60_000, 2, DataSet.Coloring.DISTINCT, DataSet.Weighting.NONE)
                .builder())
            .newCursor()
            .using(Structure.GRID);
    assertThat(meanSteps(grid, 0.2, 0.2, QueryCursor::histogram))
        .as("a row alone has 60,000 counters")
        .isLessThan(20_000);
  }

  @Test
  void aGridThatGivesUpOnAFullCellLeavesNoRowsBehind() throws IOException {
    DataSet data = DataSet.uniform(1, 40_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.SMALL);
    Arrays.fill(data.colors, 0, 1000, "a group of its own");
    Path path =
        write(data.builder().catalog(Tuning.DEFAULT.withGrid(new GridTuning(18, 3, 1)).catalog()));
    try (IndexReader reader = IndexReader.open(MappedFile.open(path), true, Structures.CATALOG)) {
      Region region = new Region(new boolean[2], false);
      region.bounds().below(0, SPAN * 0.8, true);
      region.bounds().below(1, SPAN * 0.8, true);
      region.selectPiece(0);
      Workspace work = new Workspace(reader.segments(), region, 301, true, false);
      Searcher grid = reader.searchers().get(Structures.CATALOG.named("grid")).apply(work);
      Budget budget = new Budget(work.steps);

      work.ask(Goal.COLORS, 1);
      assertThat(grid.run(budget.allow(150, 0))).as("the first group fits").isTrue();
      work.result.clear();
      work.ask(Goal.COUNTS, Workspace.ALL_ROWS);
      assertThat(grid.run(budget.allow(150, 0))).isFalse();
      assertThat(work.result.size()).isZero();
      assertThat(grid.run(budget.unlimited())).isTrue();
      assertThat(work.result.size()).isEqualTo(301);
    }
  }

  @Test
  void onThreeAxesThePlannerTakesTheStripsForABoxThatIsNarrowOnAnyOne() throws IOException {
    QueryCursor cursor =
        open(DataSet.uniform(1, 200_000, 3, DataSet.Coloring.MANY, DataSet.Weighting.NONE)
                .builder()
                .with(Structure.STRIPS)
                .without(Structure.CUBE))
            .newCursor();
    for (int axis = 0; axis < 3; axis++) {
      assertThat(
              cursor
                  .reset()
                  .between(axis, 5000, 5500)
                  .atLeast((axis + 1) % 3, 9000)
                  .histogram()
                  .explain())
          .startsWith("strips");
      assertThat(DataSet.steps(cursor)).isLessThan(600);
    }
    assertThat(cursor.reset().atMost(0, 600_000).atMost(1, 600_000).histogram().explain())
        .startsWith("tree");
  }
}
