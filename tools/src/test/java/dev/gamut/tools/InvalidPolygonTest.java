package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Polygons that are not valid have an answer, and only a true crossing gets a warning. */
class InvalidPolygonTest extends CommandLineFixture {
  private static final String SQUARE = "(0 0,4 0,4 4,0 4,0 0)";
  private static final String BOW_TIE = "POLYGON((0 0,4 4,4 0,0 4,0 0))";

  @BeforeEach
  void buildPoints() throws IOException {
    build("x,y,c\n1,2,a\n2,2,b\n3,2,c\n2,1,d\n5,2,e\n", "--axes x,y --color c").succeeds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BOW_TIE + " | abc | true",
        "POLYGON((0 0,2 2,4 4,4 0,2 2,0 4,0 0)) | abc | true",
        "POLYGON((0 0,2 2,4 4,4 0,0 4,0 0)) | abc | true",
        "POLYGON((0 0,2 2,4 0,4 4,2 2,0 4,0 0)) | abc | false",
        "POLYGON((0 0,4 0,4 4,2 0,0 4,0 0)) | ac | false",
        "POLYGON((0 0,4 0,4 2,6 2,4 2,4 4,0 4,0 0)) | abcde | false",
        "POLYGON(" + SQUARE + ",(2.5 1,6 1,6 3,2.5 3,2.5 1)) | abde | true",
        "POLYGON(" + SQUARE + ",(0 1,1.5 1,1.5 3,0 3,0 1)) | bcd | false",
        "POLYGON(" + SQUARE + "," + SQUARE + ") | '' | false",
        "POLYGON(" + SQUARE + ",EMPTY) | abcd | false",
        "POLYGON(" + SQUARE + ",(5 2)) | abcde | false",
        "POLYGON((2 2,2 2,2 2,2 2)) | b | false",
        "POLYGON((0 2,3 2,0 2)) | abc | false",
        "POLYGON((2 0,2 3)) | bd | false",
        "MULTIPOLYGON((" + SQUARE + "),EMPTY,(" + SQUARE + ")) | abcd | false",
        "MULTIPOLYGON((" + SQUARE + "),((4 0,6 0,6 4,4 4,4 0))) | abcde | false",
        "MULTIPOLYGON((" + SQUARE + "),((2.5 1,6 1,6 3,2.5 3,2.5 1))) | abcde | false"
      })
  void answersAndWarns(String wkt, String expected, boolean crosses) {
    Result result = gamut("colors ~/i.gamut --format csv --polygon '" + wkt + "'");
    assertThat(String.join("", result.rows())).isEqualTo(expected);
    assertThat(result.warnings())
        .hasSize(crosses ? 1 : 0)
        .allMatch(warning -> warning.contains("crosses"));
  }

  @Test
  void manyCrossingsGetOneWarning() throws IOException {
    write("q.txt", ("--polygon '" + BOW_TIE + "'\n").repeat(3));
    assertThat(gamut("count ~/i.gamut --queries ~/q.txt").warnings()).hasSize(1);
  }

  @Test
  void oneCrossingIsFoundInALargeOutline() throws IOException {
    StringBuilder wkt = new StringBuilder("POLYGON((0 9");
    for (int x = 1; x < 100_000; x++) {
      wkt.append(',').append(x).append(' ').append(x == 70_001 ? -1 : 9 + x % 2);
    }
    write("saw.wkt", wkt + ",100000 0,0 0,0 9))");
    assertThat(gamut("count ~/i.gamut --polygon @~/saw.wkt").warnings())
        .singleElement()
        .asString()
        .contains("(70001.0 -1.0)");
  }
}
