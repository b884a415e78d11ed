package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code gamut total} and {@code --only}. */
class TotalTest extends CommandLineFixture {
  @BeforeEach
  void buildIndex() throws IOException {
    build(
            "x,y,c,w\n1,1,ash,1.50\n2,2,ash,-0.25\n3,3,birch,2\n4,4,,10\n",
            "--axes x,y --color c --weight w")
        .succeeds();
  }

  @Test
  void thereIsAlwaysOneRow() {
    assertThat(gamut("total ~/i.gamut --format csv").out()).isEqualTo("count,weight\n4,13.25\n");
    assertThat(gamut("total ~/i.gamut --format json --where x=9").out())
        .isEqualTo("{\"count\":0,\"weight\":0.00}\n");
    assertThat(totals("--circle 0,0,3")).isEqualTo("2,1.25");
  }

  @Test
  void withoutWeightsThereIsOnlyTheCount() throws IOException {
    buildAxis("1", "2").succeeds();
    assertThat(gamut("total ~/i.gamut --format csv").out()).isEqualTo("count\n2\n");
  }

  @Test
  void onlyAddsColorsInEveryCommand() {
    assertThat(totals("--only ash --only '' --only ash")).isEqualTo("3,11.25");
    assertThat(counts("--only birch --only ash --where x=2.. --top 1"))
        .containsExactly("ash,1,-0.25");
    assertThat(colors("--only birch")).isEqualTo("birch");
    assertThat(gamut("distinct ~/i.gamut --only ash --format csv").rows()).containsExactly("1");
    assertThat(gamut("rows ~/i.gamut --only birch --format csv").rows())
        .containsExactly("3,3,birch,2.00");
  }

  @Test
  void anUnknownColorMatchesNothingAndIsNamedOnce() throws IOException {
    write("q", "--where x=1..\n--only ash\n--only Birch --only=birch\n");
    Result result = gamut("total ~/i.gamut --only Birch --queries ~/q --format csv");
    assertThat(result.rows()).containsExactly("1,0,0.00", "2,2,1.25", "3,1,2.00");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("no color 'Birch'", "did you mean 'birch'?");
  }

  @Test
  void aForcedStructureThatCannotAnswerSaysSo() {
    gamut("total ~/i.gamut --circle 0,0,3 --using grid").fails(2, "--using grid");
    gamut("rows ~/i.gamut --using grid --format csv").fails(2, "--using grid");
  }

  private String totals(String options) {
    return String.join(" ", gamut("total ~/i.gamut --format csv " + options).rows());
  }
}
