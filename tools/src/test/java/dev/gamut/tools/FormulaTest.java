package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest extends CommandLineFixture {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "=5", "-5e", " =A1", "\tx", "＝A1"})
  void aFormulaIsNeutralisedInCsvAlone(String name) throws IOException {
    buildColor(name);
    assertThat(colors("")).isEqualTo("'" + name);
    assertThat(colors("--raw")).isEqualTo(name);
    assertThat(gamut("colors ~/i.gamut --format json").succeeds().out()).doesNotContain("'");
    assertThat(gamut("colors ~/i.gamut").succeeds().out()).doesNotContain("'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-5", "+41", "-0.25", "-.5", "-1.5E-3", "-", "a=b", "'s-Hertogenbosch"})
  void numbersAndOtherNamesAreLeftAlone(String name) throws IOException {
    buildColor(name);
    assertThat(colors("")).isEqualTo(name);
  }

  @Test
  void theApostropheGoesInsideTheQuotesAndSparesWeights() throws IOException {
    build("x,c\n-3,\"=F(1,2)\"\n", "--axes x --color c --weight x").succeeds();
    assertThat(counts("")).containsExactly("\"'=F(1,2)\",1,-3");
  }

  private void buildColor(String name) throws IOException {
    build("x,c\n1,\"" + name + "\"\n", "--axes x --color c").succeeds();
  }
}
