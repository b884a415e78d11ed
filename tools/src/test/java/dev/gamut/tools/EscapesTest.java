package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.ColorIndex;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The text dumps of Postgres and MySQL. */
class EscapesTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes x --color k";
  private static final String PAST_THE_SAMPLE = "x\tk\tz\n" + "1\ta\tpadding\n".repeat(100_000);

  @Test
  void aBareNullShowsTheDialect() throws IOException {
    assertThat(build("x\tk\n1\tc\\\\d\n2\t\\N\n\\N\te\n", OPTIONS).warnings())
        .containsExactly("gamut: warning: skipped 1 row with a missing value (x: 1)");
    assertThat(counts("")).containsExactly(",1", "c\\d,1");
  }

  static Stream<Arguments> escapes() {
    return Stream.of(
        Arguments.of("a\\t\\n\\r\\b\\f\\vz", "a\t\n\r\b\f\013z"),
        Arguments.of("a\\0\\Zz", "a\0\032z"),
        Arguments.of("\\101\\x42\\7\\x9z\\1011", "AB\7\tzA1"),
        Arguments.of("\\303\\251\\xe2\\x82\\xAC", "é€"),
        Arguments.of("🐂🐄🐅\\t", "🐂🐄🐅\t"),
        Arguments.of("\\\\N", "\\N"),
        Arguments.of("a\\\\", "a\\"),
        Arguments.of("a\\\tb", "a\tb"),
        Arguments.of("a\\\nb", "a\nb"),
        Arguments.of("a\\\r\nb", "a\r\nb"),
        Arguments.of("a\r\\\nb", "a\r\nb"),
        Arguments.of("\"Old", "\"Old"));
  }

  @ParameterizedTest
  @MethodSource("escapes")
  void everyEscapeIsUndone(String written, String meant) throws IOException {
    String rows = "1\t" + written + "\t\\N\n2\t" + written + "\tz\n";
    assertThat(build("x\tk\tz\n" + rows, OPTIONS).warnings()).isEmpty();
    assertThat(colorNames()).containsExactly(meant);
    build(rows, "--axes 1 --color 2").succeeds();
    assertThat(colorNames()).containsExactly(meant);
  }

  @Test
  void aFirstRowOfNullsIsNoHeader() throws IOException {
    assertThat(build("\\N\ta\n2\tb\n", "--axes x=1 --color 2").warnings())
        .containsExactly("gamut: warning: skipped 1 row with a missing value (x: 1)");
  }

  @Test
  void otherDelimitersKeepTheirQuotes() throws IOException {
    build("x,k,w\n1,\"say \\\"hi\\\", ok\",\\N\n2,a\\,b,1\n", OPTIONS + " --weight w").succeeds();
    assertThat(colorNames()).containsExactlyInAnyOrder("say \"hi\", ok", "a,b");
  }

  @Test
  void quotesBetweenTabsAreTextUnlessTheFirstLineIsQuoted() throws IOException {
    assertThat(build("x\tk\tz\n1\t\"a\"\t\\N\n", OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 2", "--quote");
    assertThat(colorNames()).containsExactly("\"a\"");
    assertThat(build("\"x\"\t\"k\"\t\"z\"\n1\t\"a\"\t\\N\n", OPTIONS).warnings()).isEmpty();
    assertThat(colorNames()).containsExactly("a");
  }

  @Test
  void theEndLineEndsTheTable() throws IOException {
    assertThat(build("x\tk\n1\ta\\\\b\n\\.\n\n", OPTIONS).warnings()).isEmpty();
    assertThat(colorNames()).containsExactly("a\\b");
    assertThat(build("x\tk\n1\ta\n\\.\n\n2\tb\n", OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 3", "passed over");
    assertThat(colorNames()).containsExactly("a");
  }

  @Test
  void escapedLineEndsCountAsLines() throws IOException {
    build("x\tk\tz\n1\ta\\\nb\t\\\n\n2\tc\t\\N\nbad\td\te\n", OPTIONS).fails(1, "line 6, column x");
  }

  @Test
  void theFlagOverridesDetection() throws IOException {
    build("x\tk\n1\ta\\tb\\q\n", OPTIONS + " --escapes backslash").succeeds();
    assertThat(colorNames()).containsExactly("a\tbq");
    assertThat(build("x\tk\n1\tc\\\\d\n2\t\\N\n", OPTIONS + " --escapes none").warnings())
        .isEmpty();
    assertThat(colorNames()).containsExactlyInAnyOrder("c\\\\d", "\\N");
    build("x\\k\n", OPTIONS + " --escapes backslash --delimiter '\\'").fails(2, "--delimiter");
  }

  @Test
  void escapedBytesAreInTheEncodingOfTheFile() throws IOException {
    String dump = "x\tk\tz\n1\t\\351\t\\N\n";
    build(dump, OPTIONS).fails(1, "line 2", "--encoding");
    build(dump, OPTIONS + " --encoding latin1").succeeds();
    assertThat(colorNames()).containsExactly("é");
  }

  @Test
  void aNullMetTooLateGetsAWarning() throws IOException {
    for (String row : List.of("\\N\ta\tz\n", "1\t\\N\tz\n", "1\ta\t\\N\n", "\\.\n")) {
      assertThat(build(PAST_THE_SAMPLE + row, OPTIONS).warnings().get(0))
          .contains("line 100002", "--escapes backslash");
    }
  }

  @Test
  void windowsPathsStayAsTyped() throws IOException {
    String paths = "x,k\n1,C:\\New\\table\\\n2,\"\\N\"\n3,\"a,\\N,b\"\n4,\\\\host\\N\n";
    assertThat(build(paths, OPTIONS).warnings()).isEmpty();
    assertThat(colorNames())
        .containsExactlyInAnyOrder("C:\\New\\table\\", "\\N", "a,\\N,b", "\\\\host\\N");
  }

  @Test
  void aBackslashThatNoDumpWritesOutweighsANull() throws IOException {
    assertThat(build("x\tk\n1\tC:\\Users\\tom\n2\t\\N\n", OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 3", "--escapes");
    assertThat(colorNames()).containsExactlyInAnyOrder("C:\\Users\\tom", "");
  }

  @Test
  void aPathMetTooLateInADumpGetsAWarning() throws IOException {
    String dump = PAST_THE_SAMPLE.replaceFirst("padding", "\\\\N") + "1\tC:\\Users\tz\n";
    assertThat(build(dump, OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("line 100002", "--escapes none");
  }

  @Test
  void aPartOfADumpThatHasNoNullGetsAWarning() throws IOException {
    write("a.tsv", "x\tk\n1\tc\\\\d\n2\t\\N\n");
    write("b.tsv", "x\tk\n1\tc\\\\d\n");
    assertThat(gamut("build ~/a.tsv ~/b.tsv -o ~/i.gamut " + OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("b.tsv", "--escapes");
  }

  private List<String> colorNames() throws IOException {
    try (ColorIndex index = ColorIndex.open(folder.resolve("i.gamut"))) {
      return IntStream.range(0, index.colorCount()).mapToObj(index::colorName).toList();
    }
  }
}
