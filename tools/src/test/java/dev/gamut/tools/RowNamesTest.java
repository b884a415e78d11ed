package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as R writes them, with a name before each row that the header does not list. */
class RowNamesTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes x,y --color k";
  private static final String AMBIGUOUS = "x\ty\tk\tnote\n1\t10\t20\ta\t\n2\t11\t21\tb\t\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"x\",\"y\",\"k\"\n\"1\",10,20,\"a\"\n\"2\",11,21,\"b\"\n",
        "\"x\" \"y\" \"k\"\n\"1\" 10 20 \"a\"\n\"2\" 11 21 \"b\"\n",
        "x,y,k\n7,10,20,a\n\n3,11,21,b",
        "x\ty\tk\r\nMazda RX4\t10\t20\ta\r\nValiant\t11\t21\tb\r\n",
        "k;x;y\n\"p;\nq\";a;10;20,5\nr;b;11;21\n",
        "x,y,k,\n1,10,20,a,\n2,11,21,b,\n",
        "x|y|k|note\n1|10|20|a|\n2|11|21|b|late\n",
        "x,y,k,note\nMazda,10,20,a,\nValiant,11,21,b,\n"
      })
  void areLeftOutWithAWarning(String table) throws IOException {
    assertThat(build(table, OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("row names", "--row-names");
    assertThat(colorsWhere("x=10") + "," + colorsWhere("x=11")).isEqualTo("a,b");
    assertThat(build(table, OPTIONS + " --row-names").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("a,1", "b,1");
  }

  @Test
  void numbersCountTheColumnsOfTheHeader() throws IOException {
    build("x,y,k\n1,10,20,a\n2,11,21,b\n", "--axes x=1,y=2 --color 3").succeeds();
    assertThat(colorsWhere("x=11")).isEqualTo("b");
  }

  @Test
  void aWiderRowIsStillAnErrorWithoutTheirSigns() throws IOException {
    build("x,y,k\n1,10,20,a\n1,11,21,b\n", OPTIONS).fails(1, "line 2", "4 fields", "--row-names");
    build("x,y,k\n1,10,20,a\n2,11,b\n", OPTIONS).fails(1, "line 2", "4 fields");
    build("x,y,k\n1,2,Lee, A\n3,4,Kim, B\n", OPTIONS).fails(1, "line 2", "put quotes");
    build("x,y,k\n1,10,20,a\n2,11,21,b\n", OPTIONS + " --no-row-names").fails(1, "4 fields");
  }

  @Test
  void aLoneRowMustNotLookLikeANumberSplitAtItsComma() throws IOException {
    build("x,y,k\n1,500,20,a\n", OPTIONS).fails(1, "line 2", "--row-names");
    build("x,y,k\n\"1\",500,20,a\n", OPTIONS).succeeds();
    assertThat(colorsWhere("x=500")).isEqualTo("a");
  }

  @Test
  void aLateRowWithoutItsNameIsAnError() throws IOException {
    StringBuilder table = new StringBuilder("x,y,k\n");
    for (int row = 1; row <= 2000; row++) {
      table.append(row).append(",10,20,").append("a".repeat(1000)).append('\n');
    }
    build(table.toString(), OPTIONS).succeeds();
    assertThat(counts("--where x=10")).containsExactly("a".repeat(1000) + ",2000");
    build(table + "11,21,b\n", OPTIONS + " --row-names").fails(1, "line 2002", "a row name");
  }

  @Test
  void aCountingFirstFieldAndAnEmptyLastOneHaveTwoReadings() throws IOException {
    assertThat(build(AMBIGUOUS, OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("counts", " --row-names", "--no-row-names");
    assertThat(counts("")).containsExactly("20,1", "21,1");
    assertThat(build(AMBIGUOUS, OPTIONS + " --no-row-names").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("20,1", "21,1");
    assertThat(build(AMBIGUOUS, OPTIONS + " --row-names").warnings()).isEmpty();
    assertThat(counts("")).containsExactly("a,1", "b,1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,k\n1,10,a,\n2,11,b,\n",
        "x,y,z,k\n5,10,0,a,\n9,11,0,b,\n",
        "\"\",x,y,k\n1,10,20,a\n2,11,21,b\n"
      })
  void aTableWithOneReadingGetsNoWarning(String table) throws IOException {
    assertThat(build(table, OPTIONS).warnings()).isEmpty();
    assertThat(counts("")).containsExactly("a,1", "b,1");
  }
}
