package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --regions}, and GeoJSON in {@code --polygon}. Here ` stands for JSON's quote. */
class GeoJsonTest extends CommandLineFixture {
  private static final String POINT = "{`type`:`Point`,`coordinates`:[1,1]}";

  @BeforeEach
  void buildIndex() throws IOException {
    build(
            "lat,lon,c\n1,1,a\n1,5,b\n5,1,c\n-17,178,d\n-17,-178,e\n",
            "--geo --axes lat,lon --color c")
        .succeeds();
  }

  @Test
  void regionsAreThoseOfAScan() throws IOException {
    Random random = new Random(19);
    int[][] points = new int[2000][];
    StringBuilder csv = new StringBuilder("x,y,c\n");
    for (int i = 0; i < points.length; i++) {
      points[i] = new int[] {random.nextInt(100), random.nextInt(100), random.nextInt(3)};
      csv.append(points[i][0] + "," + points[i][1] + "," + points[i][2] + "\n");
    }
    build(csv.toString(), "--axes x,y --color c").succeeds();
    List<String> features = new ArrayList<>();
    List<String> scan = new ArrayList<>();
    for (int region = 30; region > 0; region--) {
      int x = random.nextInt(90);
      int y = random.nextInt(90);
      features.add(feature("`name`:`r" + region + "`", box(x, y, x + 30, y + 20)));
      int[] halves = new int[2];
      for (int[] p : points) {
        if (p[0] >= x && p[0] <= x + 30 && p[1] >= Math.max(y, 10) && p[1] <= y + 20 && p[2] == 1) {
          halves[p[0] / 50]++;
        }
      }
      scan.addAll(List.of("1,r" + region + ",0," + halves[0], "1,r" + region + ",50," + halves[1]));
    }
    save(collection(features.toArray(String[]::new)));
    write("q", "--where y=10..\n");
    Result result =
        gamut("total ~/i.gamut --regions ~/g --by x=50 --only 1 --queries ~/q --format csv");
    assertThat(result.out()).startsWith("query,region,x,count\n");
    assertThat(result.rows()).isEqualTo(scan);
  }

  @Test
  void aPolygonIsAGeometryAFeatureOrAUnion() throws IOException {
    assertThat(within(box(0, 0, 6, 2))).isEqualTo("ab");
    assertThat(within(feature("`a`:{`type`:[[{}]]},`b`:NaN", box(0, 0, 2, 6)))).isEqualTo("ac");
    assertThat(within(collection(feature("", box(0, 0, 6, 2)), feature("", box(0, 0, 2, 6)))))
        .isEqualTo("abc");
    assertThat(within(box(0, 0, 2, 2) + "\n" + box(4, 0, 6, 2))).isEqualTo("ab");
    assertThat(
            within(
                "{`geometries`:["
                    + POINT
                    + ","
                    + box(4, 0, 6, 2)
                    + "],`type`:`GeometryCollection`}"))
        .isEqualTo("b");
    assertThat(within(collection())).isEmpty();
  }

  @Test
  void holesHeightsEmptyPartsAndAnyOrderOfMembersAreRead() throws IOException {
    String shell = "[[0,0,9],[7,0],[7,7,9,9],[0,7e0,null],[0,0,9]]";
    String hole = "[[0.5,0.5],[2,0.5],[2,2],[0.5,2],[0.5,0.5]]";
    assertThat(within("{`coordinates`:[[],[" + shell + ",[]," + hole + "]],`type`:`MultiPolygon`}"))
        .isEqualTo("bc");
  }

  @Test
  void gzipAndShortEdgesWorkForBoth() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("g")))) {
      out.write(
          feature("`name`:`Fiji`", box(170, -20, -170, -10)).replace('`', '"').getBytes(UTF_8));
    }
    assertThat(colors("--polygon @~/g --short-edges")).isEqualTo("de");
    assertThat(counts("--regions ~/g --short-edges")).containsExactly("Fiji,d,1", "Fiji,e,1");
    assertThat(gamut("count ~/i.gamut --regions ~/g").warnings())
        .singleElement()
        .asString()
        .contains("feature 1 ('Fiji')", "--short-edges");
  }

  @Test
  void everyFeatureHasAnAnswerAndALabel() throws IOException {
    save(
        collection(
            feature("`k`:`=A1`", box(0, 0, 6, 2)),
            feature("`k`:1.50", "null"),
            feature("`k`:null", box(0, 0, 2, 2)),
            feature("`k`:`=A1`", POINT)));
    Result result = gamut("total ~/i.gamut --regions ~/g --label k --format csv");
    assertThat(result.rows()).containsExactly("'=A1,2", "1.50,0", "3,1", "'=A1,0");
    assertThat(result.warnings()).hasSize(3);
    assertThat(result.err())
        .contains("feature 2 has no geometry (2 such", "feature 3 has no 'k'", "features 1 and 4");
  }

  @Test
  void theUsualLabelIsTheNameTheIdOrTheNumber() throws IOException {
    String square = box(0, 0, 2, 2);
    save(
        collection(
            feature("`NAME`:`n`", square), "{`id`:7," + feature("", square).substring(1), square));
    assertThat(gamut("rows ~/i.gamut --regions ~/g --format csv").rows())
        .containsExactly("n,1.0,1.0,a", "7,1.0,1.0,a", "3,1.0,1.0,a");
  }

  @Test
  void aForeignCrsIsRefusedOnlyOnTheGlobe() throws IOException {
    String named =
        "{`crs`:{`type`:`name`,`properties`:{`name`:`%s`}}," + box(0, 0, 2, 2).substring(1);
    assertThat(within(named.replace("%s", "urn:ogc:def:crs:OGC:1.3:CRS84"))).isEqualTo("a");
    save(named.replace("%s", "urn:ogc:def:crs:EPSG::3857"));
    gamut("count ~/i.gamut --regions ~/g").fails(2, "EPSG::3857", "EPSG:4326");
    build("x,y,c\n1,1,z\n", "--axes x,y --color c").succeeds();
    assertThat(colors("--polygon @~/g")).isEqualTo("z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{`type`:`Polygon`,`coordinates`:[[[0,0] | line 1: not valid JSON",
        "{`type`:`Topology`} | the type 'Topology'",
        "{`type`:`Polygon`} | has no coordinates",
        "{`type`:`Polygon`,`coordinates`:[[0,0],[1,1]]} | [[[x, y]]]",
        "{`type`:`Polygon`,`coordinates`:[[[0]]]} | second number",
        "{`type`:`Polygon`,`coordinates`:[[[`0`,`1`]]]} | expected a number",
        "{`type`:`Polygon`,`coordinates`:[[[NaN,1]]]} | NaN",
        "{`type`:`Polygon`,`coordinates`:[[[0,0],[1,0],[1,1]]]} | not closed",
        "{`type`:`Polygon`,`coordinates`:[[[0,0],[1,0],[1,91],[0,0]]]} | 91",
        "{`type`:`Point`,`coordinates`:[0,0]} | feature 1 has a Point",
        "{`features`:[3]} | expected a GeoJSON object"
      })
  void badFilesAreRefused(String json, String cause) throws IOException {
    save(json);
    gamut("total ~/i.gamut --regions ~/g --format csv").fails(2, "--regions", cause);
    gamut("total ~/i.gamut --polygon @~/g").fails(2, "--polygon", cause);
  }

  @Test
  void deepNestingIsAnErrorAndNoCrash() throws IOException {
    save("{`coordinates`:" + "[".repeat(100_000));
    gamut("total ~/i.gamut --regions ~/g").fails(2, "nesting depth");
  }

  @Test
  void badFlagsAreRefused() throws IOException {
    save(feature("`name`:`n`", box(0, 0, 2, 2)));
    write("q", "--where lat=1\n--near 0,0,5\n");
    gamut("total ~/i.gamut --regions ~/g --label nmae").fails(2, "did you mean 'name'?");
    gamut("total ~/i.gamut --label name").fails(2, "--label needs --regions");
    gamut("total ~/i.gamut --regions ~/g --near 0,0,5").fails(2, "one shape");
    gamut("total ~/i.gamut --regions ~/g --queries ~/q").fails(2, "line 2", "one shape");
    gamut("total ~/i.gamut --regions - --queries -").fails(2, "standard input");
    gamut("total ~/i.gamut --regions ~/none").fails(1, "no such file");
  }

  private String within(String json) throws IOException {
    save(json);
    return colors("--polygon @~/g");
  }

  private void save(String json) throws IOException {
    write("g", json.replace('`', '"'));
  }

  private static String box(int west, int south, int east, int north) {
    return "{`type`:`Polygon`,`coordinates`:[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]]}"
        .formatted(west, south, east, north);
  }

  private static String feature(String properties, String geometry) {
    return "{`type`:`Feature`,`geometry`:" + geometry + ",`properties`:{" + properties + "}}";
  }

  private static String collection(String... features) {
    return "{`features`:[" + String.join(",", features) + "],`type`:`FeatureCollection`}";
  }
}
