package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds and polygons that wrap, and {@code --short-edges}. */
class DateLineTest extends CommandLineFixture {
  private static final String GEO = "--geo --axes lat,lon --color c";
  private static final String PLACES = "lat,lon,c\n-17,178,a\n-17,-178,b\n-17,0,c\n-85,30,p\n";
  private static final String ACROSS =
      "--polygon 'POLYGON((170 -20,-170 -20,-170 -10,170 -10,170 -20))'";

  @BeforeEach
  void buildPlaces() throws IOException {
    build(PLACES, GEO).succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "170..190, ab",
    "-190..-170, ab",
    "182..193, b",
    "182, b",
    "350..10, c",
    "190..-170, ''",
    "181.5..182.5, b",
    "182.2..182.7, ''",
    "182.7..182.2, abcp",
    "179.5..179.9, ''",
    "100..460, abcp",
    "170.., a",
    "170..721, a"
  })
  void boundsWrapOnBothTypesOfAxis(String span, String expected) throws IOException {
    assertThat(colorsWhere("lon=" + span)).isEqualTo(expected);
    build(PLACES, "--geo --axes lat:long,lon:long --color c").succeeds();
    assertThat(colorsWhere("lon=" + span)).isEqualTo(expected);
  }

  @Test
  void aBoundIsMovedBeforeItIsRoundedAndTheDateLineIsOneMeridian() throws IOException {
    build("lat,lon,c\n0,-177.9,a\n0,-0.1,b\n0,180,c\n0,-180,d\n", GEO).succeeds();
    assertThat(colorsWhere("lon=182.1..190")).isEqualTo("a");
    assertThat(colorsWhere("lon=359.9")).isEqualTo("b");
    assertThat(colorsWhere("lon=-360.1")).isEqualTo("b");
    assertThat(colorsWhere("lon=180")).isEqualTo("cd");
    assertThat(colorsWhere("lon=170..180")).isEqualTo("cd");
    assertThat(colors("--where lon=170..360 --where lon=-179..179")).isEqualTo("ab");
    assertThat(colors("--polygon 'POLYGON((170 0,180 -5,180 5,170 0))'")).isEqualTo("cd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(170 -20,190 -20,190 -10,170 -10,170 -20) | ab | false | ab",
        "(170 -20,-170 -20,-170 -10,170 -10,170 -20) | c | true | ab",
        "(0 -80,120 -79,-120 -78,0 -80) | '' | true | p",
        "(0 -80,-120 -78,120 -79,0 -80) | '' | true | p",
        "(0 80,120 79,-120 78,0 80) | '' | true | ''",
        "(0 -5,120 -6,-120 -7,0 -5),(0 -80,120 -79,-120 -78,0 -80) | '' | true | abc",
        "(-180 -90,180 -90,180 90,-180 90,-180 -90) | abcp | false | abcp",
        "(-180 -20,180 -20,180 -10,-180 -10,-180 -20) | abc | false | abc",
        "(-180 -80,0 -70,180 -80,180 -90,-180 -90,-180 -80) | p | false | p",
        "(-180 -20,0 -20,180 -20,180 90,-180 90,-180 -20) | abc | false | abc",
        "(-180 -80,-60 -70,60 -70,180 -80,-180 -80) | '' | false | p",
        "(0 -20,170 -20,340 -20,400 -20,400 0,340 0,170 0,0 0,0 -20) | abc | false | abc",
        "(170 -20,190 -20,190 0,170 0,170 -20),(-179 -18,-175 -18,-179 -9,-179 -18) | ab | false | a"
      })
  void aPolygonWithAndWithoutShortEdges(
      String rings, String asWritten, boolean warns, String shortened) {
    String command = "colors ~/i.gamut --format csv --polygon 'POLYGON(" + rings + ")'";
    Result plain = gamut(command);
    assertThat(String.join("", plain.rows())).isEqualTo(asWritten);
    assertThat(plain.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("--short-edges"));
    Result flagged = gamut(command + " --short-edges");
    assertThat(String.join("", flagged.rows())).isEqualTo(shortened);
    assertThat(flagged.warnings()).isEmpty();
  }

  @Test
  void theFlagAppliesToItsOwnLineOrToAll() throws IOException {
    write("q.txt", ACROSS + "\n--short-edges " + ACROSS + "\n" + ACROSS + "\n");
    Result result = gamut("colors ~/i.gamut --format csv --queries ~/q.txt");
    assertThat(result.rows()).containsExactly("1,c", "2,a", "2,b", "3,c");
    assertThat(result.warnings()).singleElement().asString().contains("(170.0 -20.0)");
    assertThat(colors("--queries ~/q.txt --short-edges")).isEqualTo("1,a1,b2,a2,b3,a3,b");
    write("q.txt", "--short-edges\n--where lat=..0\n");
    assertThat(colors("--queries ~/q.txt " + ACROSS)).isEqualTo("1,a1,b2,c");
  }

  @Test
  void theFlagTakesNoValueAndNeedsAGeoIndex() throws IOException {
    write("q.txt", "--short-edges=1\n");
    gamut("count ~/i.gamut --queries ~/q.txt").fails(2, "line 1", "takes no value");
    write("q.txt", "--short-edge\n");
    gamut("count ~/i.gamut --queries ~/q.txt").fails(2, "line 1", "--short-edges");
    gamut("count ~/i.gamut --polygon 'POLYGON((0 0,800 0,0 9,0 0))'").fails(2, "off the globe");
    build(PLACES, "--axes lon,lat --color c").succeeds();
    assertThat(gamut("count ~/i.gamut " + ACROSS).warnings()).isEmpty();
    gamut("count ~/i.gamut --short-edges " + ACROSS).fails(2, "--short-edges", "without --geo");
  }

  @Test
  void aCrossingIsSoughtAmongTheShortEdges() {
    String bowTie = "--polygon 'POLYGON((170 -20,-170 -10,-170 -20,170 -10,170 -20))'";
    assertThat(gamut("count ~/i.gamut --short-edges " + bowTie).warnings())
        .singleElement()
        .asString()
        .contains("crosses");
  }
}
