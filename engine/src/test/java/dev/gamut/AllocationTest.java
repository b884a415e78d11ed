package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.capped.CappedTuning;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.cube.Route;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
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
      builder.with(Structure.CAPPED).catalog(Tuning.DEFAULT.withCapped(capped).catalog());
    }
    if (axisCount > 2) {
      builder.with(Structure.STRIPS);
    }
    ColorIndex index = open(builder);
    SplittableRandom random = new SplittableRandom(1);
    long[][][] boxes =
        Stream.generate(() -> data.window(random, Math.min(3, axisCount)))
            .limit(100)
            .toArray(long[][][]::new);
    List<QueryCursor> cursors = new ArrayList<>(List.of(index.newCursor()));
    index.structures().forEach(structure -> cursors.add(index.newCursor().using(structure)));
    for (QueryCursor cursor : cursors) {
      assertAllocatesNothing(cursor, () -> queryAll(cursor, boxes));
    }
    assertAllocatesNothing(cursors.get(0), () -> stepThrough(cursors.get(0), boxes));
  }

  private static long stepThrough(QueryCursor cursor, long[][][] boxes) {
    long sum = 0;
    for (int i = 0; i < 10; i++) {
      DataSet.select(cursor, boxes[i]);
      for (int chosen = 0; chosen < i; chosen++) {
        cursor.only(300 * chosen);
      }
      for (cursor.points(); cursor.next(); ) {
        sum +=
            cursor.colorId() + cursor.weight() + cursor.longValue(0) + (long) cursor.doubleValue(0);
      }
    }
    return sum;
  }

  @ParameterizedTest
  @EnumSource(Route.class)
  void noRouteOfTheCubeAllocates(Route route) throws IOException {
    DataSet data = DataSet.uniform(1, 20_000, 3, DataSet.Coloring.ZIPF, DataSet.Weighting.NONE);
    Catalog catalog = Tuning.DEFAULT.withCube(new CubeTuning(256, 40, 3, 3, route)).catalog();
    QueryCursor cursor = open(data.builder(), catalog).newCursor().using(Structure.CUBE);
    SplittableRandom random = new SplittableRandom(1);
    long[][][] boxes =
        Stream.generate(() -> data.window(random, 3)).limit(30).toArray(long[][][]::new);
    assertAllocatesNothing(cursor, () -> queryAll(cursor, boxes));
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
      sum +=
          cursor.total()
              + cursor.totalWeight()
              + cursor.only(Math.floorMod(sum, 2000)).total()
              + cursor.only(0).only(1).totalWeight();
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
        open(
            data.builder()
                .with(structure)
                .catalog(Tuning.DEFAULT.withBox(new BoxTuning(20, 150)).catalog()));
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

  /** The shapes pass through lattice points, which only exact arithmetic can decide. */
  @ParameterizedTest
  @CsvSource({
    "2, AS_THEY_ARE",
    "2, AT_THE_ENDS_OF_LONG",
    "2, ALL_MAGNITUDES",
    "3, NEAR_2_TO_53",
    "3, TENTHS",
    "3, POWER_OF_TWO"
  })
  void warmedCirclesAndHalfspacesAllocateNothing(int axisCount, Clouds.Placement placement)
      throws IOException {
    SplittableRandom random = new SplittableRandom(4);
    Cloud cloud = Clouds.of(random, 300, axisCount, Clouds.Pattern.LATTICE, placement).numbered();
    BigDecimal[][] points = cloud.exact(axisCount);
    List<Consumer<QueryCursor>> shapes = new ArrayList<>();
    for (int signs = 0; signs < 27; signs++) {
      shapes.add(ExactShape.linear(random, points, axisCount, signs).call());
      shapes.add(
          axisCount == 2
              ? ExactShape.circle(random, points).call()
              : ExactShape.linear(random, points, 2, signs).call());
    }
    assertShapesAllocateNothing(open(WithShapes.withHalfspaces(cloud.builder(false))), shapes);
  }

  @Test
  void warmedQueriesOnTheGlobeAllocateNothing() throws IOException {
    IndexBuilder builder = WithShapes.withHalfspaces(WithShapes.globe());
    for (int lat = -90; lat <= 90; lat += 10) {
      for (int lon = -180; lon <= 180; lon += 10) {
        builder.set(0, lat).set(1, lon).add("c" + (lat + lon) % 17);
      }
    }
    ColorIndex index = open(builder);
    double metresPerDegree = Math.toRadians(6_371_008.8);
    assertShapesAllocateNothing(
        index,
        List.of(
            c -> c.near(90, 0, 30 * metresPerDegree),
            c -> c.near(10, 180, 0),
            c -> c.near(0, 0, 180 * metresPerDegree)));
    Polygon polygon =
        Polygon.fromWkt("POLYGON((-80 -80,80 -80,80 80,-80 -80),(20 -20,60 -20,60 20,20 -20))");
    Polygon wrapped =
        Polygon.fromWkt(
                "MULTIPOLYGON(((0.1 -40,120 -9,-120 9,0.1 -40)),((99 0,250 0,99 -70,99 0)))")
            .withShortEdges();
    List<Consumer<QueryCursor>> others =
        List.of(
            c -> c.within(polygon),
            c -> c.within(wrapped).between(1, 100, 400),
            c -> c.between(1, 170, -170),
            c -> c.between(1, 100, -100).between(1, 150, 120).near(0, 180, 5e6));
    QueryCursor cursor = index.newCursor();
    assertAllocatesNothing(cursor, () -> queryShapes(cursor, others, true));
  }

  private static void assertShapesAllocateNothing(
      ColorIndex index, List<Consumer<QueryCursor>> shapes) {
    QueryCursor cursor = index.newCursor();
    assertAllocatesNothing(cursor, () -> queryShapes(cursor, shapes, true));
    for (Structure structure : WithShapes.HALFSPACE_STRUCTURES) {
      assertAllocatesNothing(cursor.using(structure), () -> queryShapes(cursor, shapes, false));
    }
  }

  private static long queryShapes(
      QueryCursor cursor, List<Consumer<QueryCursor>> shapes, boolean counting) {
    long sum = 0;
    // An iterator would allocate.
    for (int i = 0; i < shapes.size(); i++) {
      shapes.get(i).accept(cursor.reset());
      for (cursor.colors(); cursor.next(); ) {
        sum += cursor.colorId();
      }
      sum += cursor.distinct() + (cursor.isEmpty() ? 1 : 0);
      if (counting) {
        for (cursor.histogram(); cursor.next(); ) {
          sum += cursor.count();
        }
        sum += cursor.total() + (cursor.points().next() ? 1 : 0) + cursor.only(0).total();
      }
    }
    return sum;
  }
}
