package dev.gamut.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.workload.BenchWorkload.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchWorkloadTest {
  @TempDir Path folder;

  private Dataset load(BenchWorkload workload, String csv) throws IOException {
    Path file = folder.resolve(workload.name() + ".csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(csv.getBytes(UTF_8));
    }
    return workload.load(new Request(folder, 0, 2, 0));
  }

  @Test
  void readsDegreesAndTimesExactly() throws IOException {
    Dataset cities =
        load(CsvWorkload.CITIES, "name,lat,lon,region\n\"A, B\",-0.5,179.99999,z\nC,1,2,y\n");
    assertThat(cities.coordinates())
        .isDeepEqualTo(new int[][] {{-50_000, 100_000}, {17_999_999, 200_000}});
    assertThat(cities.colorNames()).containsExactly("y", "z");
    assertThat(cities.colors()).containsExactly(1, 0);

    Dataset flights =
        load(CsvWorkload.FLIGHTS, "date,distance,origin\n2001-01-01 00:01:00,215,ATL\n");
    assertThat(flights.coordinates()).isDeepEqualTo(new int[][] {{978_307_260}, {215}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lat,lon,region;1,2,a;1,0.000001,a | line 3, column lon: expected DEGREES_E5",
        "lat,lon,region;1,2,a;1,2          | Record 3 has 2 fields",
        "lat,region;1,a                    | expected a column lon, found [lat, region]",
        "lat,lon,region                    | expected rows after the header",
      })
  void namesTheFileAndPlaceOfBadData(String lines, String message) {
    assertThatThrownBy(() -> load(CsvWorkload.CITIES, lines.replace(';', '\n')))
        .isInstanceOf(BenchException.class)
        .hasMessageContainingAll("cities.csv.gz", message);
  }

  @Test
  void geoCitiesMoveByUnderACentimetreAndStayOnLucenesGrid() throws IOException {
    load(CsvWorkload.CITIES, "lat,lon,region\n47.56,7.59,a\n");
    Dataset geo = new Geo(CsvWorkload.CITIES).load(new Request(folder, 0, 2, 0));
    double lat = GeoGrid.degrees(geo.coordinates()[0][0]);
    double lon = GeoGrid.degrees(geo.coordinates()[1][0]);
    assertThat(new double[] {lat, lon}).containsExactly(new double[] {47.56, 7.59}, within(9e-8));
    assertThat(GeoEncodingUtils.decodeLatitude(GeoEncodingUtils.encodeLatitude(lat)))
        .isEqualTo(lat);
    assertThat(GeoEncodingUtils.decodeLongitude(GeoEncodingUtils.encodeLongitude(lon)))
        .isEqualTo(lon);
  }

  @Test
  void geoCitiesMustBeOnTheGlobe() throws IOException {
    load(CsvWorkload.CITIES, "lat,lon,region\n91,0,a\n");
    assertThatThrownBy(() -> new Geo(CsvWorkload.CITIES).load(new Request(folder, 0, 2, 0)))
        .hasMessage("column lat runs from 91.0 to 91.0; expected degrees from -90 to 90");
  }

  @ParameterizedTest
  @CsvSource({"ring, 2", "sheet, 3"})
  void aRimsQueriesTakeJustTheInnerPoints(String name, int axes) {
    BenchWorkload workload = BenchWorkload.named(name);
    Dataset data = workload.load(new Request(null, 50_000, 2, 1));
    assertThat(data.axisCount()).isEqualTo(axes);
    assertThat(workload.windows(axes).get(0).rotation(data, 4096, 1).subList(0, 20))
        .map(
            range ->
                Arrays.stream(new Scan(data).countsByColor(range))
                    .filter(n -> n > 0)
                    .summaryStatistics())
        .allSatisfy(
            counts -> {
              assertThat(counts.getCount()).isEqualTo(8);
              assertThat(counts.getSum()).isBetween(400L, 600L);
            });
  }

  @Test
  void zipfFrequenciesFallWithTheRank() {
    int[] counts = new int[4];
    for (int value : Synthetic.zipf(250_000, 4, new SplittableRandom(1))) {
      counts[value]++;
    }
    assertThat(counts[0]).isCloseTo(120_000, withinPercentage(3));
    assertThat(counts[1]).isCloseTo(60_000, withinPercentage(3));
    assertThat(counts[3]).isCloseTo(30_000, withinPercentage(3));
  }

  @Test
  void buildInputsHaveTheirShapes() {
    int[] random = firstAxis(BuildInput.RANDOM);
    int[] sorted = Arrays.stream(random).sorted().toArray();
    assertThat(random).isNotEqualTo(sorted);
    assertThat(firstAxis(BuildInput.SORTED)).isEqualTo(sorted);
    assertThat(Arrays.stream(firstAxis(BuildInput.REVERSED)).map(v -> -v).toArray()).isSorted();
    int[] twice = firstAxis(BuildInput.SORTED_TWICE);
    assertThat(Arrays.copyOf(twice, 50)).isSorted().isEqualTo(Arrays.copyOfRange(twice, 50, 100));
    assertThat(BuildInput.IDENTICAL.generate(100, 2, 1).columns())
        .map(column -> column.min() == column.max())
        .containsExactly(true, true);
    assertThat(BuildInput.CONSTANT_AXIS.generate(100, 2, 1).columns())
        .map(column -> column.min() == column.max())
        .containsExactly(true, false);
  }

  private static int[] firstAxis(BuildInput input) {
    return input.generate(100, 2, 1).coordinates()[0];
  }
}
