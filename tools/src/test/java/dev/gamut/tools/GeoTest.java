package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoTest extends CommandLineFixture {
  private static final String GEO = "--geo --axes lat,lon --color c";
  private static final String PLACES = "lat,lon,c\n-17,179,a\n-17,-179,b\n0,0,c\n90,45,d\n50,8,e\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--near -17,180,107000 | ab",
        "--near -17,-180,106000 | ''",
        "--near 90,-100,0.01 | d",
        "--near 0,0,inf | abcde",
        "--near -17,180,107000 --where lon=0.. | a",
        "--where lon=170..-170 | ab",
        "--where lon=179.5..-178.5 | b",
        "--where lon=45..-179 --where lat=0.. | d",
        "--where lon=8.7..8.2 | abcde",
        "--where lon=8.2..8.7 | ''",
        "--where lon=1e400.. | ''",
        "--where lon=0.10000000000000000000001..0.1 | abcde",
        "--polygon \"POLYGON((7 49, 9 49, 8 51, 7 49))\" | e",
        "--circle 50,8,0 | e"
      })
  void rangesOnTheGlobe(String range, String expected) throws IOException {
    assertThat(build(PLACES, GEO).warnings()).isEmpty();
    assertThat(colors(range)).isEqualTo(expected);
    build(PLACES, "--geo --axes lat:long,lon:long --color c").succeeds();
    assertThat(colors(range)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--near 91,0,1 | latitude",
        "--near 0,-181,1 | longitude",
        "--near 0,0,-1 | radius",
        "--near 0,0,2km | is not a finite number",
        "--near 0,0,2km | expected LAT,LON,METRES",
        "--near 0,0 | LAT,LON,METRES",
        "--where lat=10..-10 | lower bound is above",
        "--where lon=721..-170 | from -720 to 720"
      })
  void aBadRangeIsBadUsage(String range, String cause) throws IOException {
    build(PLACES, GEO).succeeds();
    gamut("count ~/i.gamut --format csv " + range).fails(2, range + ": ", cause);
  }

  @Test
  void onlyAGeoIndexWrapsAndInspectTellsWhichItIs() throws IOException {
    build(PLACES, "--axes lat,lon --color c").succeeds();
    gamut("count ~/i.gamut --where lon=170..-170").fails(2, "lower bound is above");
    assertThat(gamut("inspect ~/i.gamut").out()).containsPattern("\ngeo +no\n");
    build(PLACES, GEO).succeeds();
    gamut("rebuild ~/i.gamut").succeeds();
    assertThat(gamut("inspect ~/i.gamut").out())
        .contains("lat (double), lon (double)")
        .containsPattern("\ngeo +yes");
  }

  @Test
  void aPlaceOffTheGlobeIsNamed() throws IOException {
    build(PLACES, "--geo --axes lon,lat --color c")
        .fails(1, "in.csv, line 2, column lon: '179' is not a latitude", "swapped");
    build("lat,lon,c\n1,-2,a\n\n-90,180.5,b\n", GEO)
        .fails(1, "in.csv, line 4, column lon: '180.5' is not a longitude");
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }

  @Test
  void longitudesFrom0To360AreStoredAsTheirDecimalsWrap() throws IOException {
    String places =
        "lat,lon,c\n0,10,a\n0,359.9,b\n0,180,c\n0,360,d\n0,2e2,e\n0,359.1234567890123456000,f\n";
    assertThat(build(places, GEO).warnings())
        .singleElement()
        .asString()
        .contains("column lon", "0 to 360", "4 values");
    assertThat(colorsWhere("lon=-0.1")).isEqualTo("b");
    assertThat(colorsWhere("lon=10..180")).isEqualTo("ac");
    assertThat(colorsWhere("lon=0") + colorsWhere("lon=-160")).isEqualTo("de");
    assertThat(colorsWhere("lon=-0.8765432109876544")).isEqualTo("f");
    build("lat,lon,c\n0,181,a\n", "--geo --axes lat,lon:long --color c").succeeds();
    assertThat(colorsWhere("lon=-179")).isEqualTo("a");
    build(places, "--axes lat,lon --color c").succeeds();
    assertThat(colorsWhere("lon=359.9")).isEqualTo("b");
  }

  @Test
  void longitudesThatFitNeitherConventionAreAnError() throws IOException {
    build("lat,lon,c\n0,200,a\n0,-1,b\n", GEO).fails(1, "line 2", "'200'", "negative");
    build("lat,lon,c\n0,200,a\n0,360.5,b\n", GEO).fails(1, "line 3", "'360.5'");
  }

  @Test
  void swappedNamesGetAWarningWhereTheValuesFit() throws IOException {
    assertThat(build("Lat,Lng,c\n50,8,a\n", "--geo --axes Lng,Lat --color c").warnings())
        .singleElement()
        .asString()
        .contains("Lng as latitude", "swapped");
  }

  @Test
  void geoNeedsTwoAxesOfDegrees() throws IOException {
    build(PLACES, "--geo --axes lat --color c").fails(2, "--geo needs two axes");
    build(PLACES, "--geo --axes lat,lon:timestamp --color c").fails(2, "lon must hold degrees");
  }

  @Test
  void aRadiusCombinesWithASpanOfYears() throws IOException {
    build(
            "lat,lon,day,c\n60,10,2009-12-31,a\n60,10,2020-12-31,b\n61,10,2015-06-01,c\n",
            "--geo --axes lat,lon,day --color c")
        .succeeds();
    assertThat(colors("--near 60,10,2000 --where day=2010-01-01..2020-12-31")).isEqualTo("b");
  }
}
