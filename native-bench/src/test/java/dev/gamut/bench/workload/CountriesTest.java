package dev.gamut.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.GeoPolygon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountriesTest {
  @TempDir Path folder;

  @Test
  void onlyOutlinesAcrossTheDateLineNeedShortEdges() throws IOException {
    MadeUpWorld.writeTo(folder);
    assertThat(Countries.read(folder))
        .map(GeoPolygon::needsShortEdges)
        .containsExactly(false, false, true, true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 30, 30, true",
    "0, 15, 15, false",
    "1, 15, -65, true",
    "2, 5, 175, true",
    "2, 5, -175, true",
    "2, 5, 0, false",
    "2, -5, 175, false",
    "2, -5, -175, false",
    "2, 12, -162, false",
    "3, -89, -120, true",
    "3, -60, 0, false",
    "3, 0, 0, false"
  })
  void anOutlineHoldsTheRightPlaces(int outline, double lat, double lon, boolean isHeld)
      throws IOException {
    MadeUpWorld.writeTo(folder);
    Dataset place =
        Dataset.of(
            List.of(
                new DataColumn("lat", Unit.GEO_STEPS, new int[] {GeoGrid.latitudeSteps(lat)}),
                new DataColumn("lon", Unit.GEO_STEPS, new int[] {GeoGrid.longitudeSteps(lon)})),
            new int[1],
            List.of("a"));
    assertThat(Countries.read(folder).get(outline).rowTest(place).test(0)).isEqualTo(isHeld);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "null | expected polygons, found none",
        "[1, 2] | expected a Polygon or a MultiPolygon",
        "[[[0, 0], [1, 0], [1, 1], [0, 1]]] | expected a closed ring",
        "[[[0, 91]]] | expected degrees from -90 to 90, found 91",
        "[[[0, 0, 7]]] | expected the end of a position, found 7",
        "[[[0, 0], 7]] | expected an array, found 7",
        "[[[0, 0 | line: 1"
      })
  void refusesOtherCoordinates(String coordinates, String message) throws IOException {
    MadeUpWorld.write(folder, "{\"coordinates\": " + coordinates + "}");
    assertThatThrownBy(() -> Countries.read(folder))
        .isInstanceOf(BenchException.class)
        .hasMessageContainingAll(Countries.FILE_NAME, message);
  }
}
