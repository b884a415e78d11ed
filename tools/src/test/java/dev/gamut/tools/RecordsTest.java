package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nested keys, GeoJSON, cells that hold more or less than one value, and joined files. */
class RecordsTest extends CommandLineFixture {
  private static final String PLAIN = "--axes x --color c";
  private static final String GEO = "--geo --axes lat,lon --color c";
  private static final String FEATURE =
      "{'type':'Feature','geometry':{'type':'Point','coordinates':[-73.95,40.79]},'properties':{'c':'a','m':3}}";

  /** Single quotes stand for double ones. */
  private Result json(String text, String options) throws IOException {
    return build(text.replace('\'', '"'), options);
  }

  private List<String> rows() {
    return gamut("rows ~/i.gamut --format csv").rows().stream().sorted().toList();
  }

  @Test
  void dotsNameANestedKeyUnlessAKeyHasThem() throws IOException {
    json("{'geo':{'lat':1},'a':{'b':{'c':'z'}}}", "--axes geo.lat --color a.b.c").succeeds();
    assertThat(rows()).containsExactly("1,z");
    json("{'a':{'b':2},'a.b':1,'c':'z'}", "--axes a.b --color c").succeeds();
    assertThat(rows()).containsExactly("1,z");
  }

  @Test
  void aListGivesEachOfItsColorsOnce() throws IOException {
    json("{'x':1,'c':['a','b','a']}\n{'x':2,'c':[]}", PLAIN).succeeds();
    assertThat(rows()).containsExactly("1,a", "1,b", "2,");
    json("{'x':1,'c':[{'n':'a'},{'n':'b'}]}", PLAIN + ".n").succeeds();
    assertThat(rows()).containsExactly("1,a", "1,b");
    build("x;c\n1;['a', 'b', 'a']\n2;[x],y\n", PLAIN + " --split comma").succeeds();
    assertThat(rows()).containsExactly("1,a", "1,b", "2,[x]", "2,y");
  }

  @Test
  void aBrokenLineOfJsonCanBeSkipped() throws IOException {
    String log = "{'x':1,'c':'a'}\n{'x':2,'c':\n{'x':3,'c':'b'}\r\nplain\n{'x':4,'c':{}}\n";
    assertThat(json(log, PLAIN + " --skip-bad").warnings())
        .singleElement()
        .asString()
        .contains("3 bad rows", "line 2:", "line 4:", "line 5,");
    assertThat(rows()).containsExactly("1,a", "3,b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "[%s]",
        "\036%s\n",
        "{'type':'FeatureCollection','features':[%s]}",
        "{'features':[%s],'type':'FeatureCollection'}"
      })
  void theGeometryGivesTheFirstTwoAxes(String wrapping) throws IOException {
    assertThat(json(wrapping.formatted(FEATURE), "--geo --axes lat,lon,m --color c").warnings())
        .isEmpty();
    assertThat(rows()).containsExactly("40.79,-73.95,3,a");
  }

  @Test
  void whatIsNoPointIsMissingOrBad() throws IOException {
    String none = "\n{'type':'Feature','geometry':null,'properties':null}";
    assertThat(json(FEATURE + none, GEO).warnings()).singleElement().asString().contains("missing");
    json(FEATURE + FEATURE.replace("Point", "LineString"), GEO)
        .fails(1, "feature 2", "LineString", "--skip-bad");
    json(FEATURE, "--geo --axes lon,lat --color c").fails(2, "latitude first");
    json(FEATURE, "--axes lat,lon --color c").fails(2, "--geo", "geometry.x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT (-73.95 40.79)          | p.lat,p.lon
          SRID=4326;POINT(-73.95 40.79) | p.y,p.x
          40.79, -73.95                 | lat=p.1,lon=p.2
          [-73.95,40.79]                | p.2,p.1
          """)
  void oneCellCanHoldBothCoordinates(String cell, String axes) throws IOException {
    assertThat(build("p,c\n\"" + cell + "\",a\n", "--geo --color c --axes " + axes).warnings())
        .isEmpty();
    assertThat(rows()).containsExactly("40.79,-73.95,a");
  }

  @Test
  void theOrderOfCoordinatesIsNeverGuessed() throws IOException {
    build("p,c\n\"1.5, 2\",a\n", "--geo --axes p.lat,p.lon --color c").fails(2, "lat=p.1");
    build("p,c\nPOINT (1 2),a\n", "--axes p --color c").fails(1, "COL.lat,COL.lon");
    assertThat(build("p,c\nPOINT (1 2),a\n", "--geo --axes p.1,p.2 --color c").warnings())
        .singleElement()
        .asString()
        .contains("p.lat,p.lon");
  }

  @Test
  void aPlusJoinsADateAndATimeUnlessAColumnHasIt() throws IOException {
    build("d,t,c\n2024-01-31,9:30 PM,a\n", "--axes when=d+t --color c").succeeds();
    assertThat(rows()).containsExactly("2024-01-31T21:30:00Z,a");
    build("d,t,d+t,c\n1,2,3,a\n", "--axes d+t --color c").succeeds();
    assertThat(rows()).containsExactly("3,a");
  }

  @Test
  void joinedFilesRepeatTheirHeaderUnitsAndTotals() throws IOException {
    String part = "\uFEFFx,y,c\nm,kg,\n1,2,a\nTotal (1 row),2,\n";
    assertThat(build(part + part, "--axes x,y --color c").succeeds().err())
        .contains("line 5: the header comes again", "units", "line 4", "line 8");
    assertThat(counts("")).containsExactly("a,2");
    build("x,y,c\n1,5,a\ny,x,c\n6,2,b\n", "--axes x,y --color c --skip-bad")
        .fails(1, "line 3", "another order");
  }

  @Test
  void aSubtotalIsABadRow() throws IOException {
    build("x,c\n1,a\nTotal,\n2,b\n", PLAIN + " --skip-bad").succeeds();
    assertThat(rows()).containsExactly("1,a", "2,b");
  }

  @Test
  void sparksQuotesAreToldFromPathsThatEndInABackslash() throws IOException {
    build("x,c\n1,\"say \\\"hi\\\", ok\"\n", PLAIN).succeeds();
    assertThat(rows()).containsExactly("1,\"say \"\"hi\"\", ok\"");
    build("x,c\n1,\"C:\\dir\\\"\n2,\"b\"\n", PLAIN).succeeds();
    assertThat(rows()).containsExactly("1,C:\\dir\\", "2,b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'a':", "{'x':1,'c':[", "{'type':'FeatureCollection','features':["})
  void deepNestingIsOneLine(String opening) throws IOException {
    json(opening.repeat(100_000), GEO).fails(1, "nested more than 1,000 levels");
    gamut("build ~/in.csv").fails(2, "--axes");
  }
}
