package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What totals and chosen colors promise beyond equalling a scan. */
class TotalsTest extends WithShapes {
  private static final int SPAN = 1 << 20;

  private ColorIndex zipf(int axisCount, DataSet.Weighting weighting) throws IOException {
    return open(DataSet.uniform(1, 300_000, axisCount, DataSet.Coloring.ZIPF, weighting).builder());
  }

  private static QueryCursor wide(QueryCursor cursor) {
    cursor.reset();
    for (int axis = 0; axis < cursor.index().axes().size(); axis++) {
      cursor.between(axis, SPAN / 7, SPAN * 5L / 7);
    }
    return cursor;
  }

  private static long steps(QueryCursor cursor, Consumer<QueryCursor> query) {
    query.accept(cursor);
    return DataSet.steps(cursor);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTotalOrAFewColorsCostFarLessThanAHistogram(int axisCount) throws IOException {
    ColorIndex index = zipf(axisCount, DataSet.Weighting.SMALL);
    QueryCursor cursor = index.newCursor();
    long histogram = steps(wide(cursor), QueryCursor::histogram);
    assertThat(steps(cursor, QueryCursor::total)).isLessThan(histogram / 5);
    assertThat(steps(cursor, QueryCursor::totalWeight)).isLessThan(histogram / 5);
    assertThat(steps(wide(cursor).only(index.colorId("c1")), QueryCursor::histogram))
        .isLessThan(histogram / 10);
    wide(cursor).only(index.colorId("c700")).only(index.colorId("c900"));
    assertThat(steps(cursor, QueryCursor::histogram)).isLessThan(200);
    assertThat(
            steps(
                cursor,
                query -> {
                  for (query.points(); query.next(); ) {
                    assertThat(query.colorName()).isIn("c700", "c900");
                  }
                }))
        .isLessThan(histogram / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 250_000})
  void distinctOnOneAxisDoesNotDependOnTheColors(int colorCount) throws IOException {
    SplittableRandom random = new SplittableRandom(colorCount);
    int[] colors = random.ints(500_000, 0, colorCount).toArray();
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x")).without(Structure.GRID);
    for (int i = 0; i < colors.length; i++) {
      builder.set(0, i).add("c" + colors[i]);
    }
    QueryCursor cursor = open(builder).newCursor();
    for (int i = 0; i < 20; i++) {
      int from = random.nextInt(colors.length);
      int to =
          Math.min(colors.length, from + (random.nextInt(colors.length) >> random.nextInt(12)));
      assertThat(cursor.reset().atLeast(0, from).below(0, to).distinct())
          .isEqualTo(Arrays.stream(colors, from, to).distinct().count());
      assertThat(DataSet.steps(cursor)).isLessThan(60);
    }
  }

  @Test
  void aTotalWeightThatOverflowsIsRefusedAndOneThatReturnsIsRight() throws IOException {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"));
    builder
        .set(0, 1)
        .add("a", Long.MAX_VALUE)
        .set(0, 2)
        .add("b", Long.MAX_VALUE - 9)
        .set(0, 3)
        .add("c", -Long.MAX_VALUE);
    QueryCursor cursor = open(builder).newCursor();
    assertThat(cursor.totalWeight()).isEqualTo(Long.MAX_VALUE - 9);
    assertThatThrownBy(cursor.atMost(0, 2)::totalWeight)
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("overflows");
    assertThat(cursor.total()).isEqualTo(2);
  }

  @Test
  void onlyIsPartOfTheRange() throws IOException {
    ColorIndex index = open(lettered(plane(), 1, 1, 2, 2, 3, 3));
    QueryCursor cursor = index.newCursor();
    assertThat(found(index, cursor.only(-1))).isEmpty();
    assertThat(found(index, cursor.only(2).only(0).only(2))).isEqualTo("ac");
    assertThat(found(index, cursor.atMost(0, 2))).isEqualTo("a");
    assertThat(found(index, cursor.reset())).isEqualTo("abc");
    for (int id : new int[] {-2, 3}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cursor.only(id))
          .withMessageContaining("no color " + id);
    }
    assertThat(cursor.total()).isEqualTo(3);
    assertThatIllegalStateException().isThrownBy(cursor::next).withMessageContaining("no rows");
  }

  @Test
  void aStructureThatOnlyReportsTakesChosenColorsButNoTotal() throws IOException {
    ColorIndex index = open(withHalfspaces(lettered(plane(), 1, 1, 2, 2, 3, 3)));
    QueryCursor cursor =
        index.newCursor().using(Structure.HALFSPACE_ORDERED).circle(0, 0, 3).only(1);
    assertThat(cursor.distinct()).isEqualTo(1);
    assertThat(cursor.explain()).startsWith("halfspace-ordered");
    assertThatThrownBy(cursor::total)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("does not count");
  }

  @Test
  void chosenColorsFollowTheirNamesOverAReload() throws IOException {
    try (LiveIndex live = LiveIndex.open(write(lettered(plane(), 1, 1, 2, 2)))) {
      QueryCursor cursor = live.newCursor().only(live.current().colorId("b"));
      cursor.histogram().next();
      live.reload(write(lettered(plane(), 1, 1, 2, 2, 3, 3).set(0, 0).set(1, 0).add("0")));
      cursor.only(live.current().colorId("c"));
      assertThat(cursor.colorName()).as("the result from before").isEqualTo("b");
      assertThat(found(live.current(), cursor)).isEqualTo("bc");
      live.reload(write(lettered(plane(), 1, 1, 2, 2)));
      assertThat(found(live.current(), cursor)).isEqualTo("b");
      live.reload(write(lettered(plane(), 1, 1, 2, 2, 3, 3)));
      assertThat(found(live.current(), cursor))
          .as("with the color that was missing")
          .isEqualTo("bc");
    }
  }
}
