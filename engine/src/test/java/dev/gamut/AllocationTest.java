package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.gamut.internal.box.BoxTuning;
import dev.gamut.internal.capped.CappedTuning;
import dev.gamut.internal.index.Tuning;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AllocationTest extends WithIndexes {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @ParameterizedTest
  @CsvSource({
    "1, NONE, 30000",
    "2, NONE, 30000",
    "2, SIGNED, 30000",
    "2, SMALL, 7000",
    "3, SMALL, 30000",
    "4, SMALL, 30000"
  })
  void warmedQueriesAllocateNothing(int axisCount, DataSet.Weighting weighting, int segmentPoints)
      throws IOException {
    DataSet data = DataSet.uniform(1, 20_000, axisCount, DataSet.Coloring.ZIPF, weighting);
    IndexBuilder builder = data.builder().segmentPoints(segmentPoints);
    if (axisCount == 2) {
      // Tiny leaves for one case, so that small sets are covered too.
      CappedTuning capped =
          segmentPoints < 20_000 ? new CappedTuning(16, 6, 32, 16) : CappedTuning.DEFAULT;
      builder.with(Structure.CAPPED).tuning(Tuning.DEFAULT.withCapped(capped));
    }
    ColorIndex index = open(builder);
    SplittableRandom random = new SplittableRandom(1);
    long[][][] boxes =
        Stream.generate(() -> data.window(random, axisCount)).limit(100).toArray(long[][][]::new);
    List<QueryCursor> cursors = new ArrayList<>(List.of(index.newCursor()));
    index.structures().forEach(structure -> cursors.add(index.newCursor().using(structure)));
    for (QueryCursor cursor : cursors) {
      assertAllocatesNothing(cursor, () -> queryAll(cursor, boxes));
    }
  }

  private static void assertAllocatesNothing(QueryCursor cursor, LongSupplier queries) {
    assertThat(queries.getAsLong()).isPositive();
    // The JVM itself allocates now and then while it swaps compiled code in; a query that
    // allocated would do so in every round.
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5 && least > 0; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      long sum = queries.getAsLong();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
      assertThat(sum).isPositive();
    }
    assertThat(least).as("bytes allocated by %s", cursor.explain()).isZero();
  }

  private static long queryAll(QueryCursor cursor, long[][][] boxes) {
    long sum = 0;
    for (long[][] box : boxes) {
      DataSet.select(cursor, box).above(0, -0.5).below(0, 1L << 40);
      for (cursor.histogram(); cursor.next(); ) {
        sum += cursor.colorId() + cursor.count() + cursor.weight();
      }
      for (cursor.top(5); cursor.next(); ) {
        sum += cursor.count();
      }
      for (cursor.colors(); cursor.next(); ) {
        sum += cursor.colorId();
      }
      sum += cursor.distinct() + (cursor.isEmpty() ? 1 : 0);
    }
    return sum;
  }

  @Test
  void openingCopiesNoPointsToTheHeap() throws IOException {
    Path small =
        write(DataSet.uniform(1, 1000, 2, DataSet.Coloring.FEW, DataSet.Weighting.SMALL).builder());
    Path large =
        write(
            DataSet.uniform(1, 400_000, 2, DataSet.Coloring.FEW, DataSet.Weighting.SMALL)
                .builder());
    bytesToOpen(small);
    // A tenth of a bit for each point more would pass this margin.
    assertThat(bytesToOpen(large)).isLessThan(bytesToOpen(small) + 5000);
  }

  private static long bytesToOpen(Path path) throws IOException {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      try (ColorIndex index = ColorIndex.open(path)) {
        index.newCursor().close();
      }
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  @ParameterizedTest
  @EnumSource(names = {"DOMINANCE_ORDERED", "DOMINANCE_SAMPLED", "BOX"})
  void warmedReportingAllocatesNothing(Structure structure) throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    DataSet data = DataSet.uniform(1, 6000, 4, DataSet.Coloring.ZIPF, DataSet.Weighting.NONE);
    ReportingTest.flatten(data, 0, random);
    ColorIndex index =
        open(data.builder().with(structure).tuning(Tuning.DEFAULT.withBox(new BoxTuning(20, 150))));
    long[][][] boxes =
        Stream.generate(() -> ReportingTest.orthant(data, 0, random))
            .limit(200)
            .toArray(long[][][]::new);
    for (QueryCursor cursor : List.of(index.newCursor(), index.newCursor().using(structure))) {
      assertAllocatesNothing(cursor, () -> reportAll(cursor, boxes));
    }
  }

  private static long reportAll(QueryCursor cursor, long[][][] boxes) {
    long sum = 0;
    for (long[][] box : boxes) {
      for (DataSet.select(cursor, box).colors(); cursor.next(); ) {
        sum += cursor.colorId();
      }
      sum += cursor.distinct() + (cursor.isEmpty() ? 1 : 0);
    }
    return sum;
  }
}
