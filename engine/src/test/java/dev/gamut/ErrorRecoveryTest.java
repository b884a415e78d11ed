package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A stack overflow is made to strike at every depth of a call, as any {@link Error} might. */
class ErrorRecoveryTest extends WithIndexes {
  private static final DataSet DATA =
      DataSet.uniform(7, 20_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.SMALL);

  private int overflows;

  /** Runs the action with ever more stack, from none, until it has had enough. */
  @SuppressWarnings("InfiniteRecursion") // the overflow is what it is for
  private void withTooLittleStack(Runnable action) {
    try {
      withTooLittleStack(action);
    } catch (StackOverflowError e) {
      overflows++;
      action.run();
    }
  }

  private void onSmallStack(Runnable action) throws Exception {
    FutureTask<Void> task = new FutureTask<>(() -> withTooLittleStack(action), null);
    new Thread(null, task, "small stack", 256 << 10).start();
    task.get();
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aCursorAnswersRightlyAfterAnErrorAndItsIndexStillCloses() throws Exception {
    long[][] box = {{1000, 700_000}, {200_000, 900_000}};
    Polygon triangle = Polygon.of(new double[] {0, 0, 9e5, 1e5, 4e5, 8e5, 0, 0});
    List<Consumer<QueryCursor>> ranges =
        List.of(
            cursor -> DataSet.select(cursor.using(Structure.TREE), box),
            cursor -> DataSet.select(cursor.using(Structure.GRID), box),
            cursor -> cursor.circle(5e5, 5e5, 3e5),
            cursor -> cursor.within(triangle));
    try (ColorIndex index = ColorIndex.open(write(DATA.builder()))) {
      for (int round = 0; round < 40; round++) {
        QueryCursor cursor = index.newCursor();
        ranges.get(round % ranges.size()).accept(cursor);
        Map<String, DataSet.Sums> expected = DataSet.rows(index, cursor.histogram());
        onSmallStack(cursor::histogram);
        assertThat(DataSet.rows(index, cursor).equals(expected)).as("round %d", round).isTrue();
      }
    }
    assertThat(overflows).isGreaterThan(80);
  }

  @Test
  void aBuilderNeverWritesRowsThatAnErrorLeftHalfAdded() throws Exception {
    int refused = 0;
    for (int round = 0; round < 20; round++) {
      IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x")).set(0, 1).add("a", 2).set(0, 2);
      try {
        onSmallStack(() -> builder.add("b", 5));
      } catch (ExecutionException e) {
        assertThatThrownBy(() -> write(builder))
            .isInstanceOf(IllegalStateException.class)
            .hasMessageContaining("StackOverflowError");
        refused++;
        continue;
      }
      assertThat(histogram(open(builder), cursor -> {}))
          .isEqualTo(Map.of("a", new DataSet.Sums(1, 2), "b", new DataSet.Sums(1, 5)));
    }
    assertThat(refused).isPositive();
  }
}
