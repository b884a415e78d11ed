package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The packaged jar and its launcher, as real processes. */
@DisabledOnOs(OS.WINDOWS)
class ProcessIT extends ProcessFixture {
  private static final String WORKING_MAVEN =
      "echo noise; cat >/dev/null; mkdir -p tools/target; cp \"$JAR\" tools/target/gamut.jar";

  @Test
  void theJarWorksAloneWithoutWarningsInAnyLocaleAndZone() throws Exception {
    write("in.csv", "t,c\n2024-07-01 23:30:00,Zürich\n");
    Result result =
        shell(
            """
            cp "$JAR" copy.jar
            export LC_ALL=C TZ=America/New_York
            "$JAVA" -jar copy.jar build in.csv -o i.gamut --axes t --color c
            "$JAVA" -jar copy.jar colors i.gamut --where t=2024-07-01T23:30Z
            """);
    assertThat(result.rows()).containsExactly("Zürich");
    assertThat(result.err()).startsWith("wrote i.gamut").hasLineCount(1);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anArgumentThatTheLocaleCannotHoldNamesIt() throws Exception {
    write("in.csv", "é,c\n1,a\n");
    shell("LC_ALL=C \"$JAVA\" -jar \"$JAR\" build in.csv -o i.gamut --axes é --color c")
        .fails(2, "locale", "LC_ALL=C.UTF-8");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    // Far more output than a pipe holds.
    build("x,c\n1," + "a".repeat(1000) + "\n", "--axes x --color c").succeeds();
    write("q.txt", "--where x=1\n".repeat(1000));
    assertThat(
            shell("\"$JAVA\" -jar \"$JAR\" colors i.gamut --queries q.txt --format csv | head -1"))
        .isEqualTo(new Result(0, "query,color\n", ""));
  }

  @Test
  void aPlainQueryDoesNotStartPicocli() throws Exception {
    buildAxis("1").succeeds();
    String command = "\"$JAVA\" -verbose:class -jar \"$JAR\" count i.gamut --where x=1";
    assertThat(shell(command).succeeds().out()).contains("CountCommand").doesNotContain("picocli");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theBarGoesToATerminalOnStandardErrorAlone() throws Exception {
    assumeTrue(shell("command -v script").exitCode() == 0, "script is not installed");
    // The input stays open until the bar is up.
    write(
        "slow.sh",
        """
        (echo x,c; echo 1,a; timeout 60 sh -c 'until grep -q reading screen; do sleep 0.1; done') |
          "$JAVA" -jar "$JAR" build - -o i.gamut --axes x --color c >results
        """);
    assertThat(shell("TERM=xterm script -qfec 'bash slow.sh' screen").succeeds().out())
        .contains("\rreading ", "█", "\r\033[Kwrote i.gamut");
    assertThat(folder.resolve("results")).isEmptyFile();
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    // Rows can leave the heap, but color names cannot.
    shell("(echo x; seq 2000000) >in.csv").succeeds();
    shell("\"$JAVA\" -Xmx24m -jar \"$JAR\" build in.csv -o i.gamut --axes x --color x")
        .fails(1, "out of memory", "-Xmx");
    assertThat(folder.resolve("i.gamut")).doesNotExist();
  }

  @Test
  void theLauncherBuildsOnlyWhenStaleAndKeepsOffTheStreams() throws Exception {
    layOutProject(WORKING_MAVEN);
    stdin = "é,c\n1,a\n".getBytes(UTF_8);
    Result first = shell("LC_ALL=C bin/gamut build - -o i.gamut --axes é --color c").succeeds();
    assertThat(first.out()).isEmpty();
    assertThat(first.err()).contains("building", "1 point", "é (long)");

    assertThat(shell("bin/gamut colors i.gamut")).isEqualTo(new Result(0, "color\na\n", ""));
    shell("bin/gamut count").fails(2, "FILE");

    Files.setLastModifiedTime(
        write("a project/engine/src/main/New.java", ""),
        FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(shell("bin/gamut --version").succeeds().err()).contains("building");
  }

  @Test
  void theLauncherRunsNoJarFromAFailedBuild() throws Exception {
    layOutProject(WORKING_MAVEN + "; exit 1");
    Result result = shell("bin/gamut --version");
    assertThat(result.exitCode()).isOne();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("noise", "the build failed");
    assertThat(folder.resolve("a project/tools/target/gamut.jar")).doesNotExist();
  }

  @Test
  void theDemosCommandsCanBePastedIntoAShell() throws Exception {
    layOutProject(WORKING_MAVEN);
    String shown = shell("bin/gamut demo").succeeds().out();
    String command =
        shown.lines().filter(line -> line.startsWith("bin/gamut count")).findFirst().orElseThrow();
    assertThat(shown).contains(command + "\n" + shell(command).succeeds().out() + "\n");
  }

  /** A copy of the launcher among empty modules, reached by a link, with a stand-in for Maven. */
  private void layOutProject(String maven) throws IOException {
    for (String module : List.of("layout-spec", "engine", "tools")) {
      Files.createDirectories(folder.resolve("a project/" + module + "/src/main"));
      write("a project/" + module + "/pom.xml", "");
    }
    write("a project/pom.xml", "");
    Files.copy(
        Path.of(System.getProperty("gamut.launcher")),
        folder.resolve("a project/tools/gamut"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("gamut"), Path.of("../a project/tools/gamut"));
    assertThat(write("bin/mvn", "#!/bin/sh\n" + maven + "\n").toFile().setExecutable(true))
        .isTrue();
  }
}
