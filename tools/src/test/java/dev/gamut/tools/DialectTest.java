package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.query.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way of saving a table gives the very bytes that its clean twin gives. */
class DialectTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes t,x --color c --weight w";
  private static final String BOM = Character.toString(0xFEFF);
  private static final String CLEAN =
      """
      t,x,c,w
      2024-01-02,1234.5,Zürich,1200
      2024-03-25,-0.25,NA,3
      """;
  private static final String JSON =
      """
      {"t":"2024-01-02","x":1234.5,"c":"Zürich","w":1200}
      {"w":3,"c":"NA","x":-2.5e-1,"t":"2024-03-25"}
      """;

  static Stream<Arguments> twins() throws IOException {
    return Stream.of(
        Arguments.of("UTF-16LE", (BOM + CLEAN).getBytes(UTF_16LE)),
        Arguments.of("UTF-16BE", (BOM + CLEAN).getBytes(UTF_16BE)),
        Arguments.of("UTF-16LE unmarked", CLEAN.getBytes(UTF_16LE)),
        Arguments.of("UTF-16BE unmarked", CLEAN.getBytes(UTF_16BE)),
        Arguments.of("UTF-32LE", (BOM + CLEAN).getBytes(Charset.forName("UTF-32LE"))),
        Arguments.of("UTF-32BE", (BOM + CLEAN).getBytes(Charset.forName("UTF-32BE"))),
        Arguments.of("gzip in two members", gzip(CLEAN.substring(0, 20), CLEAN.substring(20))),
        Arguments.of("Windows-1252", CLEAN.replace("1200", "1\u00a0200").getBytes(ISO_8859_1)),
        twin("JSON Lines", JSON),
        twin("JSON with a mark, CRLF and blank lines", BOM + JSON.replace("\n", "\r\n\r\n")),
        twin("JSON with comments", "// exported\n# by hand\n" + JSON.replace("}", ",}")),
        twin("JSON array", "[\n" + JSON.replace("}\n{", "},\n{") + "]"),
        twin("JSON over several lines", JSON.replace(",", ",\n  ")),
        twin("JSON with quoted numbers", JSON.replace("1234.5", "\"1,234.5\"")),
        twin("JSON with escapes", JSON.replace("ü", "\\u00fc").replace("\"x\"", "\" X\"")),
        twin("JSON with more keys", JSON.replace("{", "{\"z\":{\"x\":[1,{\"c\":2}]},")),
        Arguments.of("JSON in UTF-16", JSON.getBytes(UTF_16LE)),
        Arguments.of("JSON in gzip", gzip(JSON)),
        twin("quoted tabs", CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t')),
        twin("UTF-8 with a mark", BOM + CLEAN),
        twin("CRLF", CLEAN.replace("\n", "\r\n")),
        twin("CR", CLEAN.replace('\n', '\r')),
        twin("no final line end", CLEAN.strip()),
        twin("semicolons", CLEAN.replace(',', ';')),
        twin("tabs", CLEAN.replace(',', '\t')),
        twin("aligned pipes", CLEAN.replace(",", " | ")),
        twin("sep line", "sep=^\r\n" + CLEAN.replace(',', '^')),
        twin("spaces after commas", CLEAN.replace(",", ", ").replace("NA", "\"NA\"")),
        twin("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        twin("quoted and spaced", CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", ")),
        twin("blank rows", "\n" + CLEAN.replace("\n", "\n\n  \n,,,\n")),
        twin("title lines", "\"Sales, 2024\n# by c; t\n,,,\n" + CLEAN),
        twin("header case and padding", CLEAN.replace("t,x,c,w", "T ,X , C,W ")),
        twin("trailing delimiters", CLEAN.replace("\n", ",\n")),
        twin("trailing delimiter in the header", CLEAN.replace("w\n", "w,\n")),
        twin("trailing delimiters in the rows", CLEAN.replaceAll("(\\d)\n", "$1,\n")),
        twin("padded numbers", CLEAN.replace("-0.25", " -0.25\u00a0")),
        twin("exponents", CLEAN.replace("1234.5", "1.2345E+03").replace("1200", "1.2e3")),
        twin("thousands", CLEAN.replace("1234.5", "\"1,234.5\"").replace("1200", "\"1,200\"")),
        twin("German", "t;x;c;w\n02.01.2024;1.234,5;Zürich;1.200\n25.03.2024;-0,25;NA;3\n"),
        twin("American", "t,x,c,w\n1/2/2024,1234.5,Zürich,1200\n3/25/2024,(0.25),NA,3\n"),
        twin(
            "more columns",
            "w,z,c,x,t\n1200,\"\n\",Zürich,1234.5,2024-01-02\n3,,NA,-.25,2024-03-25"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("twins")
  void givesTheSameIndex(String name, byte[] twin) throws IOException {
    build(CLEAN, OPTIONS).succeeds();
    assertThat(counts("--where t=2024-01-02 --where x=1234.5")).containsExactly("Zürich,1,1200");
    List<String> expected = indexContent();
    build(twin, OPTIONS).succeeds();
    assertThat(indexContent()).as(name).isEqualTo(expected);
  }

  static Stream<Arguments> twinsThatNeedAFlag() {
    return Stream.of(
        Arguments.of("--delimiter '#'", CLEAN.replace(',', '#')),
        Arguments.of("--delimiter space", CLEAN.replace(',', ' ')),
        Arguments.of("--delimiter tab", "sep=;\n" + CLEAN.replace(',', '\t')),
        Arguments.of("--quote single", CLEAN.replaceAll("[^,\n]+", "'$0'")),
        Arguments.of("--quote none", CLEAN.replaceAll("(?m)^(?=.)", "\"a,")),
        Arguments.of("--skip-lines 2", "t,x,c,w\nwhen,where,what,how much\n" + CLEAN),
        Arguments.of("--skip-lines 150", "title\n".repeat(150) + CLEAN),
        Arguments.of("--trim", CLEAN.replace("NA", " NA ")),
        Arguments.of("--trim", JSON.replace("NA", " NA ")),
        Arguments.of("--no-trim", CLEAN.replace("t,x,c,w", "t, x, c, w")),
        Arguments.of("--input-format csv", "[1] A title\n" + CLEAN),
        Arguments.of("--input-format jsonl", " ".repeat(1 << 20) + JSON));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("twinsThatNeedAFlag")
  void aFlagOverridesDetection(String flag, String twin) throws IOException {
    build(CLEAN, OPTIONS).succeeds();
    List<String> expected = indexContent();
    build(twin, OPTIONS + " " + flag).succeeds();
    assertThat(indexContent()).isEqualTo(expected);
  }

  @Test
  void noTrimKeepsWhatAPaddedHeaderWouldDrop() throws IOException {
    build("x, c\n1, a\n", "--axes x --color c --no-trim").succeeds();
    assertThat(counts("")).containsExactly(" a,1");
  }

  @Test
  void anEndlessFieldOrRowIsAnErrorWithItsLine() throws IOException {
    String options = "--axes x --color c";
    build("x,c\n1,a\n2,\"b\n" + "3,c\n".repeat(5_000_000), options)
        .fails(1, "line 3, field 2", "16,777,216 characters");
    build("x,c\n1,a\n" + "123,".repeat(5_000_000), options).fails(1, "line 3", "row is longer");
    build("{\"x\":1,\"c\":\"" + "a".repeat(17_000_000), options).fails(1, "line 1", "16777216");
  }

  @Test
  void severalInputsEachHaveTheirOwnDialect() throws IOException {
    write("a.csv", "x,c\n1,a\n");
    stdin = gzip("C;X\nb;2.5\n");
    gamut("build ~/a.csv - -o ~/i.gamut --axes x --color c").succeeds();
    assertThat(colorsWhere("x=1")).isEqualTo("a");
    assertThat(colorsWhere("x=2.5")).isEqualTo("b");
  }

  @Test
  void aReadingThatOnlyAnotherInputSettlesGetsAWarning() throws IOException {
    write("eu.csv", "t;x;c\n31.01.2024;1,5;a\n");
    write("us.csv", "t,x,c\n1/2/2024,\"1,234\",b\n");
    String build = "build ~/us.csv ~/eu.csv -o ~/i.gamut --axes t,x --color c";
    assertThat(gamut(build).succeeds().err())
        .contains("us.csv: '1,234' has two readings", "us.csv: '1/2/2024' has two readings");
    assertThat(gamut(build + " --decimal comma --date-format dmy").succeeds().warnings()).isEmpty();
  }

  @Test
  void aDelimiterAtTheEndOfEveryRowDoesNotHideAnUnquotedOne() throws IOException {
    build("x,c,\n1,Smith, John,\n2,Lee,\n", "--axes x --color c").fails(1, "line 2", "4 fields");
  }

  @Test
  void anAmbiguousNumberAsksForTheMark() throws IOException {
    buildAxis("5", "1,234").fails(1, "line 3, column x: '1,234' could be 1234 or 1.234; add --dec");
    String csv = "x;c\n1.234;a\n";
    build(csv, "--axes x --color c").fails(1, "line 2", "'1.234'", "--decimal");
    build(csv, "--axes x --color c --decimal comma").succeeds();
    assertThat(colorsWhere("x=1234")).isEqualTo("a");
    build(csv, "--axes x --color c --decimal point").succeeds();
    assertThat(colorsWhere("x=1.234")).isEqualTo("a");
  }

  @Test
  void aLaterValueSettlesTheMark() throws IOException {
    assertThat(buildAxis("1,234", "2.345", "0,5").warnings())
        .singleElement()
        .asString()
        .contains("line 3", "read '2.345' as 2345");
    assertThat(colorsWhere("x=1.234") + colorsWhere("x=2345")).isEqualTo("ab");
    assertThat(buildAxis("1.234").warnings()).isEmpty();
    assertThat(colorsWhere("x=1.234")).isEqualTo("a");
    buildAxis("0.5", "0,5").fails(1, "line 3", "'0,5' does not fit the decimal point", "'0.5'");
  }

  @Test
  void anAmbiguousDateAsksForTheOrder() throws IOException {
    String csv = "x,c\n01/01/2024,a\n01/02/2024,b\n";
    build(csv, "--axes x --color c").fails(1, "line 3", "'01/02/2024'", "--date-format");
    build(csv, "--axes x --color c --date-format dmy").succeeds();
    assertThat(colorsWhere("x=2024-02-01")).isEqualTo("b");
    build(csv, "--axes x --color c --date-format mdy").succeeds();
    assertThat(colorsWhere("x=2024-01-02")).isEqualTo("b");
    buildAxis("13/01/2024", "01/13/2024").fails(1, "line 3", "order dmy", "'13/01/2024'");
  }

  @Test
  void linesAreCountedThroughTitlesBlanksAndQuotedBreaks() throws IOException {
    Result result =
        build("Title\r\n\r\nx,c\r\n1,\"a\r\nb\"\r\n\r\nbad,c\r\n", "--axes x --color c");
    assertThat(result.err()).contains("skipped 2 lines above the header", "line 7, column x");
  }

  @Test
  void aRowOfTotalsIsPointedOut() throws IOException {
    assertThat(build("c,x\na,1\nTotal,1\n\n", "--axes x --color c").warnings())
        .singleElement()
        .asString()
        .contains("line 3", "'Total'");
  }

  @Test
  void malformedFilesNameTheLine() throws IOException {
    String options = "--axes x --color c";
    build("x,c\n1,a\n2\n", options).fails(1, "line 3", "1 field, but the header has 2");
    build("x,c\n1,500,a\n", options).fails(1, "line 2", "3 fields");
    build("x,c\n1,a\n1,500,\n", options).fails(1, "line 3", "3 fields");
    build("x,c\n1,a\n2,\"b\n3,c\n", options).fails(1, "line 3, field 2", "quote");
    build("x,c\n1,\"a\"b\n", options).fails(1, "line 2, field 2", "quote");
    build("x,c,x\n1,a,2\n", options).fails(1, "columns 1 and 3 are both named 'x'");
    build("\"x,c\n", options).fails(1, "no header line", "quotes");
    build("", options).fails(1, "in.csv", "empty");
    build(new byte[] {'B', 'Z', 3, 4, 0, 0}, options).fails(1, "in.csv: not a text file");
  }

  @Test
  void gzipCutShortIsNeverTakenForTheWhole() throws IOException {
    // Longer than the stretch in which the header is sought, so that the cut is met among the rows.
    byte[] whole = gzip("x,c\n" + ("1," + "a".repeat(1000) + "\n").repeat(2000));
    build(Arrays.copyOf(whole, whole.length - 20), "--axes x --color c").fails(1, "cut short");
    build(Arrays.copyOf(whole, 20), "--axes x --color c").fails(1, "cut short");
  }

  @Test
  void aLaterGzipMemberWithABadHeaderIsNotDropped() throws IOException {
    int secondStart = gzip("x,c\n1,a\n").length;
    byte[] whole = gzip("x,c\n1,a\n", "2,b\n");
    build(whole, "--axes x --color c").succeeds();
    assertThat(counts("")).containsExactly("a,1", "b,1");
    build(Arrays.copyOf(whole, secondStart + 1), "--axes x --color c").fails(1, "cut short");
    build(Arrays.copyOf(whole, secondStart + 7), "--axes x --color c").fails(1, "cut short");
    whole[secondStart] ^= 1;
    build(whole, "--axes x --color c").fails(1, "damaged");
  }

  private static Arguments twin(String name, String text) {
    return Arguments.of(name, text.getBytes(UTF_8));
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
        gzip.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
