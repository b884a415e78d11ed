package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --missing} and {@code --skip-bad}. */
class BadRowsTest extends CommandLineFixture {
  private static final String GEO = "--geo --axes lat,lon --color c";
  private static final String WEIGHTED = "--axes x --color c --weight w";

  @ParameterizedTest
  @ValueSource(strings = {"-9999", "-", "inf"})
  void aStandInForACoordinateNamesBothFlags(String cell) throws IOException {
    String csv = "lat,lon,c\n1,2,a\n" + cell + ",3,b\n4,5,c\n";
    build(csv, GEO).fails(1, "line 3, column lat", "'" + cell + "'", "--missing", "--skip-bad");
    assertThat(folder.resolve("i.gamut")).doesNotExist();

    assertThat(build(csv, GEO + " --missing X --missing " + cell).warnings())
        .containsExactly("gamut: warning: skipped 1 row with a missing value (lat: 1)");
    assertThat(colors("")).isEqualTo("ac");

    assertThat(build(csv, GEO + " --skip-bad").warnings())
        .singleElement()
        .asString()
        .contains("skipped 1 bad row", "line 3, column lat");
    assertThat(colors("")).isEqualTo("ac");
  }

  @Test
  void aStandInForAWeightKeepsItsRowOnlyIfItIsMissing() throws IOException {
    String csv = "x,c,w\n1,a,5\n2,a,X\n";
    build(csv, WEIGHTED).fails(1, "line 3, column w", "--missing", "--skip-bad");
    build(csv, WEIGHTED + " --missing x").succeeds();
    assertThat(counts("")).containsExactly("a,2,5");
    build(csv, WEIGHTED + " --skip-bad").succeeds();
    assertThat(counts("")).containsExactly("a,1,5");
    build(csv, WEIGHTED + " --missing X --strict --skip-bad").fails(1, "line 3", "--strict");
  }

  @Test
  void aMissingNumberOrTimeMatchesByValueAndNeverAColor() throws IOException {
    String csv =
        "x,t,c\n-9999.0,2024-01-01,a\n1,1900-01-01 00:00:00,b\n2,-9999,c\n3,2024-01-01,-9999\n";
    assertThat(build(csv, "--axes x,t --color c --missing -9999 --missing 1900-01-01").warnings())
        .containsExactly("gamut: warning: skipped 3 rows with a missing value (x: 1, t: 2)");
    assertThat(counts("")).containsExactly("-9999,1");
  }

  @Test
  void aRowOffTheGlobeNamesTheFlagAndIsNoSignOfLongitudesTo360() throws IOException {
    String csv = "lat,lon,c\n1,2,a\n91,181,b\n4,5,c\n";
    build(csv, GEO).fails(1, "line 3, column lat", "--skip-bad");
    Result skipping = build(csv, GEO + " --skip-bad");
    assertThat(skipping.warnings()).singleElement().asString().contains("skipped 1 bad row");
    assertThat(skipping.err()).contains("2 points, 2 colors");
    assertThat(gamut("inspect ~/i.gamut").out()).contains("1 bad row");
  }

  @ParameterizedTest
  @CsvSource({"-9999, 350, ac", "-5, 350, ab", "361, 350, ac", "-181, -180, ac"})
  void longitudesAreJudgedByTheGoodRows(String second, String third, String kept)
      throws IOException {
    build("lat,lon,c\n1,2,a\n1,%s,b\n1,%s,c\n".formatted(second, third), GEO + " --skip-bad")
        .succeeds();
    assertThat(colorsWhere("lon=-10..2") + colorsWhere("lon=-180")).isEqualTo(kept);
  }

  /** Each bad row has cells that would change a type, a unit, a scale or a reading. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,2024-01-01T00:00:00.5,1,z|y,X",
        "1.5,2,2024-01-01T00:00:00.5,oops,z|y,0.125",
        "91,2,2024-01-01T00:00:00.5,1,z|y,0.125",
        "1,2,2024-01-01T00:00:00.5,1.5,z|y,0.125",
        "1,2,2024-01-01T00:00:00.5,1,z|y,1e30",
        "1e999,2,2024-01-01,1,z,1",
        "\"1,5\",2,12/31/2024,1,z,€X",
        "1,2,2024-01-01,1,z,1,1",
        "1,2"
      })
  void aSkippedRowLeavesNoTrace(String bad) throws IOException {
    String options = "--geo --axes lat,lon,t,n:long --color c --weight w --split pipe --skip-bad";
    String header = "lat,lon,t,n,c,w\n";
    String good = "1.5,2,31/12/2024,7,a|b,$3\n4,5,01/02/2024,8,b,4\n";
    build(header + good, options).succeeds();
    String expected = gamut("rows ~/i.gamut --format csv").succeeds().out();
    for (String body : new String[] {bad + "\n" + good, good + bad + "\n"}) {
      Result result = build(header + body, options);
      assertThat(result.warnings()).singleElement().asString().contains("skipped 1 bad row:");
      assertThat(result.err()).contains("3 points, 2 colors", "t (timestamp, seconds)");
      assertThat(gamut("rows ~/i.gamut --format csv").out()).isEqualTo(expected);
    }
  }

  @Test
  void onlyTheFirstFewAreShown() throws IOException {
    assertThat(build("x,c\n1,a\n" + "?,b\n".repeat(40), "--axes x --color c --skip-bad").warnings())
        .singleElement()
        .asString()
        .contains("skipped 40 bad rows", "line 3,", "line 7,")
        .doesNotContain("line 8,");
  }

  @Test
  void aRaggedRowNamesTheFlag() throws IOException {
    build("x,c\n1,a\n2,b,c\n", "--axes x --color c").fails(1, "line 3", "3 fields", "--skip-bad");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.5        | 2,5        | 3,5        | --decimal     | --decimal comma
          31/01/2024 | 01/30/2024 | 01/31/2024 | --date-format | --date-format mdy
          """)
  void twoReadingsStopTheBuildUntilAFlagChooses(
      String first, String second, String third, String named, String choice) throws IOException {
    String csv = "x\tc\n%s\ta\n%s\tb\n%s\tc\n".formatted(first, second, third);
    build(csv, "--axes x --color c --skip-bad").fails(1, "line 3", named);
    build(csv, "--axes x --color c --skip-bad " + choice).succeeds();
    assertThat(colors("")).isEqualTo("bc");
  }

  @Test
  void oneStrayNumberDoesNotCostAColumnItsTimes() throws IOException {
    String csv = "x,c\n0,a\n2024-01-01,b\n2024-01-02,c\n";
    build(csv, "--axes x --color c --skip-bad").fails(1, "both numbers and times", "x:timestamp");
    build(csv, "--axes x:timestamp --color c --skip-bad").succeeds();
    assertThat(colors("")).isEqualTo("bc");
  }

  @Test
  void nothingButBadRowsIsAnError() throws IOException {
    build("x,c\n1484820000,a\n", "--axes x:timestamp --color c --skip-bad")
        .fails(1, "epoch-s", "leaves no row");
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }
}
