package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns by number, and the stray quotes of tab-separated dumps. */
class HeaderlessTest extends CommandLineFixture {
  private static final String NUMBERED = "--axes x=1 --color 2";
  private static final String NAMED = "--axes x --color c";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,a,p\n2,b,q\n",
        "1.5, a, p\n2, b, q",
        "1,5;a;p\n2;b;q\n",
        "\"1.5\"|\"a\"\n\n\"2\"|\"b\"\n",
        "1.5\ta\t1,2,3,4,5\n2\tb\t\n",
        "1.5\ta\t\"Old\" Town\n2\tb\t\"Open\n",
        "A title\n1.5,a\n2,b\n",
        "Title,\nheight,kind\n1.5,a\n2,b\n"
      })
  void givesTheSameIndexAsNamedColumns(String twin) throws IOException {
    build("x,c\n1.5,a\n2,b\n", NAMED).succeeds();
    List<String> expected = indexContent();
    build(twin, NUMBERED).succeeds();
    assertThat(indexContent()).isEqualTo(expected);
  }

  @Test
  void aTitleAsWideAsTheTableIsSkipped() throws IOException {
    assertThat(build("Report,,\n,,\n1,2,a\n", "--axes 1,2 --color 3").warnings())
        .singleElement()
        .asString()
        .contains("skipped 2 lines above the first row");
    assertThat(counts("")).containsExactly("a,1");
  }

  @Test
  void theFirstRowIsDataUnlessItIsText() throws IOException {
    assertThat(build("NA,a\n1,b\n", NUMBERED).err()).contains("skipped 1 row");
    assertThat(build("oops,a\n1,b\n", NUMBERED).err()).contains("line 1: read as a header");
    build("oops,a\n1,b\n", NUMBERED + " --no-header").fails(1, "line 1, column 1: 'oops'");
    assertThat(build("2019,a\n1,b\n", NUMBERED + " --header").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("b,1");
  }

  @Test
  void aRowThatSpellsTheNumbersIsNoHeader() throws IOException {
    build("7,a\n1,2\n", "--axes 1 --color 2").succeeds();
    assertThat(colorsWhere("1=1..7")).isEqualTo("2a");
    build("2,1\n7,8\n", NUMBERED).fails(1, "line 1", "--header or --no-header");
    build("2,1\n7,8\n", NUMBERED + " --header").succeeds();
    assertThat(colorsWhere("x=8")).isEqualTo("7");
    build("2,1\n7,8\n", NUMBERED + " --no-header").succeeds();
    assertThat(colorsWhere("x=2..7")).isEqualTo("18");
  }

  @Test
  void namesAndNumbersMix() throws IOException {
    build("2019,2020\n1,a\n", "--axes 2019 --color 2020").succeeds();
    assertThat(colorsWhere("2019=1")).isEqualTo("a");
    build("x,c,c\n1,a,b\n", "--axes x --color 3").succeeds();
    assertThat(colorsWhere("x=1")).isEqualTo("b");
  }

  @Test
  void mistakesNameTheRemedy() throws IOException {
    build("1,5;2\n", NUMBERED).fails(1, "could be ',' or ';'", "--delimiter");
    build("1,a\n", NAMED).fails(2, "columns by number");
    build("1,a\n", "--axes 1 --color 3 --no-header").fails(2, "'3'", "has 2 fields");
    build("1,a\n2,b,c\n", NUMBERED).fails(1, "line 2", "but the first row has 2");
  }

  @Test
  void aStrayQuoteIsTextHoweverLateItComes() throws IOException {
    String dump = ("1\t" + "a".repeat(1000) + "\n").repeat(1500) + "2\t\"Old\" Town\n3\t\"Open\n";
    assertThat(build(dump, NUMBERED).warnings()).singleElement().asString().contains("line 1501");
    assertThat(counts("--where x=2..")).containsExactly("\"\"\"Old\"\" Town\",1", "\"\"\"Open\",1");
    List<String> detected = indexContent();
    assertThat(build(dump, NUMBERED + " --quote none").warnings()).isEmpty();
    assertThat(indexContent()).isEqualTo(detected);
    build(dump, NUMBERED + " --quote double").fails(1, "line 1501", "quote");
  }

  @Test
  void quotesThatCouldBeEitherAskForTheFlag() throws IOException {
    build("x\tc\n1\t\"a\"\n2\t\"b\" c\n", NAMED).fails(1, "line 3", "line 2", "--quote none");
    String swallowing = "x\tc\n1\t\"a\n2\tb\"\n";
    build(swallowing, NAMED).fails(1, "line 2", "several rows", "--quote none");
    build(swallowing, NAMED + " --quote none").succeeds();
    assertThat(counts("")).hasSize(2);
    assertThat(build(swallowing, NAMED + " --quote double").err()).contains("1 point");
  }
}
