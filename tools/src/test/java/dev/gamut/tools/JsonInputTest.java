package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonInputTest extends CommandLineFixture {
  private static final String OPTIONS = "--axes x --color c";

  /** Single quotes stand for double ones. */
  private Result buildJson(String options, String... lines) throws IOException {
    return build(String.join("\n", lines).replace('\'', '"'), options);
  }

  @Test
  void numbersKeepEveryDigit() throws IOException {
    buildJson(
            OPTIONS + " --weight w",
            "{'x':9007199254740993,'c':'a','w':0.10}",
            "{'x':9007199254740992,'c':'a','w':0.20}")
        .succeeds();
    assertThat(counts("--where x=9007199254740993")).containsExactly("a,1,0.10");
    assertThat(counts("")).containsExactly("a,2,0.30");
  }

  @Test
  void aJsonNumberHasADecimalPointWhateverTheOtherValuesHave() throws IOException {
    buildJson(OPTIONS, "{'x':'0,5','c':'a'}", "{'x':1.234,'c':'b'}").succeeds();
    assertThat(colorsWhere("x=0.5") + colorsWhere("x=1.234")).isEqualTo("ab");
  }

  @Test
  void colorsStayAsTyped() throws IOException {
    buildJson(
            OPTIONS,
            "{'x':1,'c':1.50}",
            "{'x':1,'c':1E3}",
            "{'x':1,'c':true}",
            "{'x':1,'c':'null'}",
            "{'x':1,'c':null}",
            "{'x':1}")
        .succeeds();
    assertThat(counts("")).containsExactly(",2", "1.50,1", "1E3,1", "null,1", "true,1");
  }

  @Test
  void nullAbsentAndNanAreMissing() throws IOException {
    String[] lines = {"{'c':'a'}", "{'x':null}", "{'x':NaN}", "{}", "{'x':1,'c':'b'}"};
    assertThat(buildJson(OPTIONS, lines).warnings())
        .containsExactly("gamut: warning: skipped 4 rows with a missing value (x: 4)");
    assertThat(counts("")).containsExactly("b,1");
    buildJson(OPTIONS + " --strict", lines).fails(1, "line 1, column x", "--strict");
  }

  @Test
  void theExactKeyOutranksAnotherCase() throws IOException {
    buildJson(OPTIONS, "{'X':5,'x':1,'c':'a','C':'b'}").succeeds();
    assertThat(colorsWhere("x=1")).isEqualTo("a");
  }

  @Test
  void aKeyThatNoObjectHasIsBadUsage() throws IOException {
    buildJson("--axes x --color contry", "{'x':1,'country':'a'}")
        .fails(2, "no object has the key 'contry'", "x, country", "did you mean 'country'?");
    buildJson(OPTIONS, "{'at':{'x':1},'c':'a'}").fails(2, "'x'", "nested");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'x':[1,2],'c':'a'}     | line 2, column x: '[1, 2]' is a list
          {'x':1,'c':{'name':1}}  | line 2, column c: the value is an object
          {'x':true,'c':'a'}      | line 2, column x: 'true' is not a number
          {'x':Infinity,'c':'a'}  | line 2, column x: 'Infinity' is not a number
          {'x':1,'x':2,'c':'a'}   | line 2, column x: the object has this key twice
          {'X':1,'c':'a'}         | line 2, column x: the key is 'X' here but 'x' above
          {'x':1,'c':'\\ud800'}   | line 2, column c
          [1,'a']                 | line 2: expected a JSON object
          {'x':1,'c':'a}          | line 2: not valid JSON
          {'x':1,'c':'a'          | line 3, in the object from line 2: not valid JSON
          """)
  void aBadLineIsNamed(String line, String message) throws IOException {
    buildJson(OPTIONS, "{'x':1,'c':'a'}", line, "{'x':1,'c':'a'}").fails(1, message);
  }

  @Test
  void aFileCutShortIsRefused() throws IOException {
    buildJson(OPTIONS, "{'x':1,'c':'a'}", "{'c':'a','x':12").fails(1, "line 2", "ends inside");
    buildJson(OPTIONS, "[{'x':1,'c':'a'}").fails(1, "ends inside");
  }
}
