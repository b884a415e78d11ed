package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest extends CommandLineFixture {
  @BeforeEach
  void buildIndex() throws IOException {
    build(
            """
            x,the y,c,w
            1,10,pear,1.50
            2,20,fig,5
            3,30,fig,-5
            4,40,apple,-0.25
            """,
            "--axes 'x,the y' --color c --weight w")
        .succeeds();
  }

  @Test
  void countSortsByCountThenName() {
    assertThat(gamut("count ~/i.gamut --format csv"))
        .isEqualTo(
            new Result(0, "color,count,weight\nfig,2,0.00\napple,1,-0.25\npear,1,1.50\n", ""));
  }

  @Test
  void topCutsTiesByName() {
    assertThat(counts("--top 2")).containsExactly("fig,2,0.00", "apple,1,-0.25");
    assertThat(counts("--top 99")).hasSize(3);
    assertThat(counts("--top 0")).isEmpty();
    gamut("count ~/i.gamut --top -1").fails(2, "--top -1");
  }

  @Test
  void boundsCombineByAnd() {
    assertThat(counts("--where x=2.. --where 'the y=..40' --where x=..2"))
        .containsExactly("fig,1,5.00");
  }

  @Test
  void tablesDrawABarPerRow() {
    assertThat(gamut("count ~/i.gamut").out())
        .isEqualTo(
            """
            color  count  weight
            fig        2    0.00  ██████████████████████████████
            apple      1   -0.25  ███████████████
            pear       1    1.50  ███████████████
            """);
    assertThat(gamut("colors ~/i.gamut").out()).isEqualTo("color\napple\nfig\npear\n");
    assertThat(gamut("distinct ~/i.gamut").rows()).containsExactly("       3  " + "█".repeat(30));
  }

  @Test
  void jsonIsOneObjectALine() {
    assertThat(gamut("count ~/i.gamut --format json --where x=1").out())
        .isEqualTo("{\"color\":\"pear\",\"count\":1,\"weight\":1.50}\n");
    assertThat(gamut("colors ~/i.gamut --format json --where x=3..").out())
        .isEqualTo("{\"color\":\"apple\"}\n{\"color\":\"fig\"}\n");
    assertThat(gamut("distinct ~/i.gamut --format json").out()).isEqualTo("{\"distinct\":3}\n");
  }

  @Test
  void anEmptyAnswerKeepsItsHeader() {
    assertThat(gamut("colors ~/i.gamut --format csv --where x=9").out()).isEqualTo("color\n");
    assertThat(gamut("distinct ~/i.gamut --format csv --where x=9").out())
        .isEqualTo("distinct\n0\n");
    assertThat(gamut("count ~/i.gamut --format json --where x=9")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void awkwardNamesAreQuotedInEveryFormat() throws IOException {
    build("x,c\n1,\n2,\"a,\"\"b\"\"\"\n3,\"c\nd\\\"\n4,e\033\n5,東京\n", "--axes x --color c")
        .succeeds();
    assertThat(gamut("colors ~/i.gamut --format csv").out())
        .isEqualTo("color\n\"\"\n\"a,\"\"b\"\"\"\n\"c\nd\\\"\ne\033\n東京\n");
    assertThat(gamut("colors ~/i.gamut --format json").out().lines())
        .containsExactly(
            "{\"color\":\"\"}",
            "{\"color\":\"a,\\\"b\\\"\"}",
            "{\"color\":\"c\\nd\\\\\"}",
            "{\"color\":\"e\\u001b\"}",
            "{\"color\":\"東京\"}");
    assertThat(gamut("count ~/i.gamut").out().replace("█", "").lines().map(String::stripTrailing))
        .containsExactly(
            "color    count",
            "\"\"           1",
            "a,\"b\"        1",
            "c\\nd\\        1",
            "e\\u001b      1",
            "東京         1");
  }

  @Test
  void queriesAreNumberedByLine() throws IOException {
    write("q.txt", "--where x=1\r\n\n# none\n--where x=9\n--where \"the y=20..\" --where=x=..3\n");
    assertThat(gamut("count ~/i.gamut --queries ~/q.txt --format csv").out())
        .isEqualTo("query,color,count,weight\n1,pear,1,1.50\n5,fig,2,0.00\n");
    assertThat(gamut("distinct ~/i.gamut --queries ~/q.txt --format csv").out())
        .isEqualTo("query,distinct\n1,1\n4,0\n5,1\n");
    assertThat(gamut("colors ~/i.gamut --queries ~/q.txt --where x=2.. --format json").out())
        .isEqualTo("{\"query\":5,\"color\":\"fig\"}\n");
  }

  @Test
  void queriesComeFromStandardInput() {
    stdin = "--where x=4\n".getBytes(UTF_8);
    assertThat(counts("--queries -")).containsExactly("1,apple,1,-0.25");
  }

  @ParameterizedTest
  @CsvSource({
    "--where x=2..1, lower bound",
    "--top 3, --top",
    "--where, needs a value",
    "--where \"x=1, never closed"
  })
  void aBadQueryLineStopsBeforeAnyOutput(String line, String cause) throws IOException {
    write("q.txt", "--where x=1\n" + line + "\n");
    gamut("count ~/i.gamut --queries ~/q.txt --format csv").fails(2, "q.txt, line 2", cause);
  }

  @Test
  void aMissingQueryFileIsNamed() {
    gamut("count ~/i.gamut --queries ~/none.txt").fails(1, "none.txt: no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "grid"})
  void usingForcesAStructureAndExplainNamesIt(String structure) {
    Result result =
        gamut("count ~/i.gamut --format csv --where x=2..3 --explain --using " + structure);
    assertThat(result.rows()).containsExactly("fig,2,0.00");
    assertThat(result.err()).hasLineCount(1).contains(structure);
  }

  @Test
  void explainGivesALinePerQuery() throws IOException {
    write("q.txt", "--where x=1\n--where x=2\n");
    assertThat(gamut("distinct ~/i.gamut --queries ~/q.txt --explain").err())
        .matches("query 1: .+\nquery 2: .+\n");
  }

  @Test
  void aLineThatTheForcedStructureRefusesIsNamedBeforeAnyOutput() throws IOException {
    build("x,y,z,c\n1,2,3,a\n", "--axes x,y,z --color c --with grid").succeeds();
    write("q.txt", "--where x=1\n--where z=3\n");
    gamut("count ~/i.gamut --format csv --using grid --queries ~/q.txt")
        .fails(2, "q.txt, line 2: --using grid", "first two axes");
  }

  @Test
  void usingAnAbsentStructureIsBadUsage() throws IOException {
    build("x,c\n1,a\n", "--axes x --color c --without grid").succeeds();
    gamut("count ~/i.gamut --format csv --using grid").fails(2, "--using grid");
  }
}
