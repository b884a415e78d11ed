package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildTest extends CommandLineFixture {
  private static final String WEIGHTED = "--axes x --color c --weight w";

  @Test
  void reportsOnStandardErrorAlone() throws IOException {
    Result result = build("n,d,t,c\n1.0,1.5,2024-01-01,a\n", "--axes n,d,t --color c").succeeds();
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .hasLineCount(1)
        .contains("1 point, 1 color", "n (long), d (double), t (timestamp, seconds)");
  }

  @Test
  void colorsStayAsTyped() throws IOException {
    Result result = build("x,c\n1,NA\n2,00501\n3,\n4,501\n5,NA \n6,null\n", "--axes x --color c");
    assertThat(counts("")).containsExactly(",1", "00501,1", "501,1", "NA,1", "NA ,1", "null,1");
    assertThat(result.warnings()).singleElement().asString().contains("'NA' and 'NA '");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7|7.0", "7.0|7.00", "1.50|1.5", "501|00501", "1e3|1000", "7|7,0", "-0.0|0", "+7|7"})
  void colorsThatSpellOneNumberStayApartWithAWarning(String one, String other) throws IOException {
    write("a.csv", "x;c\n1;70\n1;" + one + "\n");
    write("b.csv", "x;c\n1;0.7\n1;" + other + "\n");
    assertThat(gamut("build ~/a.csv ~/b.csv -o ~/i.gamut --axes x --color c").warnings())
        .singleElement()
        .asString()
        .contains("'" + one + "'", "'" + other + "'", "separate colors");
    assertThat(counts("")).hasSize(4);
  }

  @Test
  void aColumnMayServeTwice() throws IOException {
    build("x\n007\n007\n", "--axes x --color x --weight x").succeeds();
    assertThat(counts("--where x=7")).containsExactly("007,2,14");
  }

  @Test
  void aHeaderAloneIsAnEmptyIndex() throws IOException {
    build("x,c\n", "--axes x:timestamp --color c").succeeds();
    assertThat(counts("--where x=2024-01-01")).isEmpty();
  }

  @Test
  void rowsWithMissingValuesAreCountedInOneWarning() throws IOException {
    Result result = build("x,c,w\n,a,1\nNA,b,null\n1,c,NaN\nn/a,d,0.5\n2,e,7\n", WEIGHTED);
    assertThat(result.warnings())
        .containsExactly(
            "gamut: warning: skipped 3 rows with a missing value (x: 3, w: 1)",
            "gamut: warning: column w: kept 1 row with a missing weight, which adds nothing to sums");
    assertThat(counts("")).containsExactly("c,1,0", "e,1,7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,c,w\n1,a,5\n2,a,\n3,b,\n",
        "x;c;w\n2;a; NA\n1;a;5,0\n3;b;#N/A\n",
        "{'x':1,'c':'a','w':5}\n{'x':2,'c':'a','w':null}\n{'x':3,'c':'b'}\n",
        "{'x':2,'c':'a','w':NaN}\n{'x':1,'c':'a','w':5}\n{'x':3,'c':'b','w':''}\n"
      })
  void aMissingWeightAddsNothingAndItsRowCounts(String table) throws IOException {
    String text = table.replace('\'', '"');
    assertThat(build(text, WEIGHTED).warnings()).singleElement().asString().contains("2 rows");
    assertThat(counts("")).containsExactly("a,2,5", "b,1,0");
    build(text, WEIGHTED + " --strict").fails(1, "column w", "without --strict, it adds nothing");
  }

  @Test
  void theIndexRemembersSkippedRowsThroughARebuild() throws IOException {
    String record = "skipped     2 rows with a missing value (x: 2, w: 1)\n";
    build("x,c,w\n,a,1\nNA,b,null\n2,e,7\n", WEIGHTED).succeeds();
    assertThat(gamut("inspect ~/i.gamut").out()).contains(record);
    gamut("rebuild ~/i.gamut").succeeds();
    assertThat(gamut("inspect ~/i.gamut").out()).contains(record);
    build("x,c,w\n2,e,7\n", WEIGHTED).succeeds();
    assertThat(gamut("inspect ~/i.gamut").succeeds().out()).doesNotContain("skipped");
  }

  @Test
  void strictRefusesAMissingValueButNotAnEmptyColor() throws IOException {
    build("x,c,w\n1,,1\n2,b,NA\n", WEIGHTED + " --strict").fails(1, "line 3, column w: 'NA'");
    assertThat(folder.resolve("i.gamut")).doesNotExist();
    build("x,c,w\n1,,1\n", WEIGHTED + " --strict").succeeds();
  }

  @ParameterizedTest
  @CsvSource({"lat, latitude", "latitdue, latitude", "contry, country", "population, pop"})
  void aMistypedColumnGetsASuggestion(String typed, String meant) throws IOException {
    build("latitude,country,pop\n1,a,2\n", "--color country --axes " + typed)
        .fails(2, "did you mean '" + meant + "'?");
    assertThat(gamut("build ~/in.csv -o ~/i.gamut --color country --axes height").err())
        .doesNotContain("did you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "12 kg", "Infinity", "0x10", "1d", "#1", "2024-01-01"})
  void aMalformedValueNamesFileLineColumnAndValue(String value) throws IOException {
    buildAxis("1", value).fails(1, "in.csv, line 3, column x: '" + value + "' is not a number");
  }

  @Test
  void malformedValuesAreFoundInEveryPlace() throws IOException {
    buildAxis("soon").fails(1, "line 2", "'soon' is not a number or a time");
    buildAxis("2024-01-01", "5").fails(1, "line 3", "'5' is not a time");
    buildAxis("1\n2").fails(1, "'1\\n2'");
    build("x,c,w\nNA,a,heavy\n", WEIGHTED).fails(1, "line 2, column w: 'heavy'");
  }

  @Test
  void theLastRowCanMakeAnAxisDouble() throws IOException {
    assertThat(build("x,c\n" + "1,a\n".repeat(5000) + "1.5,b\n", "--axes x --color c").err())
        .contains("x (double)");
    assertThat(counts("--where x=1")).containsExactly("a,5000");
    assertThat(counts("--where x=1.5")).containsExactly("b,1");
  }

  @Test
  void anIntegerIsRoundedOnlyOnRequest() throws IOException {
    String csv = "x,c\n1,a\n\nNA,b\n9007199254740993,c\n0.5,d\n";
    build(csv, "--axes x --color c").fails(1, "line 5", "'9007199254740993'", "'0.5'", "x:double");
    build(csv, "--axes x:long --color c").fails(1, "line 6", "'0.5' is not a 64-bit integer");
    assertThat(build(csv, "--axes x:double --color c").warnings().get(0))
        .contains("line 5", "rounded 1 such value");
    assertThat(colorsWhere("x=9007199254740992")).isEqualTo("c");
    buildAxis("123456789012345678901").fails(1, "line 2", "would lose digits");
    buildAxis("1e400").fails(1, "line 2", "too large for a double");
  }

  @Test
  void aLateFaultNamesTheFileThatItIsIn() throws IOException {
    write("a.csv", "x,c\n0.5,a\n");
    write("b.csv", "x,c\n1,a\n9007199254740993,a\n");
    gamut("build ~/a.csv ~/b.csv -o ~/i.gamut --axes x --color c").fails(1, "b.csv, line 3");
  }

  @Test
  void decimalsThatLoseDigitsGetAWarning() throws IOException {
    assertThat(buildAxis("0.1", "1.000000000000000056e-01", "0.10000000000000000000").warnings())
        .isEmpty();
    assertThat(colorsWhere("x=0.1")).isEqualTo("abc");
    assertThat(buildAxis("0.5", "1700000000.123456789", "1e-400").warnings())
        .singleElement()
        .asString()
        .contains("line 3", "rounded 2 such values");
    assertThat(colorsWhere("x=1700000000.123456789")).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource({"000, seconds", "5, milliseconds", "0005, microseconds", "0000005, nanoseconds"})
  void timesTakeTheCoarsestExactUnit(String fraction, String unit) throws IOException {
    String time = "1960-01-01T00:00:01." + fraction;
    assertThat(buildAxis("1960-01-01", time).err()).contains("(timestamp, " + unit + ")");
    assertThat(colorsWhere("x=" + time)).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.2, 0.3",
    "1.50, 2, 3.50",
    "9007199254740992, 1, 9007199254740993",
    "5, -5, 0",
    "12.0, 3.0, 15",
    "12.00, 3.00, 15.00",
    "1e-9, 0, 0.000000001",
    "1.500000000000000000e+02, 2.500000000000000000e-01, 150.25"
  })
  void weightsAreExact(String first, String second, String sum) throws IOException {
    build("x,c,w\n1,a," + first + "\n2,a," + second + "\n", WEIGHTED).succeeds();
    assertThat(counts("")).containsExactly("a,2," + sum);
  }

  @ParameterizedTest
  @CsvSource({
    "9223372036854775807, 1, could overflow",
    "1, 9223372036854775808, does not fit a 64-bit weight"
  })
  void weightsThatAreTooLargeAreRefused(String first, String second, String cause)
      throws IOException {
    build("x,c,w\n1,a," + first + "\n2,a," + second + "\n", WEIGHTED)
        .fails(1, "line 3, column w", cause);
  }

  @Test
  void aFailedBuildLeavesTheOldIndexAndNothingElse() throws IOException {
    buildAxis("1").succeeds();
    byte[] before = indexBytes();
    buildAxis("1", "oops").fails(1, "oops");
    build("x,c,w\n1,a,9223372036854775807\n2,a,1\n", WEIGHTED).fails(1, "overflow");
    assertThat(indexBytes()).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "i.gamut");
  }

  @Test
  void structuresAndSeedReachTheFile() throws IOException {
    String csv = "x,y,z,c\n1,2,3,a\n";
    build(csv, "--axes x,y,z --color c --with grid --without strips --seed -42").succeeds();
    assertThat(gamut("inspect ~/i.gamut").out())
        .contains("structures  tree, grid\n", "seed        -42\n");
    build(csv, "--axes x,y --color c --without grid").succeeds();
    assertThat(gamut("inspect ~/i.gamut").out()).contains("structures  tree\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --axes y --color c                            | line 1: no column 'y'; the header has: x, c
          --axes y --color z                            | the header has: x, c
          --axes x --color c --weight w                 | no column 'w'
          --axes x,x --color c                          | x
          --axes a,b,c,d,e,f,g,h,i --color c            | 8
          --axes x --color c --with forest              | but was 'forest'
          --axes x --color c --without tree             | tree
          --axes x --color c --with grid --without grid | both name grid
          --axes x --color c --seed many                | --seed
          --axes x --color c --with capped              | 2 axes
          --axes x --color c --with box                 | 3 axes
          --axes x --color c --orient le,ge             | three values
          --axes x --color c --orient le,le,ge          | needs --with
          --axes x --color c --orient le,up,ge          | 'up'
          --axes x --color c --max-bytes lots           | such as 500M
          --axes x --color c --max-bytes 99999999T      | too large
          --axes x --color c --encoding morse           | not a known encoding
          --axes x --color c --delimiter ab             | one character
          --axes x --color c --delimiter tab            | add --delimiter
          --axes x --color c --skip-lines -1            | negative
          --axes x --color c --no-header                | by number
          """)
  void badOptionsAreBadUsage(String options, String cause) throws IOException {
    build("x,c\n1,a\n", options).fails(2, cause);
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }

  @Test
  void badPathsAreNamed() throws IOException {
    Path input = write("in.csv", "x,c\n1,a\n");
    String options = " --axes x --color c";
    gamut("build ~/none.csv -o ~/i.gamut" + options).fails(1, "none.csv: no such file");
    Files.createDirectory(folder.resolve("empty"));
    gamut("build ~/empty -o ~/i.gamut --axes x --color c")
        .fails(1, "empty: the folder has no parts");
    gamut("build ~/in.csv -o ~/none/i.gamut" + options).fails(1, "no such folder");
    gamut("build ~/in.csv -o ~/" + options).fails(2, "regular file");
    gamut("build ~/in.csv -o ~/./in.csv" + options).fails(2, "its own input");
    assertThat(input).hasContent("x,c\n1,a\n");
  }

  @Test
  void anOptionalStructurePastTheLimitIsRefusedWithItsSize() throws IOException {
    String csv = "x,y,c\n1,2,a\n3,4,b\n";
    build(csv, "--axes x,y --color c --with capped --max-bytes 0.1K")
        .fails(1, "over the limit of 102");
    assertThat(folder.resolve("i.gamut")).doesNotExist();
    build(csv, "--axes x,y --color c --with capped --max-bytes 1MiB").succeeds();
    assertThat(gamut("count ~/i.gamut --using capped --where x=2.. --format csv").out())
        .isEqualTo("color,count\nb,1\n");
  }

  @Test
  void dominanceStructuresAnswerTheOrthantsThatTheyWereOrientedFor() throws IOException {
    build(
            "p,d,r,v\n1,1,5,a\n1,1,2,b\n9,1,5,c\n",
            "--axes p,d,r --color v --with dominance-ordered,dominance-sampled,box --orient le,le,ge")
        .succeeds();
    String query =
        "colors ~/i.gamut --where p=..5 --where d=..2 --where r=4.. --format csv --using ";
    assertThat(gamut(query + "dominance-ordered").out()).isEqualTo("color\na\n");
    assertThat(gamut(query + "dominance-sampled").out()).isEqualTo("color\na\n");
    assertThat(gamut(query + "box --where r=..5").out()).isEqualTo("color\na\n");
    gamut(query + "dominance-sampled --where r=..5").fails(2, "le,le,ge");
    gamut("count ~/i.gamut --format csv --using box").fails(2, "does not count");
  }
}
