package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest extends CommandLineFixture {
  private static final String FRAME =
      "POLYGON((-3 -4, 3 -4, 3 4, -3 4, -3 -4), (-1 -1, 1 -1, 1 1, -1 1, -1 -1))";

  @BeforeEach
  void buildIndex() throws IOException {
    build("x,y,z,c\n0,0,0,a\n1,1,5,b\n3,4,-5,c\n-3,-4,1,d\n6,0,2,e\n", "--axes x,y,z --color c")
        .succeeds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--circle 0,0,5 | abcd",
        "--circle 0,0,4.999 | ab",
        "--circle -3,-4,0 | d",
        "--circle=-3,-4,5 | ad",
        "--circle -.5,0,0.5 | a",
        "--circle \"6, 0, 5\" | ce",
        "--circle 0,0,inf | abcde",
        "--circle 0,0,5 --where z=1.. | bd",
        "--halfspace 1,1,2 | abd",
        "--halfspace -1,-1,-6 | ce",
        "--halfspace 0.1,0.2,0.3 | abd",
        "--halfspace 1e-300,0,0 | ad",
        "--halfspace 0,0,-1,-2 | be",
        "--halfspace 0,0,1e300,0 | ac",
        "--halfspace 1,1,1,inf | abcde",
        "--halfspace 1,1,-inf | ''",
        "--polygon \"" + FRAME + "\" | bcd",
        "--polygon \"" + FRAME + "\" --where z=..0 | c",
        "--polygon \"multipolygon(((0 0,1 0,0 1,0 0)),((5 -1,7 -1,6 1,5 -1)))\" | ae",
        "--polygon \"POLYGON EMPTY\" | ''"
      })
  void aShapeSelectsAlikeAsFlagsAndAsALine(String range, String expected) throws IOException {
    assertThat(colors(range)).isEqualTo(expected);
    write("q.txt", range + "\n");
    assertThat(colors("--queries ~/q.txt").replace("1,", "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--circle 0,0,-1 | radius",
        "--circle 0,0 | expected X,Y,R but found 2 values",
        "--circle 0,0,1, | found 4 values",
        "--circle 0,x,1 | 'x' is not a finite number",
        "--circle inf,0,1 | 'inf' is not a finite number",
        "--circle 0,0,NaN | 'NaN' is not a finite number",
        "--circle 0,0,1e999 | too large",
        "--circle 9007199254740993,0.5,1 | '9007199254740993' would be rounded",
        "--circle 9223372036854775809,0,1 | neither 64 bits nor a double",
        "--halfspace 1,2 | A,B,D or A,B,C,D",
        "--halfspace 1,1e-30,9007199254740993 | would be rounded",
        "--near 0,0,1 | without --geo",
        "--polygon \"POLYGON((0 0,1 0,1 1,0 1))\" | close",
        "--polygon \"POINT(0 0)\" | MULTIPOLYGON",
        "--polygon @ | name of a file",
        "--polygon @- | name of a file",
        "--halfspace 1,1,1 --circle 0,0,1 | only one shape"
      })
  void aBadShapeIsBadUsageBeforeAnyOutput(String range, String cause) throws IOException {
    Result direct = gamut("count ~/i.gamut --format csv " + range);
    direct.fails(2, range.substring(range.lastIndexOf("--")).replace("\"", "") + ": ", cause);
    write("q.txt", "--circle 0,0,9\n" + range + "\n");
    gamut("count ~/i.gamut --format csv --queries ~/q.txt")
        .fails(2, "q.txt, line 2: " + direct.err().substring("gamut: ".length()));
  }

  @Test
  void integersAreNeverRounded() throws IOException {
    build(
            "x,y,c\n9007199254740992,0,a\n9007199254740993,0,b\n9223372036854775807,0,c\n",
            "--axes x,y --color c")
        .succeeds();
    assertThat(colors("--circle 9007199254740993,0,0")).isEqualTo("b");
    assertThat(colors("--circle 9007199254740993,0,0.5")).isEqualTo("b");
    assertThat(colors("--circle 0,0,9007199254740993")).isEqualTo("ab");
    assertThat(colors("--circle 0,0,9223372036854775806")).isEqualTo("ab");
    assertThat(colors("--halfspace -1,0,-9007199254740993")).isEqualTo("bc");
    assertThat(colors("--halfspace -1,0.5,-9007199254740993")).isEqualTo("bc");
  }

  @Test
  void fractionsRoundAsTheCellsDid() throws IOException {
    build("x,y,c\n0.1,0.7,a\n0.2,0.7,b\n", "--axes x,y --color c").succeeds();
    assertThat(colors("--circle 0.1,0.7,0")).isEqualTo("a");
    assertThat(colors("--halfspace 1,0,0.1")).isEqualTo("a");
  }

  @Test
  void aShapeNeedsItsAxes() throws IOException {
    build("x,y,c\n1,2,a\n", "--axes x,y --color c").succeeds();
    gamut("colors ~/i.gamut --halfspace 1,1,1,1").fails(2, "--halfspace 1,1,1,1", "axes");
    buildAxis("1").succeeds();
    gamut("colors ~/i.gamut --circle 0,0,1").fails(2, "--circle 0,0,1", "axes");
  }

  @Test
  void aPolygonComesFromAFile() throws IOException {
    write("frame.wkt", FRAME.replace(", ", ",\r\n") + "\n");
    assertThat(colors("--polygon @~/frame.wkt")).isEqualTo("bcd");
    gamut("colors ~/i.gamut --polygon @~/none.wkt").fails(1, "none.wkt: no such file");
  }

  @Test
  void aShapeBesideTheQueriesAppliesToEveryLine() throws IOException {
    write("q.txt", "--where z=5\n--where z=..0\n");
    assertThat(counts("--circle 0,0,2 --queries ~/q.txt")).containsExactly("1,b,1", "2,a,1");
    write("q.txt", "--where z=5\n--circle 0,0,1\n");
    gamut("count ~/i.gamut --format csv --circle 0,0,2 --queries ~/q.txt")
        .fails(2, "q.txt, line 2: --circle 0,0,1", "shape");
  }

  @Test
  void wktWithoutQuotesInALineGetsAHint() throws IOException {
    write("q.txt", "--polygon " + FRAME + "\n");
    gamut("count ~/i.gamut --queries ~/q.txt").fails(2, "line 1", "needs quotes");
  }

  @Test
  void aBoxStructureRefusesAShape() {
    gamut("colors ~/i.gamut --format csv --circle 0,0,1 --using strips").fails(2, "--using strips");
  }

  @ParameterizedTest
  @ValueSource(strings = {"halfspace-ordered", "halfspace-sampled"})
  void aHalfspaceStructureReportsButDoesNotCount(String structure) {
    gamut("build ~/in.csv -o ~/i.gamut --axes x,y --color c --with " + structure).succeeds();
    String options = " ~/i.gamut --format csv --circle 0,0,2 --using " + structure;
    Result result = gamut("colors" + options + " --explain");
    assertThat(result.rows()).containsExactly("a", "b");
    assertThat(result.err()).startsWith(structure);
    gamut("count" + options).fails(2, "--using " + structure);
  }
}
