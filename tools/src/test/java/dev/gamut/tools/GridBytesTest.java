package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridBytesTest extends CommandLineFixture {
  private static final String WINDOW = "--where x=100..800 --where y=50..900 --using grid";

  private static String points() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("x,y,z,c\n");
    for (int row = 0; row < 20_000; row++) {
      csv.append(
          "%d,%d,0,c%d\n"
              .formatted(random.nextInt(1000), random.nextInt(1000), random.nextInt(200)));
    }
    return csv.toString();
  }

  @Test
  void fewerBytesGiveASmallerFileWithTheSameAnswers() throws IOException {
    build(points(), "--axes x,y --color c --grid-bytes 256").succeeds();
    int largeSize = indexBytes().length;
    List<String> answer = counts(WINDOW);
    build(points(), "--axes x,y --color c --grid-bytes 0").succeeds();
    assertThat(indexBytes().length).isLessThan(largeSize);
    assertThat(counts(WINDOW)).hasSize(200).isEqualTo(answer);
  }

  @Test
  void inspectShowsItAndRebuildKeepsIt() throws IOException {
    build(points(), "--axes x,y,z --color c --with grid --grid-bytes 3").succeeds();
    byte[] built = indexBytes();
    gamut("rebuild ~/i.gamut").succeeds();
    assertThat(indexBytes()).isEqualTo(built);
    assertThat(gamut("inspect ~/i.gamut").out()).contains("grid bytes  at most 3 a point");
  }

  @ParameterizedTest
  @CsvSource({"256, 29", "257, 23"})
  void theDefaultGoesByTheNumberOfColors(int colors, int bytes) throws IOException {
    StringBuilder csv = new StringBuilder("x,c\n");
    for (int color = 0; color < colors; color++) {
      csv.append("1,c").append(color).append('\n');
    }
    build(csv.toString(), "--axes x --color c").succeeds();
    assertThat(gamut("inspect ~/i.gamut").out()).contains("at most " + bytes + " a point");
  }

  @Test
  void onThreeAxesItSizesTheCube() throws IOException {
    build("x,y,z,c\n1,2,3,a\n", "--axes x,y,z --color c --grid-bytes 8").succeeds();
    assertThat(gamut("inspect ~/i.gamut").succeeds().out())
        .contains("tree, cube", "at most 8 a point");
  }

  @Test
  void aFileWithoutAGridDoesNotShowIt() throws IOException {
    build("x,c\n1,a\n", "--axes x --color c --without grid").succeeds();
    assertThat(gamut("inspect ~/i.gamut").succeeds().out()).doesNotContain("grid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--axes x --grid-bytes 257 | 256",
        "--axes x --grid-bytes -1 | -1",
        "--axes x --grid-bytes 8M | --grid-bytes",
        "--axes x --grid-bytes 8 --without grid | needs the grid",
        "--axes x,y,z --grid-bytes 8 --without cube | needs the cube"
      })
  void refusesBadUsage(String options, String message) throws IOException {
    build("x,y,z,c\n1,2,3,a\n", "--color c " + options).fails(2, message);
  }
}
