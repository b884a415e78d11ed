package dev.gamut.bench.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.Polygon;
import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.workload.BenchWorkload.Request;
import dev.gamut.bench.workload.Geo;
import dev.gamut.bench.workload.Mixed;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoWindowTest {
  private static final Dataset DATA = new Geo(new Mixed()).load(new Request(null, 100_000, 2, 1));

  private static QueryWindow window(String name) {
    return GeoWindow.suite(2).stream().filter(w -> w.name().equals(name)).findAny().orElseThrow();
  }

  private static IntStream rowsIn(QueryRange range, Dataset data) {
    return IntStream.range(0, data.pointCount()).filter(range.rowTest(data));
  }

  @ParameterizedTest
  @CsvSource({
    "near-small, 10", "near-medium, 1000", "near-wide, 25000",
    "polygon-small, 10", "polygon-medium, 1000", "polygon-wide, 25000"
  })
  void holdsAboutAsManyPointsAsTheBox(String name, double boxPoints) {
    assertThat(window(name).rotation(DATA, 20, 1))
        .map(range -> rowsIn(range, DATA).count() / boxPoints)
        .hasSize(20)
        .allSatisfy(share -> assertThat(share).isBetween(0.6, 1.5));
  }

  @Test
  void polygonsFollowTheSeed() {
    String polygons = window("polygon-wide").rotation(DATA, 3, 1).toString();
    assertThat(window("polygon-wide").rotation(DATA, 3, 1)).hasToString(polygons);
    assertThat(window("polygon-wide").rotation(DATA, 3, 2).toString()).isNotEqualTo(polygons);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "90, 180, 0", "-90, -180, 500", "90, 0, 30", "10, 180, 500"})
  void aStarStaysValidAndOnTheMap(double lat, double lon, double scale) {
    GeoPolygon outline = (GeoPolygon) new Star(lat, lon, new SplittableRandom(1)).at(scale);
    assertThat(Polygon.fromWkt(outline.wkt())).isNotNull();
    GeoRing ring = outline.members().get(0).get(0);
    assertThat(Arrays.stream(ring.latDegrees()))
        .hasSize(33)
        .allMatch(degrees -> Math.abs(degrees) <= 90);
    assertThat(Arrays.stream(ring.lonDegrees())).allMatch(degrees -> Math.abs(degrees) <= 180);
  }

  @Test
  void anOutlineHoldsItsBorderButNotItsNotch() {
    GeoPolygon notched = new GeoPolygon(new int[] {0, 0, 8, 4, 8}, new int[] {0, 8, 8, 4, 0});
    Dataset data = places(new int[] {2, 4, 6, 0, 5, 8, 4, 0}, new int[] {4, 4, 6, 3, 4, 4, -1, 9});
    assertThat(rowsIn(notched, data)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void nearMeasuresAcrossTheDateLine() {
    // A degree of the equator is 111,195.08 m.
    Dataset data = places(new int[1], new int[] {GeoGrid.longitudeSteps(-179.5)});
    assertThat(rowsIn(new Near(0, 179.5, 111_195.0), data)).isEmpty();
    assertThat(rowsIn(new Near(0, 179.5, 111_195.2), data)).containsExactly(0);
  }

  private static Dataset places(int[] lats, int[] lons) {
    return Dataset.of(
        List.of(
            new DataColumn("lat", Unit.GEO_STEPS, lats),
            new DataColumn("lon", Unit.GEO_STEPS, lons)),
        new int[lats.length],
        List.of("a"));
  }
}
