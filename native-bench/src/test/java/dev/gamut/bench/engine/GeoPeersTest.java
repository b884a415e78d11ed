package dev.gamut.bench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.measure.Agreement;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.BenchWorkload.Request;
import dev.gamut.bench.workload.Countries;
import dev.gamut.bench.workload.MadeUpWorld;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoPeersTest {
  private static final long SEED = 7;
  private static final Dataset GLOBE =
      BenchWorkload.named("mixed-geo").load(new Request(null, 20_000, 2, SEED));

  @TempDir Path folder;

  @Test
  void outlinesWithHolesAndAcrossTheDateLineEqualAScan() throws IOException {
    MadeUpWorld.writeTo(folder);
    List<QueryRange> outlines = List.copyOf(Countries.read(folder));
    assertEqualAScan(GLOBE, outlines, 5, "gamut", "kd", "lucene", "lucene-query");
  }

  @Test
  void circlesAtThePolesAndTheDateLineEqualAScan() {
    List<QueryRange> circles = new ArrayList<>();
    for (double lat : new double[] {-90, -80, 0, 45, 90}) {
      for (double lon : new double[] {-180, -1, 0, 179, 180}) {
        for (double metres : new double[] {0, 2e6, 1e7, 1.9e7, 3e7}) {
          circles.add(new Near(lat, lon, metres));
        }
      }
    }
    assertEqualAScan(GLOBE, circles, 125, "kd");
  }

  @Test
  void aRingWithManyEdgesInALeafEqualsAScan() {
    int edges = 1001;
    int[] lats = new SplittableRandom(SEED).ints(edges, 1, GeoGrid.vertexSteps(30)).toArray();
    int[] lons = IntStream.range(0, edges).map(i -> GeoGrid.vertexSteps(i / 20.0)).toArray();
    lats[0] = 0;
    lats[edges - 1] = 0;
    assertEqualAScan(GLOBE, List.of(new GeoPolygon(lats, lons)), 1, "kd");
  }

  @Test
  void theKdTreeIsExactOnBordersAndWithinCentimetres() {
    int side = 40;
    int[] rows = IntStream.range(0, side * side).toArray();
    Dataset lattice =
        Dataset.of(
            List.of(
                new DataColumn(
                    "lat", Unit.GEO_STEPS, IntStream.of(rows).map(row -> row / side).toArray()),
                new DataColumn(
                    "lon", Unit.GEO_STEPS, IntStream.of(rows).map(row -> row % side).toArray())),
            IntStream.of(rows).map(row -> row % 3).toArray(),
            List.of("a", "b", "c"));
    SplittableRandom random = new SplittableRandom(SEED);
    List<QueryRange> shapes = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      shapes.add(new Near(0, 0, random.nextDouble()));
      shapes.add(
          new GeoPolygon(random.ints(3, 0, side).toArray(), random.ints(3, 0, side).toArray()));
    }
    assertEqualAScan(lattice, shapes, 200, "kd");
  }

  private void assertEqualAScan(Dataset data, List<QueryRange> shapes, int count, String... names) {
    try (Engines builder = new Engines(data, folder)) {
      List<Engine> engines = new ArrayList<>(List.of(new Scan(data)));
      for (String name : names) {
        Engine engine = builder.build(EngineSpec.parse(name));
        engine.prepareAll(shapes);
        engines.add(engine);
      }
      Agreement agreement = new Agreement("seed " + SEED, data, QueryKind.HISTOGRAM);
      assertThat(agreement.check(engines, shapes, engine -> Long.MAX_VALUE))
          .hasSameSizeAs(engines)
          .allSatisfy((name, compared) -> assertThat(compared).isEqualTo(count));
    }
  }
}
