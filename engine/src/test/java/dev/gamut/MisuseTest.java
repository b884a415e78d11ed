package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MisuseTest extends WithIndexes {
  private static IndexBuilder builder() {
    return ColorIndex.builder(Axis.ofLong("time"), Axis.ofDouble("price"));
  }

  private static void badArgument(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(words);
  }

  private static void badState(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(IllegalStateException.class).hasMessageContaining(words);
  }

  @Test
  void builderRefusesWhatItCannotStore() {
    badArgument(ColorIndex::builder, "1 to 8 axes");
    badArgument(() -> ColorIndex.builder(Axis.ofLong("a"), Axis.ofDouble("a")), "two axes", "'a'");
    badArgument(() -> builder().set(1, Double.NaN), "price", "NaN");
    badArgument(() -> builder().set(1, Double.POSITIVE_INFINITY), "price", "Infinity");
    badArgument(() -> builder().set(0, 1.5), "time", "1.5");
    badArgument(() -> builder().set(0, 0x1p63), "time");
    badArgument(() -> builder().set(1, (1L << 53) + 1), "price", "9007199254740993");
    badArgument(() -> builder().set(2, 0), "no axis 2");
    badArgument(
        () -> builder().set(0, 0).set(1, 0).add(String.valueOf((char) 0xD800)), "surrogate");
    badArgument(() -> builder().without(Structure.TREE), "tree");
    badArgument(() -> builder().segmentPoints(0), "segment size");
    badArgument(() -> builder().weightScale(19), "weight scale");
    badArgument(() -> Structure.named("btree"), "btree", "grid");
    badState(() -> builder().set(0, 0).set(1, 0).add("a").set(0, 1).add("b"), "'price' is not set");
    IndexBuilder closed = builder();
    closed.close();
    badState(() -> closed.writeTo(folder.resolve("x")), "closed");
  }

  @Test
  void cursorRefusesReadsOutOfTurn() throws IOException {
    ColorIndex index = open(builder().set(0, 1).set(1, 2).add("a"));
    QueryCursor cursor = index.newCursor();
    badState(cursor::next, "no query has run");
    badState(cursor::count, "no query has run");
    badState(cursor.histogram()::colorId, "call next()");
    assertThat(cursor.next()).isTrue();
    assertThat(cursor.reset().atLeast(0, 9).count())
        .as("a result outlives a new range")
        .isEqualTo(1);
    assertThat(cursor.next()).isFalse();
    badState(cursor::weight, "no more rows");
    assertThat(cursor.reset().colors().next()).isTrue();
    badState(cursor::count, "colors() does not count");
    assertThat(cursor.distinct()).isEqualTo(1);
    badState(cursor::next, "no rows");
    badArgument(() -> cursor.between(1, 5.0, Double.NaN), "price", "NaN");
    assertThat(cursor.isEmpty()).as("a refused bound changes nothing").isFalse();
    badArgument(() -> cursor.atMost(-1, 0), "no axis -1");
    badArgument(() -> cursor.top(-1), "-1");
    badArgument(() -> index.colorName(1), "no color 1");
    cursor.close();
    badState(cursor::histogram, "cursor is closed");
  }

  @Test
  void aForcedStructureMustBeThereAndAble() throws IOException {
    DataSet data = DataSet.uniform(1, 100, 3, DataSet.Coloring.FEW, DataSet.Weighting.NONE);
    ColorIndex plain = open(data.builder());
    assertThatThrownBy(() -> plain.newCursor().using(Structure.GRID))
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("without grid");
    QueryCursor cursor =
        open(data.builder().with(Structure.GRID)).newCursor().using(Structure.GRID).atLeast(2, 0);
    assertThatThrownBy(cursor::histogram)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("first two axes");
    assertThat(cursor.usingPlanner().distinct()).isEqualTo(7);
  }

  @Test
  void closingUnderQueriesGivesAnAnswerOrAnError() throws Exception {
    Path path =
        write(
            DataSet.uniform(2, 50_000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE).builder());
    ExecutorService pool = Executors.newFixedThreadPool(3);
    for (int round = 0; round < 20; round++) {
      ColorIndex index = ColorIndex.open(path);
      CountDownLatch running = new CountDownLatch(3);
      List<Future<?>> readers = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        QueryCursor cursor = index.newCursor().between(0, 1000, 900_000);
        readers.add(
            pool.submit(
                () -> {
                  running.countDown();
                  while (cursor.top(300).next()
                      && index.colorName(cursor.colorId()).startsWith("c")) {
                    assertThat(cursor.distinct()).isEqualTo(300);
                  }
                }));
      }
      running.await();
      index.close();
      for (Future<?> reader : readers) {
        assertThatThrownBy(reader::get)
            .cause()
            .isInstanceOf(IllegalStateException.class)
            .hasMessage("the index is closed");
      }
      badState(index::newCursor, "closed");
    }
    pool.shutdown();
  }
}
