package dev.gamut.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts, in the shells themselves. */
@DisabledOnOs(OS.WINDOWS)
class CompletionTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "co | count colors completion",
        "--v | --version",
        "count i.gamut --t | --top",
        "distinct i.gamut --sh | --short-edges",
        "colors i.gamut --t | ''",
        "to | total",
        "total i.gamut --b | --by",
        "rows i.gamut --l | --label --limit",
        "count --using dom | dominance-ordered dominance-sampled",
        "inspect --format = | table csv json",
        "bench --format = j | json",
        "build --with grid,ca | grid,capped",
        "build --gr | --grid-bytes",
        "build --orient le,g | le,ge",
        "completion z | zsh"
      })
  void bashOffers(String typed, String offered) throws Exception {
    String press =
        "COMP_WORDS=(gamut %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _gamut; echo ${COMPREPLY[@]}";
    assertThat(run("bash", "", press.formatted(typed))).isEqualTo(offered + "\n");
  }

  @Test
  void zshGetsTheOptionsOfTheCommandTyped() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/zsh")), "zsh is not installed");
    String standIns = "compdef() { echo $@ }; _arguments() { print -rl -- $@ }\n";
    assertThat(run("zsh", standIns, "words=(gamut count ''); CURRENT=3; _gamut").lines())
        .startsWith("_gamut gamut")
        .contains("--top=[Only the first N rows.]:value: ", ":file:_files")
        .anyMatch(line -> line.matches("--using=.*:value:\\(tree grid .*\\)"))
        .noneMatch(line -> line.startsWith("--axes"));
  }

  private String run(String shell, String before, String after) throws Exception {
    Path script = write("script", before + gamut("completion " + shell).succeeds().out() + after);
    Process process =
        new ProcessBuilder(shell, script.toString()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
