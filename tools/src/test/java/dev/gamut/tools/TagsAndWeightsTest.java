package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows with several colors, and weights with more digits than sums have room for. */
class TagsAndWeightsTest extends CommandLineFixture {
  private static final String WEIGHTED = "--axes x --color c --weight w";

  @Test
  void aRowCountsOnceUnderEachDistinctTag() throws IOException {
    build("x,c,w\n1,a|b|a,5\n2, b | c|,7\n3,,1\n4,|,1\n", WEIGHTED + " --split '|'").succeeds();
    assertThat(counts("")).containsExactlyInAnyOrder("a,1,5", "b,2,12", "c,1,7", ",2,2");
    assertThat(gamut("total ~/i.gamut --format csv").rows()).containsExactly("6,26");
  }

  @Test
  void tagsAreSplitOnlyOnRequestAndKeepPaddingOnRequest() throws IOException {
    build("x,c\n1,a| a\n", "--axes x --color c").succeeds();
    assertThat(counts("")).containsExactly("a| a,1");
    assertThat(build("x,c\n1,a| a\n", "--axes x --color c --split pipe --no-trim").err())
        .contains("2 points, 2 colors");
    build("x,c\n1,a\n", "--axes x --color c --split ab").fails(2, "--split", "one character");
  }

  @Test
  void aFaultBelowTagsNamesItsOwnLine() throws IOException {
    build("x,c\n1,a|b|c\n1.5,d|e\n", "--axes x:long --color c --split pipe").fails(1, "line 3,");
  }

  @Test
  void everyTagGetsTheReadingThatALaterRowSettles() throws IOException {
    String csv = "x\tt\tc\n1,234\t02/01/2024\ta|b\n1.5\t12/31/2024\tc\n";
    build(csv, "--axes x,t --color c --split pipe").succeeds();
    assertThat(colors("--where x=1234 --where t=2024-02-01")).isEqualTo("ab");
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 100.0, 16 places, 100.3000000000000000",
    "0.30000000000000004, 900, 16 places, 900.3000000000000000",
    "0.30000000000000004, 1000, 15 places, 1000.300000000000000",
    "1, 1e-19, 18 places, 1.000000000000000000",
    "0.66, 900000000000000000, 1 place, 900000000000000000.7"
  })
  void weightsAreRoundedToTheMostPlacesThatFit(
      String first, String second, String places, String sum) throws IOException {
    assertThat(build("x,c,w\n1,a," + first + "\n2,a," + second + "\n", WEIGHTED).warnings())
        .singleElement()
        .asString()
        .contains("column w", "rounded 1 such weight to " + places);
    assertThat(counts("")).containsExactly("a,2," + sum);
  }

  @Test
  void noDigitIsLostWhileEachColorsSumFits() throws IOException {
    assertThat(build("x,c,w\n1,a,0.30000000000000004\n2,a,90\n3,b,90\n", WEIGHTED).warnings())
        .isEmpty();
    assertThat(counts("")).containsExactly("a,2,90.30000000000000004", "b,1,90.00000000000000000");
  }
}
