package dev.gamut.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The options and limits of large builds, on a few rows. */
class SegmentsTest extends CommandLineFixture {
  private static final String CSV = "x,c\n1,a\n2,b\n3,a\n4,a\n";
  private static final String OPTIONS = "--axes x --color c ";

  @Test
  void onlyABuildOfSeveralSegmentsShowsProgress() throws IOException {
    assertThat(build(CSV, OPTIONS + "--segment-points 4").succeeds().err()).hasLineCount(1);
    assertThat(build(CSV, OPTIONS + "--segment-points 2").succeeds().err().lines())
        .startsWith("building segments: 0%", "building segments: 50%", "building segments: 100%")
        .hasSize(4);
    assertThat(counts("--where x=2..4")).containsExactly("a,2", "b,1");
  }

  @Test
  void badOptionsAreRefusedBeforeTheInputIsRead() {
    String command = "build ~/absent.csv -o ~/i.gamut " + OPTIONS;
    gamut(command + "--segment-points 0").fails(2, "segment size", "not 0");
    gamut(command + "--segment-points 67108865").fails(2, "segment size", "67108864");
    gamut(command + "--staging-dir ~/nowhere").fails(1, "--staging-dir", "nowhere");
  }

  @Test
  void aColorPastTheLimitIsRefusedWithItsPlace() throws IOException {
    String longest = "é".repeat(32_767) + "a";
    build("x,c\n1," + longest + "\n", OPTIONS).succeeds();
    build("x,c\n1,a\n2," + longest + "a\n", OPTIONS + "--weight x")
        .fails(1, "line 3, column c", "65,535 bytes");
  }

  @Test
  void tooManySegmentsAreRefused() throws IOException {
    build("x,c\n" + "1,a\n".repeat(65_537), OPTIONS + "--segment-points 1")
        .fails(1, "at most 65536 segments");
  }

  @Test
  void digitsPastALongKeepTheirSignAndScale() throws IOException {
    buildAxis("-7.000000000000000000000000000000", "4294967295.00000000000000000000").succeeds();
    assertThat(colorsWhere("x=-7")).isEqualTo("a");
    assertThat(colorsWhere("x=4294967295")).isEqualTo("b");
  }
}
