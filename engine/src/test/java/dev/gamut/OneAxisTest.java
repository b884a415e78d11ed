package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On one axis the tree and the grid each have a path of their own. */
class OneAxisTest extends WithIndexes {
  @ParameterizedTest
  @EnumSource(DataSet.Spread.class)
  void bothStructuresEqualAScan(DataSet.Spread spread) throws IOException {
    SplittableRandom random = new SplittableRandom(spread.name().hashCode());
    int longAnswers = 0;
    for (DataSet.Coloring coloring : DataSet.Coloring.values()) {
      DataSet.Weighting weighting =
          random.nextInt(3) == 0 ? DataSet.Weighting.SIGNED : DataSet.Weighting.NONE;
      DataSet data =
          DataSet.of(
              random,
              random.nextInt(2_000, 20_000),
              new DataSet.Spread[] {spread},
              coloring,
              weighting);
      ColorIndex index = open(data.builder());
      QueryCursor cursor = index.newCursor();
      for (int i = 0; i < 40; i++) {
        long[][] range = data.window(random, 1);
        Map<String, DataSet.Sums> expected = data.scan(range);
        for (Structure structure : index.structures()) {
          DataSet.select(cursor, range).using(structure).histogram();
          assertEquals(expected, DataSet.rows(index, cursor), coloring + " in " + structure);
        }
        longAnswers += expected.size() > 256 ? 1 : 0;
      }
    }
    assertThat(longAnswers).isGreaterThan(10);
  }

  @Test
  void theTreeReadsNoPointOutsideAShortRange() throws IOException {
    QueryCursor tree = runsOfOneColor().newCursor().using(Structure.TREE);
    tree.between(0, 100_030, 100_049).histogram();
    assertThat(DataSet.steps(tree)).as("for 20 points, in a leaf of 128").isLessThan(40);
  }

  @Test
  void theTreeTakesALongRangeByItsLists() throws IOException {
    QueryCursor tree = runsOfOneColor().newCursor().using(Structure.TREE);
    tree.between(0, 10_030, 110_029).histogram();
    assertThat(DataSet.steps(tree)).as("for 100,000 points of 201 colors").isLessThan(1000);
  }

  @Test
  void theGridTakesALongRangeByTwoRows() throws IOException {
    QueryCursor grid =
        open(DataSet.uniform(1, 200_000, 1, DataSet.Coloring.FEW, DataSet.Weighting.NONE).builder())
            .newCursor();
    assertThat(grid.between(0, 100_000, 700_000).histogram().explain()).startsWith("grid");
    assertThat(DataSet.steps(grid)).as("for 114,000 points").isLessThan(300);
  }

  private ColorIndex runsOfOneColor() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"));
    for (int x = 0; x < 200_000; x++) {
      builder.set(0, x).add("c" + x / 500);
    }
    return open(builder);
  }
}
