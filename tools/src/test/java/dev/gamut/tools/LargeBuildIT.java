package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Builds that outgrow a small heap, and their ends: success, signals and failed writes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LargeBuildIT extends ProcessFixture {
  private static final int ROW_COUNT = 170_000;
  private static final String STAGED = "-Xmx24m";
  private static final String OPTIONS = "--axes x,t --color c --weight w ";
  private static final String BUILD = "build in.csv -o out/i.gamut " + OPTIONS;
  private static final byte[] CSV = csv();

  private Path index;
  private byte[] previous;

  @BeforeEach
  void buildThePreviousIndex() throws IOException {
    build("x,c\n1,old\n", "--axes x --color c").succeeds();
    previous = indexBytes();
    index = Files.write(Files.createDirectory(folder.resolve("out")).resolve("i.gamut"), previous);
    Files.write(folder.resolve("in.csv"), CSV);
  }

  @Test
  void aStagedBuildFitsASmallHeapAndHasTheBytesOfAnUnstagedOne() throws Exception {
    stdin = CSV;
    Result staged = shell(java(STAGED, "build - -o out/i.gamut " + OPTIONS)).succeeds();
    assertThat(staged.err().lines().filter(line -> !line.startsWith("building segments: ")))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("staging rows in ").endsWith("out"),
            line -> assertThat(line).startsWith("using --segment-points 16384 "),
            line -> assertThat(line).startsWith("wrote out/i.gamut: 170,000 points"));
    assertThat(filesInOut()).containsExactly("i.gamut");

    Result unstaged = gamut("build ~/in.csv -o ~/i.gamut --segment-points 16384 " + OPTIONS);
    assertThat(unstaged.succeeds().err()).doesNotContain("staging");
    assertThat(Files.mismatch(index, folder.resolve("i.gamut"))).isEqualTo(-1);
  }

  @Test
  void aSmallBuildIgnoresTheHeap() throws Exception {
    write("in.csv", "x,c\n1,old\n");
    shell(java(STAGED, "build in.csv -o out/i.gamut --axes x --color c")).succeeds();
    assertThat(index).hasBinaryContent(previous);
  }

  /** Java 23 and newer can deny Unsafe its memory access. An older one shows what it loads. */
  @Test
  void aStagedBuildDoesWithoutUnsafe() throws Exception {
    String deny = Runtime.version().feature() >= 23 ? " --sun-misc-unsafe-memory-access=deny" : "";
    Result result = shell(java(STAGED + deny + " -verbose:class", BUILD)).succeeds();
    assertThat(result.err()).contains("staging rows").doesNotContain("WARNING");
    assertThat(result.out()).contains("dev.gamut.tools.Main").doesNotContain(" sun.misc.Unsafe ");
  }

  @Test
  void aFaultFoundAfterStagingHasItsPlaceAndLeavesNothing() throws Exception {
    Files.createDirectory(folder.resolve("out/stage"));
    write("last.csv", "x,t,w,c\n\n1e999,2024-01-01,1,a\n");
    Result result =
        shell(
            java(
                STAGED, "build in.csv last.csv -o out/i.gamut --staging-dir out/stage " + OPTIONS));
    assertThat(result.exitCode()).isOne();
    assertThat(result.err())
        .startsWith("staging rows in out/stage\n")
        .contains("gamut: last.csv, line 3, column x: '1E+999' is too large");
    assertThat(folder.resolve("out/stage")).isEmptyDirectory();
    assertThat(index).hasBinaryContent(previous);
  }

  @Test
  void ctrlCWhileReadingLeavesNothing() throws Exception {
    Process build =
        script(java(STAGED, "build - -o out/i.gamut " + OPTIONS))
            .redirectInput(ProcessBuilder.Redirect.PIPE)
            .start();
    try (OutputStream input = build.getOutputStream()) {
      input.write(CSV);
      input.flush();
      awaitLine(build, "staging rows");
      interruptAndExpectNoTrace(build);
    }
  }

  @Test
  void ctrlCWhileWritingLeavesNothing() throws Exception {
    Process build = script(java(STAGED, BUILD)).start();
    awaitLine(build, "building segments");
    assertThat(filesInOut()).as("the old index and the unfinished one").hasSize(2);
    interruptAndExpectNoTrace(build);
  }

  @Test
  void aKillAtAnyMomentLeavesAWholeIndex() throws Exception {
    shell(java(STAGED, BUILD)).succeeds();
    byte[] finished = Files.readAllBytes(index);
    Random random = new Random(1);
    int keptCount = 0;
    for (int round = 0; round < 4; round++) {
      Files.write(index, previous);
      // Moments count from the build's own lines, so they reach each phase on any machine.
      String line =
          List.of("staging rows", "segments: 0%", "segments: 5", "segments: 100%").get(round);
      int delayMillis = random.nextInt(40);
      Process build = script(java(STAGED, BUILD)).start();
      awaitLine(build, line);
      Thread.sleep(delayMillis);
      build.destroyForcibly().waitFor();
      byte[] left = Files.readAllBytes(index);
      assertThat(left).as("%d ms after '%s'", delayMillis, line).isIn(previous, finished);
      assertThat(filesInOut()).allMatch(name -> name.equals("i.gamut") || name.endsWith(".tmp"));
      keptCount += left.length == previous.length ? 1 : 0;
    }
    assertThat(keptCount).as("builds killed before their end").isPositive();
  }

  @Test
  void aFailedWriteOfCellsRowsOrTheIndexLeavesThePreviousIndex() throws Exception {
    String limit = "ulimit -f 256; ";
    shell(limit + java(STAGED, BUILD)).fails(1, "cannot stage rows in", "File too large");
    shell(limit + java("-Xmx256m", BUILD + "--segment-points 16384"))
        .fails(1, "cannot stage rows in", "File too large");
    shell(limit + java("-Xmx256m", BUILD)).fails(1, "out/i.gamut: File too large");
    assertThat(index).hasBinaryContent(previous);
    assertThat(filesInOut()).containsExactly("i.gamut");
  }

  private void interruptAndExpectNoTrace(Process build) throws Exception {
    assertThat(
            new ProcessBuilder("bash", "-c", "kill -" + interruptSignal() + " " + build.pid())
                .start()
                .waitFor())
        .isZero();
    Result result = finish(build);
    assertThat(result.exitCode()).as(result.err()).isIn(130, 143);
    assertThat(result.err()).doesNotContain("gamut: ", "Exception");
    assertThat(filesInOut()).containsExactly("i.gamut");
    assertThat(index).hasBinaryContent(previous);
  }

  /** Under a background job every process ignores SIGINT. The JVM treats SIGTERM the same way. */
  private static String interruptSignal() throws Exception {
    return new ProcessBuilder("bash", "-c", "kill -INT $$").start().waitFor() == 0 ? "TERM" : "INT";
  }

  private void awaitLine(Process build, String fragment) throws Exception {
    while (build.isAlive() && !errSoFar().contains(fragment)) {
      Thread.sleep(2);
    }
    assertThat(errSoFar()).contains(fragment);
  }

  /** Temporary files go to the output's folder too, where any litter shows. */
  private static String java(String flags, String command) {
    return "exec \"$JAVA\" -XX:TieredStopAtLevel=1 -Djava.io.tmpdir=out %s -jar \"$JAR\" %s"
        .formatted(flags, command);
  }

  private List<String> filesInOut() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  /** Uses every kind of column: wide digits, gaps, and a mark and a date order settled last. */
  private static byte[] csv() {
    Random random = new Random(0);
    StringBuilder csv = new StringBuilder("x,t,w,c\n");
    for (int row = 1; row < ROW_COUNT; row++) {
      csv.append(random.nextInt()).append(row % 10 == 0 ? ".5000000000000000," : ".25,");
      csv.append(1 + random.nextInt(12)).append("/2/2024 10:00:00.").append(random.nextInt(1000));
      csv.append(",\"1,").append(100 + random.nextInt(900)).append("\",c");
      csv.append(random.nextInt(50)).append(row % 7 == 0 ? "\n\n" : "\n");
    }
    return csv.append("0,1/31/2024,0.5,c0\n").toString().getBytes(UTF_8);
  }
}
